import type { Run, Slot } from "../model";
import { closest } from "./suggest";

/** Each suggestion looks at every field, and nobody reads past this many mistakes. */
const MOST_SUGGESTIONS = 20;

/** The field that an unknown name was probably meant to be. `by` says which of its names to go by. */
export function meantSlot(run: Run, typed: string, by: "name" | "path"): Slot | undefined {
  if (run.issues.length + run.warnings.length >= MOST_SUGGESTIONS) return undefined;
  // A group is no flag, but it is a key.
  const offered = run.schema.flags.filter(
    (slot) => (slot.read || (slot.children && by === "path")) && slot[by] && !slot.hidden,
  );
  const slot = closest(typed, offered, (candidate) => candidate[by]);
  // One mistake gives one issue: the field that was meant is not also missing.
  if (slot && run.schema.strict) run.failed[slot.index] = true;
  return slot;
}

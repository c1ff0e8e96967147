import type { Name, Run, Slot } from "../model";
import type { Problem } from "./issue";
import { closest } from "./suggest";

/** Each suggestion looks at every field, and nobody reads past this many mistakes. */
const MOST_SUGGESTIONS = 20;

/** The hint for a name that fits no field. `spell` gives a field's name as it would be written. */
export function suggest(
  run: Run,
  typed: string,
  names: () => readonly Pick<Name, "name" | "slot">[],
  spell: (slot: Slot) => string,
): Partial<Problem> {
  if (run.issues.length + run.warnings.length >= MOST_SUGGESTIONS) return {};
  const offered = names().filter(({ slot }) => slot.read && !slot.hidden);
  const slot = closest(typed, offered, ({ name }) => name)?.slot;
  if (!slot) return {};
  // One mistake gives one issue: the field that was meant is not also missing.
  if (run.schema.strict) run.failed[slot.index] = true;
  return { hint: "did you mean {suggestion}?", suggestion: spell(slot) };
}

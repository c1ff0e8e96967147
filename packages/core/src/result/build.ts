import { copy } from "../fields/copy";
import type { Run, Slot } from "../model";

/** A slot's final value: for a group, a fresh object of its children's. */
export function build(slot: Slot, run: Run): unknown {
  let value: unknown;
  if (slot.children) {
    // The copy has every key already, so even `__proto__` is assigned as an own key.
    const group: Record<string, unknown> = { ...(slot.default as object) };
    for (const child of slot.children) group[child.key] = build(child, run);
    value = group;
  } else {
    value = run.inputs[slot.index] ? run.values[slot.index] : copy(slot.default, slot.path);
  }
  return slot.finish ? slot.finish(value, run) : value;
}

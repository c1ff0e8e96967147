import { copy } from "../fields/copy";
import type { Run, Slot } from "../model";

/** A group's final value: a fresh object of its children's. */
export function build(group: Slot, run: Run): unknown {
  // The copy has every key already, so even `__proto__` is assigned as an own key.
  const object: Record<string, unknown> = { ...(group.default as object) };
  for (const slot of group.children as Slot[]) {
    if (slot.children !== undefined) object[slot.key] = build(slot, run);
    else if (run.inputs[slot.index] !== undefined)
      object[slot.key] = finish(slot, run.values[slot.index], run);
    else if (typeof slot.default === "object" || slot.finish) {
      object[slot.key] = finish(slot, copy(slot.default, slot.path), run);
    }
  }
  return finish(group, object, run);
}

function finish(slot: Slot, value: unknown, run: Run): unknown {
  return slot.finish ? slot.finish(value, run) : value;
}

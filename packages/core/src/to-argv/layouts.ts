import type { Schema, Slot } from "../model";
import { itemsOf, textOf } from "../settings/items";
import { flagsFor } from "./flags";

/** Ways to lay out the flags, operands and rest, the plainest first. */
export function* layouts(
  schema: Schema,
  wanted: Map<Slot, unknown>,
  changed: Set<Slot>,
): Iterable<string[]> {
  const fields = [...wanted.keys()].filter((slot) => slot.read && !slot.secret);
  const isDue = (slot: Slot): boolean => changed.has(slot) || !!slot.settings.required;
  const wordsOf = (slot: Slot): string[] => itemsOf(slot, wanted.get(slot)).map(textOf);

  const due = fields.filter(isDue);
  const flags = due.flatMap((slot) => (slot.label ? [] : flagsFor(schema, slot, wanted.get(slot))));
  const rest = due.filter((slot) => slot.kind === "rest").flatMap(wordsOf);
  const tail = rest.length ? ["--", ...rest] : [];
  // An operand may need the unchanged ones around it to land in the right field.
  for (const slots of [due, fields]) {
    const operands = slots.filter((slot) => slot.kind === "positional").flatMap(wordsOf);
    yield [...flags, ...operands, ...tail];
    yield [...flags, "--", ...operands, ...rest];
    yield [...operands, ...flags, ...tail];
    yield [...flags, ...operands, ...rest];
  }
}

import type { Field, Schema } from "../model";
import { itemsOf } from "../settings/items";
import { settingsOf } from "../settings/setting";
import { flagsFor } from "./flags";
import { writeItem } from "./json";

/** Ways to lay out the flags, operands and rest, the plainest first. */
export function* layouts(
  schema: Schema,
  wanted: Map<Field, unknown>,
  changed: Set<Field>,
): Iterable<string[]> {
  const fields = [...wanted.keys()].filter((field) => field.type && (!field.secret || field.item));
  const isNeeded = (field: Field): boolean => changed.has(field) || !!settingsOf(field).required;
  const wordsOf = (field: Field): string[] =>
    itemsOf(field, wanted.get(field)).map((item) => writeItem(field, item));

  const needed = fields.filter(isNeeded);
  const rest = needed.filter((field) => field.kind === "rest").flatMap(wordsOf);
  const tail = rest.length ? ["--", ...rest] : [];
  for (const spaced of [false, true]) {
    const flags = needed.flatMap((field) =>
      field.label ? [] : flagsFor(schema, field, wanted.get(field), spaced),
    );
    // An operand may need the unchanged ones around it to land in the right field.
    for (const chosen of [needed, fields]) {
      const operands = chosen.filter((field) => field.kind === "positional").flatMap(wordsOf);
      yield [...flags, ...operands, ...tail];
      yield [...flags, "--", ...operands, ...rest];
      yield [...operands, ...flags, ...tail];
      yield [...flags, ...operands, ...rest];
    }
  }
}

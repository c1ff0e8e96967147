// What `list` and `record` share where an item is more than one plain value.
import { isPlainObject } from "@arglet/path";
import { isDeclaration } from "../fields/declaration";
import { declareItem } from "../fields/declare";
import { DefinitionError } from "../issues/errors";
import type { Draft, Field } from "../model";
import { FORMAT, settingsOf } from "../settings/setting";
import { descend } from "../values/copy";
import type { Extensible, SetUp } from "./declaration";

/** Whether a default declares a group, a list or JSON. */
export function isShape(given: unknown): boolean {
  const { base, settings } = isDeclaration(given)
    ? (given as Extensible)
    : { base: given, settings: undefined };
  return Array.isArray(base) || isPlainObject(base) || !!settings?.[FORMAT]?.readData;
}

/** Declares the item of a list or a record, once the field itself is set up. */
export function holding(item: unknown, setUp: SetUp): SetUp {
  return (field, schema, trail) => {
    setUp(field, schema, trail);
    try {
      const root = declareItem(field, item, schema.options, descend(trail, {}, ""));
      if (!root.type) throw new DefinitionError("", "it shows no one type: use json()");
      // An item with no settings is taken for a sample. The build plugin declares one such on purpose.
      if (!isDeclaration(item)) root.settings = {};
      for (const inner of field.item?.fields ?? []) checkInner(inner);
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      const problem = error.message.slice(error.path ? error.path.length + 2 : 0);
      throw new DefinitionError([field.path, "*", error.path].filter(Boolean).join("."), problem);
    }
    if (!field.item?.secrets) return;
    // The text of a whole item has the secret in it.
    schema.secrets = field.item.secrets;
    field.secret = true;
    for (const inner of field.item.fields as Draft<Field>[])
      inner.secret ||= !!inner.members && holdsSecret(inner);
  };
}

function holdsSecret(field: Field): boolean {
  return field.secret || !!field.members?.some(holdsSecret);
}

function checkInner(field: Field): void {
  if (field.type && field.label) throw new DefinitionError(field.path, "an item takes no operands");
  if (settingsOf(field).short?.length)
    throw new DefinitionError(field.path, "a short flag could not say which item it is for");
}

import type { Field as DeclaredField, Schema } from "../model";
import { settingsOf } from "../settings/setting";
import { memberAt } from "../values/getter-calls";
import { describeFields, type Field } from "./fields";
import { schemaBehind } from "./inspect";

/**
 * `parser.fields`, where a getter that reads a required field has no default. What it gives
 * without that value, such as `NaN`, is never a result.
 */
export function fieldsForHelp(parser: object): Field[] {
  const schema = schemaBehind(parser);
  return dropUnusedDefaults(schema, describeFields(schema));
}

function dropUnusedDefaults(schema: Schema, fields: readonly Field[]): Field[] {
  const root = schema.fields[0] as DeclaredField;
  return fields.map((field) => {
    const itemSchema = memberAt(root, field.keys)?.item;
    return {
      ...field,
      ...(field.derived && needsInput(root, field.keys) && { default: undefined }),
      ...(field.item && itemSchema && { item: dropUnusedDefaults(itemSchema, field.item) }),
    };
  });
}

/** Whether the field under these keys is required, or is a getter that reads such a field. */
function needsInput(root: DeclaredField, keys: readonly string[]): boolean {
  const field = memberAt(root, keys);
  if (!field) return false;
  if (settingsOf(field).required) return true;
  const group = keys.slice(0, -1);
  // Getters that read each other were refused as circular, so this ends.
  return !!field.getter?.reads.some((read) => needsInput(root, [...group, ...read.keys]));
}

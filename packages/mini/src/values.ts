// Reads a flag's text by its field's type. `@arglet/coerce` has the readers.
import { type CoerceError, readerOf, splitList, type ValueType } from "@arglet/coerce";
import { refuseArgument } from "./errors";
import type { Field } from "./fields";

/** One value, or a list of them. */
export function readValue(field: Field, text: string, flag: string, separator: string): unknown {
  const read = readerOf(field.type as ValueType);
  try {
    return field.isList ? splitItems(field, text, separator).map((item) => read(item)) : read(text);
  } catch (error) {
    const { expected } = error as CoerceError;
    const isNumbers = field.isList && expected === "a number";
    refuseArgument(`${flag} expects ${isNumbers ? "numeric values" : expected}`);
  }
}

function splitItems({ type }: Field, text: string, separator: string): string[] {
  if (!separator) return text ? [text] : [];
  const items = text.includes("[") && splitJson(text);
  // In a list of text, `[2024]` is one item. `[1,2]` is two, since the comma would cut the brackets.
  const takesBare = type !== "string" || (separator === "," && items && items.length > 1);
  if (items && (takesBare || items.every((item) => item[0] === '"')))
    return items.map((item) => (item[0] === '"' ? JSON.parse(item) : item));
  return splitList(text, separator);
}

/** The items of a JSON array of single values, as they are written, since `JSON.parse` would round a number. */
function splitJson(text: string): string[] | undefined {
  try {
    if (!JSON.parse(text).every((item: unknown) => typeof item !== "object")) return undefined;
    return text.match(/"(?:\\.|[^"])*"|[^\s,[\]]+/g) ?? [];
  } catch {
    return undefined;
  }
}

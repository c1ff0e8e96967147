// How a layer gives the entries of a record.
import { CoerceError, splitList, splitPair } from "@arglet/coerce";
import { isPlainObject } from "@arglet/path";
import type { Field } from "../model";
import { settingsOf } from "../settings/setting";
import { parseJson } from "../values/json";

export type Pair = [key: string, raw: unknown];

/** The entries of an object, or of the text of one in JSON. */
export function entriesOf(field: Field, raw: unknown): Pair[] | undefined {
  if (Array.isArray(raw)) throw new CoerceError("key=value", "[…]");
  const isJson = typeof raw === "string" && /^\s*{/.test(raw) && !settingsOf(field).parse;
  const data = isJson ? parseJson(raw) : raw;
  if (isPlainObject(data)) return Object.entries(data);
  if (isJson && field.item) throw new CoerceError("a JSON object", raw);
  return undefined;
}

/** A flag gives one pair, unless the record has a separator of its own. */
export function pairsOfFlag(field: Field, text: string): Pair[] {
  const pairs = settingsOf(field).separator ? splitList(text, field.separator) : [text];
  return pairs.map((pair) => splitPair(pair));
}

/**
 * A variable can be given only once, so it may hold a list of pairs: `a=1,b=2`.
 * Text that is no such list (`a=1,2`) is read as after a flag.
 */
export function pairsOfVariable(field: Field, text: string): Pair[] {
  try {
    const pairs = splitList(text, field.separator);
    if (pairs.length > 1) return pairs.map((pair) => splitPair(pair));
  } catch {
    // Read below, which also gives the error if there is one.
  }
  return pairsOfFlag(field, text);
}

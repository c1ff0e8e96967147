// The `json()` field for a union: how it reads text, and what a second use of its flag does.
import { json, option } from "@arglet/core";
import { withStages } from "./stages";
import {
  admits,
  allowsAnything,
  describeItem,
  hasType,
  readText,
  readUnion,
  type Union,
} from "./union";

/** Where a builder keeps the way that its text is read. */
const FORMAT = Symbol.for("arglet.format");

interface Format {
  read(text: string): unknown;
}

/** Where text is allowed it needs no quotes: `--jobs auto` is as good as `--jobs 4`. */
export function jsonField(union: Union, settings: object): unknown {
  const strict = (json() as unknown as { settings: { [FORMAT]: Format } }).settings[FORMAT];
  const takesText = hasType(union, "string");

  const read = (text: string): unknown => {
    try {
      const value = strict.read(text);
      return takesText && !admits(union, value) ? text : value;
    } catch (error) {
      // A structure with a typo in it is not meant as text.
      const type = /^\s*{/.test(text) ? "object" : /^\s*\[/.test(text) && "array";
      if ((type && hasType(union, type)) || !(takesText || readText(union, text))) throw error;
      return text;
    }
  };
  const own: object = {
    placeholder: takesText ? "value" : undefined,
    repeat: joinUses(union),
    ...settings,
    [FORMAT]: { ...strict, read },
  };
  const field = option(undefined, own);
  return "required" in own && own.required && allowsAnything(union)
    ? withNullAsValue(field)
    : field;
}

/** To `required`, `null` is no value. A member that may be anything may also be `null`. */
function withNullAsValue(declaration: unknown): unknown {
  return withStages(declaration, (base) => ({
    finish: (cell, given) => (cell.input && cell.value === null ? null : base.finish(cell, given)),
  }));
}

/** For one item or a list of them, as in `string | string[]`, a second use adds to the first. */
function joinUses(union: Union): ((previous: unknown, next: unknown) => unknown) | undefined {
  const isList = union.alternatives.some(
    ({ type, prefixItems, items }) => type === "array" && !prefixItems && !Array.isArray(items),
  );
  if (!isList) return undefined;
  const item = readUnion(describeItem(union, Infinity), union.location);
  const takesAny = allowsAnything(item);
  const isItem = (value: unknown): boolean => value !== null && (takesAny || admits(item, value));
  // `"all"` in `"all" | string[]` is a choice of its own, and no list of one.
  const isAlone = union.alternatives.some(
    ({ type, enum: choices }) =>
      type !== "array" &&
      type !== "null" &&
      item.alternatives.some((one) => (one.type ?? type) === type && (!choices || one.enum)),
  );
  if (!isAlone) return undefined;
  const joins = (value: unknown): boolean => Array.isArray(value) || isItem(value);
  return (previous, next) => (joins(previous) && joins(next) ? [previous, next].flat() : next);
}

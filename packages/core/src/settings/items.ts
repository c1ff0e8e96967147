import { typeOf } from "@arglet/coerce";
import { isPlainObject } from "@arglet/path";
import { DefinitionError } from "../issues/errors";
import type { Field } from "../model";
import { copy } from "../values/copy";
import { settingsOf } from "./setting";

/** The items of a field's value: a list's, a record's, or the value itself if there is one. */
export function itemsOf(field: Field, value: unknown): unknown[] {
  if (value == null) return [];
  if (field.kind === "record" && isPlainObject(value)) return Object.values(value);
  return field.list && Array.isArray(value) ? value : [value];
}

/** A field's value, with each item replaced. */
export function mapItems(
  field: Field,
  value: unknown,
  replace: (item: unknown, key?: string | number) => unknown,
): unknown {
  if (value == null) return value;
  if (field.kind === "record" && isPlainObject(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, replace(item, key)]),
    );
  }
  return field.list && Array.isArray(value) ? value.map(replace) : replace(value);
}

/** Whether `bare: true` has made `true` and `false` values of a field of another type. */
export function isSwitchOrValue(field: Field): boolean {
  const { bare, parse } = settingsOf(field);
  return bare === true && !parse && field.type !== "boolean";
}

/** Refuses values that the author gave, if they are not of the field's type. */
export function checkTypes(field: Field, setting: string, items: readonly unknown[]): void {
  const fits = (item: unknown): boolean =>
    (typeOf(item) === field.type && typeof item !== "function") ||
    (typeof item === "boolean" && isSwitchOrValue(field));
  if (field.type !== "custom" && !items.every(fits)) {
    throw new DefinitionError(
      field.path,
      `"${setting}" must be of the field's type, ${field.type}`,
    );
  }
}

/** A fresh copy of a value that the author gave. For a list, one item is a list of one. */
export function constantOf(field: Field, value: unknown): unknown {
  return copy(field.list ? itemsOf(field, value) : value, field.path);
}

/** The type of such a value. */
export type Constant<Item, List> = List extends true ? Item | readonly Item[] : Item;

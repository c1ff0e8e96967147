import { isPlainObject } from "@arglet/path";
import { toText } from "../data";
import type { Field } from "../model";
import { itemsOf, mapItems } from "../settings/items";
import { FORMAT, settingsOf } from "../settings/setting";
import { isSame } from "../values/same";

/** One item of a field, as a user would type it. */
export function writeItem(field: Field, item: unknown): string {
  const format = settingsOf(field)[FORMAT];
  return format && typeof item !== "boolean" ? format.write(item) : toText(item);
}

/** A value with items or members, as data that JSON text can hold. */
export function toJsonValue(field: Field, value: unknown): unknown {
  const root = field.item?.fields[0];
  if (field.members && isPlainObject(value)) {
    // A secret is left for its default to give. If that is another value, the result will not be the same.
    const shown = field.members.filter(
      ({ type, secret, item, members }) => members ?? (type && (!secret || item)),
    );
    return Object.fromEntries(
      shown.map((member) => [member.key, toJsonValue(member, value[member.key])]),
    );
  }
  const format = settingsOf(field)[FORMAT];
  return mapItems(field, value, (item) => {
    if (root) return toJsonValue(root, item);
    const isNative = format
      ? format.readData
      : typeof item === "boolean" || (Number.isSafeInteger(item) && !Object.is(item, -0));
    return isNative ? item : writeItem(field, item);
  });
}

/** Whether a value has a secret in it that is not that field's default. */
export function hasSecret(field: Field, value: unknown): boolean {
  const root = field.item?.fields[0];
  if (root) return itemsOf(field, value).some((item) => hasSecret(root, item));
  if (field.members)
    return field.members.some((member) => hasSecret(member, Object(value)[member.key]));
  return field.secret && !isSame(value, field.default);
}

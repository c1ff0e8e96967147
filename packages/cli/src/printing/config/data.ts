// Leaves as the data of a JSON file.
import type { Leaf } from "@arglet/core/internal";
import { isPlainObject, setPath } from "@arglet/path";
import { asWritten } from "../shapes/written";

/** A field's value as JSON can hold it. What has no type there is text, which any field reads. */
export function toJsonValue({ field }: Leaf, value: unknown): unknown {
  return field.format?.name === "json" ? value : toData(asWritten(field, value));
}

function toData(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(toData);
  if (isPlainObject(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toData(item)]));
  if (value === undefined || value === null || typeof value === "boolean") return value;
  if (typeof value !== "number") return String(Object(value).toJSON?.() ?? value);
  if (Object.is(value, -0)) return "-0";
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  // Printed as a number, a large integer ends in zeros that it does not have.
  return String(Math.abs(value) < 1e21 ? BigInt(value) : value);
}

/**
 * The object that holds each leaf's data under its keys. An item whose data is all `undefined`
 * stays, empty, since it is there all the same.
 */
export function toObject(entries: Iterable<readonly [Leaf, unknown]>): Record<string, unknown> {
  const tree = {};
  for (const [{ keys, field }, data] of entries) {
    const toItem = keys.slice(0, keys.length - field.keys.length);
    const way = data === undefined && field.keys.length ? toItem : keys.slice(0, -1);
    let parent: Record<string, unknown> = tree;
    for (const [at, key] of way.entries()) {
      if (!Object.hasOwn(parent, key))
        setPath(parent, [`${key}`], typeof keys[at + 1] === "number" ? [] : {});
      parent = parent[key] as typeof parent;
    }
    if (data !== undefined) setPath(parent, [`${keys.at(-1)}`], data);
  }
  return tree;
}

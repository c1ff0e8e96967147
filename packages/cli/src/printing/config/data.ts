// Leaves as the data of a JSON file.
import { isPlainObject, setPath } from "@arglet/path";
import type { Leaf } from "../shapes/leaves";
import { asWritten } from "../shapes/written";

/** A leaf's value as JSON can hold it. What has no type there is text, which any field reads. */
export function dataOf({ field, value }: Leaf): unknown {
  return field.format?.name === "json" ? value : toData(asWritten(field, value), []);
}

function toData(value: unknown, trail: unknown[]): unknown {
  // Only `parse` can make a circle, and no file holds what it was made from.
  if (trail.includes(value)) return null;
  const inner = (item: unknown): unknown => toData(item, [...trail, value]);
  if (Array.isArray(value)) return value.map(inner);
  if (isPlainObject(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item)]));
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
export function treeOf(entries: Iterable<readonly [Leaf, unknown]>): Record<string, unknown> {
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

import { typeOf } from "@arglet/coerce";
import { isPlainObject, MAX_DEPTH } from "@arglet/path";
import { BRAND } from "../brand";
import { DefinitionError } from "../issues/errors";

/** The objects from the root of the defaults down to a value. */
export type Trail = readonly unknown[];

/** The trail one level down. Refuses one that has no end. */
export function descend(trail: Trail | undefined, value: unknown, path: string): Trail {
  if (!trail) return [value];
  if (trail.includes(value)) throw new DefinitionError(path, "the value is circular");
  if (trail.length >= MAX_DEPTH) throw new DefinitionError(path, `nests deeper than ${MAX_DEPTH}`);
  return [...trail, value];
}

/** Copies arrays, plain objects, dates and URLs, so that a result shares none with the defaults. */
export function copy(value: unknown, path: string, trail?: Trail): unknown {
  return typeof value === "object" ? copyObject(value, path, trail) : value;
}

function copyObject(value: object | null, path: string, trail: Trail | undefined): unknown {
  if (Array.isArray(value)) {
    return value.map((item) =>
      typeof item === "object" ? copy(item, path, descend(trail, value, path)) : item,
    );
  }
  if (isPlainObject(value) && !(BRAND in value)) {
    const clone = { ...value };
    for (const key in clone) clone[key] = copy(clone[key], path, descend(trail, value, path));
    return clone;
  }
  const type = typeOf(value);
  return type === "date" ? new Date(value as Date) : type === "url" ? new URL(value as URL) : value;
}

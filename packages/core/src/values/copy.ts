import { typeOf } from "@arglet/coerce";
import { isPlainObject, MAX_DEPTH } from "@arglet/path";
import { DefinitionError } from "../issues/errors";

/** The objects from a value of the defaults up to their root. */
export interface Trail {
  value: unknown;
  up: Trail | undefined;
}

/** The trail one level down. Refuses one that has no end. */
export function descend(trail: Trail | undefined, value: unknown, path: string): Trail {
  for (let depth = 1, at = trail; at; at = at.up, depth++) {
    if (at.value === value) throw new DefinitionError(path, "the value is circular");
    if (depth >= MAX_DEPTH) throw new DefinitionError(path, `nests deeper than ${MAX_DEPTH}`);
  }
  return { value, up: trail };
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
  if (isPlainObject(value)) {
    const clone = { ...value };
    for (const key in clone) clone[key] = copy(clone[key], path, descend(trail, value, path));
    return clone;
  }
  const type = typeOf(value);
  return type === "date" ? new Date(value as Date) : type === "url" ? new URL(value as URL) : value;
}

import { typeOf } from "@arglet/coerce";
import { isPlainObject, MAX_DEPTH } from "@arglet/path";
import { DefinitionError } from "../issues/errors";

/** The trail of objects from the root down to `value`. Refuses one that has no end. */
export function descend(trail: readonly unknown[], value: unknown, path: string): unknown[] {
  if (trail.includes(value)) throw new DefinitionError(path, "the value is circular");
  if (trail.length >= MAX_DEPTH) throw new DefinitionError(path, `nests deeper than ${MAX_DEPTH}`);
  return [...trail, value];
}

/** Copies arrays, plain objects, dates and URLs, so that a result shares none with the defaults. */
export function copy(value: unknown, path: string, trail: readonly unknown[] = []): unknown {
  if (typeof value !== "object") return value;
  const copyChild = (child: unknown): unknown =>
    typeof child === "object" ? copy(child, path, descend(trail, value, path)) : child;
  if (Array.isArray(value)) return value.map(copyChild);
  if (isPlainObject(value)) {
    const clone = { ...value };
    for (const key in clone) clone[key] = copyChild(clone[key]);
    return clone;
  }
  const type = typeOf(value);
  return type === "date" ? new Date(value as Date) : type === "url" ? new URL(value as URL) : value;
}

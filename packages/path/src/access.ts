import { checkDepth } from "./limit";
import type { PathValue } from "./types";

/** A dotted string, or a list of keys for when a key itself has a dot. */
type AnyPath = string | readonly string[];
type Values = Record<string, unknown>;

/**
 * The value at a path, or `undefined`. Only own keys count.
 *
 * @example
 * getPath({ server: { port: 80 } }, "server.port"); // 80
 */
export function getPath<T, const P extends AnyPath>(object: T, path: P): PathValue<T, P> {
  return follow(object, keysOf(path)) as PathValue<T, P>;
}

/** Whether the path exists, even if its value is `undefined`. Only own keys count. */
export function hasPath(object: unknown, path: AnyPath): boolean {
  const keys = keysOf(path);
  const last = keys.at(-1);
  return last === undefined || owns(follow(object, keys.slice(0, -1)), last);
}

/**
 * Sets the value at a path, in place, and creates the objects on the way.
 * `__proto__` and `constructor` become own keys like any other.
 *
 * @throws {TypeError} when the way leads through a value that is no object. Nothing is changed then.
 */
export function setPath<T extends object, const P extends AnyPath>(
  object: T,
  path: P,
  value: PathValue<T, P>,
): T {
  const keys = keysOf(path);
  const last = keys.at(-1);
  if (last === undefined) throw new TypeError("cannot set an empty path");

  let owner = object as Values;
  for (const [depth, key] of keys.slice(0, -1).entries()) {
    const next = (owns(owner, key) ? owner[key] : undefined) ?? define(owner, key, {});
    if (!isObject(next)) {
      const blocked = keys.slice(0, depth + 1).join(".");
      throw new TypeError(`cannot set ${keys.join(".")}: ${blocked} is not an object`);
    }
    owner = next;
  }
  define(owner, last, value);
  return object;
}

function keysOf(path: AnyPath): readonly string[] {
  const keys = typeof path === "string" ? path.split(".") : path;
  checkDepth(keys);
  return keys;
}

function follow(object: unknown, keys: readonly string[]): unknown {
  return keys.reduce((owner, key) => (owns(owner, key) ? owner[key] : undefined), object);
}

/** Functions are left out: their own `prototype` key would lead to a prototype. */
function isObject(value: unknown): value is Values {
  return typeof value === "object" && value !== null;
}

function owns(owner: unknown, key: string): owner is Values {
  return isObject(owner) && Object.hasOwn(owner, key);
}

function define(owner: Values, key: string, value: unknown): unknown {
  // Assigning an inherited key could run its setter, such as that of `__proto__`.
  if (!(key in owner) || Object.hasOwn(owner, key)) owner[key] = value;
  else {
    const descriptor = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(owner, key, descriptor);
  }
  return value;
}

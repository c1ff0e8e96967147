import { checkDepth } from "./limit";

/** Whether a value is an object literal or has no prototype, in this realm or another. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!value || typeof value !== "object") return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/**
 * Every value that is not a plain object, with the keys that lead to it, in key order.
 *
 * @example
 * leaves({ server: { port: 80 } }); // [{ path: "server.port", keys: ["server", "port"], value: 80 }]
 * @throws {RangeError} when the object is circular or nests too deep.
 */
export function leaves(object: object): { path: string; keys: string[]; value: unknown }[] {
  const found: ReturnType<typeof leaves> = [];
  const visit = (owner: object, parents: readonly string[]): void => {
    for (const [key, value] of Object.entries(owner)) {
      const keys = [...parents, key];
      checkDepth(keys);
      if (isPlainObject(value)) visit(value, keys);
      else found.push({ path: keys.join("."), keys, value });
    }
  };
  visit(object, []);
  return found;
}

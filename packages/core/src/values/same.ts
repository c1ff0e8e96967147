import { getPath, isPlainObject } from "@arglet/path";

/** Whether two values of a field are equal, item by item. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, at) => isSame(item, b[at]));
  }
  if (isPlainObject(a) && isPlainObject(b)) {
    // A member that is `undefined` is as good as none.
    const own = (object: object, key: string): unknown => getPath(object, [key]);
    return [...Object.keys(a), ...Object.keys(b).filter((key) => !Object.hasOwn(a, key))].every(
      (key) => isSame(own(a, key), own(b, key)),
    );
  }
  return typeof a === typeof b && Object.is(identityOf(a), identityOf(b));
}

/** What two equal items have in common, also when they are dates or URLs. */
export function identityOf(item: unknown): unknown {
  return typeof item === "object" ? (Object(item).toJSON?.() ?? item) : item;
}

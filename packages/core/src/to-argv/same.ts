import { isPlainObject } from "@arglet/path";
import { identityOf } from "../settings/items";

/** Whether two values of a field are equal, item by item. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, at) => isSame(item, b[at]));
  }
  if (isPlainObject(a) && isPlainObject(b)) {
    const keys = Object.keys(a);
    return (
      keys.length === Object.keys(b).length &&
      keys.every((key) => Object.hasOwn(b, key) && isSame(a[key], b[key]))
    );
  }
  return typeof a === typeof b && Object.is(identityOf(a), identityOf(b));
}

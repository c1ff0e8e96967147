import { splitList } from "./list";
import { readerOf, typeOf } from "./readers";

/** What `coerce` returns for a sample of type `Like`. */
export type Coerced<Like> = Like extends readonly (infer Item)[]
  ? ([Item] extends [never] ? string : Coerced<Item>)[]
  : Like extends number | NumberConstructor
    ? number
    : Like extends boolean | BooleanConstructor
      ? boolean
      : Like extends bigint | BigIntConstructor
        ? bigint
        : Like extends Date | DateConstructor
          ? Date
          : Like extends URL | typeof URL
            ? URL
            : string;

/**
 * Reads text as the type of a sample or a constructor. A list reads as its first item does;
 * `null`, `undefined` and an empty list read text.
 *
 * @example
 * coerce("8080", 3000); // 8080
 * coerce("1,2", [Number]); // [1, 2]
 * @throws {CoerceError} when the text is not of that type.
 */
export function coerce<Like>(text: string, like: Like): Coerced<Like> {
  const list = Array.isArray(like);
  const type = typeOf((list ? like[0] : like) ?? "");
  if (!type) {
    throw new TypeError("the sample must be a string, number, boolean, bigint, Date, URL or list");
  }
  const read = readerOf(type);
  return (list ? splitList(text).map((item) => read(item)) : read(text)) as Coerced<Like>;
}

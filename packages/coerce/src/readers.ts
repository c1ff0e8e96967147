import { toBoolean } from "./boolean";
import { toDate } from "./date";
import { toBigInt, toNumber } from "./number";
import { toUrl } from "./url";

/** The name of a type that can be read from text. */
export type ValueType = "string" | "number" | "boolean" | "bigint" | "date" | "url";

/** The reader of each type, by its name. */
export const readers: Readonly<Record<ValueType, (text: string) => unknown>> = {
  string: String,
  number: toNumber,
  boolean: toBoolean,
  bigint: toBigInt,
  date: toDate,
  url: toUrl,
};

/** The type that a sample (`3000`) or a constructor (`Number`) stands for, if it has a reader. */
export function typeOf(like: unknown): ValueType | undefined {
  const type = typeof like;
  if (type === "string" || type === "number" || type === "boolean") return type;
  // By name, not `instanceof`: a date may come from another realm, and `URL` may not exist.
  const { name } = Object(like);
  const isGlobal = type === "function" && like === Reflect.get(globalThis, name);
  const tag = (isGlobal ? name : {}.toString.call(like).slice(8, -1)).toLowerCase();
  return Object.hasOwn(readers, tag) ? tag : undefined;
}

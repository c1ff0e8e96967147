import { toBoolean } from "./boolean";
import { toDate } from "./date";
import { toBigInt, toNumber } from "./number";
import { toUrl } from "./url";

/** The name of a type that can be read from text. */
export type ValueType = "string" | "number" | "boolean" | "bigint" | "date" | "url";

/** The function that reads a type from text. */
export function readerOf(type: ValueType): (text: string) => unknown;
export function readerOf(type: string | undefined): ((text: string) => unknown) | undefined;
export function readerOf(type: string | undefined): ((text: string) => unknown) | undefined {
  switch (type) {
    case "string":
      return String;
    case "boolean":
      return toBoolean;
    case "number":
      return toNumber;
    case "bigint":
      return toBigInt;
    case "date":
      return toDate;
    case "url":
      return toUrl;
    default:
      return undefined;
  }
}

/** The type that a sample (`3000`) or a constructor (`Number`) stands for, if it has a reader. */
export function typeOf(like: unknown): ValueType | undefined {
  if (typeof like === "string") return "string";
  if (typeof like === "boolean") return "boolean";
  return typeof like === "number" ? "number" : typeByName(like);
}

function typeByName(like: unknown): ValueType | undefined {
  // By name, not `instanceof`: a date may come from another realm, and `URL` may not exist.
  const { name } = Object(like);
  const isGlobal = typeof like === "function" && like === Reflect.get(globalThis, name);
  const tag = (isGlobal ? name : {}.toString.call(like).slice(8, -1)).toLowerCase();
  return readerOf(tag) && tag;
}

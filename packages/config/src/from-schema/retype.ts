// `json()` keeps text as text. A schema also says where a number is meant, as in `limit: ${LIMIT:-10}`.
import { isPlainObject } from "@arglet/path";
import { PREPROCESSES } from "./libraries/marks";
import { chooseInput } from "./preprocess";
import {
  admits,
  describeItem,
  describeMember,
  narrow,
  readText,
  readUnion,
  type Union,
} from "./union";

/** Reads each single value that the union would refuse as a field of an allowed type would read it. */
export function retype(union: Union, value: unknown): unknown {
  const { alternatives, location } = union;
  const isOpen = alternatives.some((one) => !one.type || one[PREPROCESSES]);
  if (isOpen || !alternatives.length) return value;

  if (Array.isArray(value))
    return value.map((item, at) => retypePart(readUnion(describeItem(union, at), location), item));
  if (isPlainObject(value)) {
    const fitting = narrow(union, value);
    const entries = Object.entries(value).map(([key, member]) => [
      key,
      retypePart(readUnion(describeMember(fitting, key) ?? true, location), member),
    ]);
    return Object.fromEntries(entries);
  }
  if ((typeof value !== "string" && typeof value !== "number") || admits(union, value))
    return value;
  return (readText(union, `${value}`) ?? { value }).value;
}

function retypePart(union: Union, value: unknown): unknown {
  const [only, ...others] = union.alternatives.filter(({ type }) => type !== "null");
  const trial = value !== null && !others.length && only?.[PREPROCESSES];
  return trial ? chooseInput(trial, value, undefined) : retype(union, value);
}

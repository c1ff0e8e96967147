// What `@arglet/coerce` makes of an argument's text. Core tells only the outcome, so this calls the
// same readers again. That shows who refused a value: coerce, or a rule of the field.
import { CoerceError, readerOf, splitList, toDuration } from "@arglet/coerce";
import type { Field, Step } from "@arglet/core";
import { toJson } from "./json";

export function describeConversion(text: string, field: Field, step: Step): string {
  if (field.item || field.type === "custom") return "not shown for a list of objects or lists";
  const type = field.format?.name ?? field.type;
  const read = type === "duration" ? toDuration : readerOf(field.type);
  if (isWholeList(field, step)) return describeList(text, type, read, step);
  if (type === "string") return `${toJson(text)} stays a string`;

  const value = attempt(() => read(text));
  if (value instanceof CoerceError) return `${toJson(text)} is not ${value.expected}`;
  return `${toJson(text)} → ${type} ${toJson(value)}${type === "duration" ? " ms" : ""}`;
}

/** `--ids=1,2` gives a whole list, but `--ids.0=1` gives one item. */
function isWholeList(field: Field, { issue, value }: Step): boolean {
  return field.list && (issue ? issue.path === field.path : Array.isArray(value));
}

function describeList(
  text: string,
  type: string,
  read: (text: string) => unknown,
  step: Step,
): string {
  if (step.issue) return `${toJson(text)} is not a list of ${type}s`;
  const items = attempt(() => splitList(text).map((item) => read(item)));
  // Core reads a JSON array by itself, and then coerce sees only the items.
  const isSplit = toJson(items) === toJson(step.value);
  return `${isSplit ? toJson(text) : "the items of the JSON array"} → ${type}s ${toJson(step.value)}`;
}

/** The value, or the error with which coerce refused the text. */
function attempt(convert: () => unknown): unknown {
  try {
    return convert();
  } catch (error) {
    if (error instanceof CoerceError) return error;
    throw error;
  }
}

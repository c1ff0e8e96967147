import { isDeepStrictEqual } from "node:util";
import type { Field, Origin, ParseResult } from "@arglet/core";
import { getPath } from "@arglet/path";
import { toJson } from "./json";

/** A field's final value and its origin, as text. */
export interface FinalValue {
  path: string;
  value: string;
  origin: string;
}

export function finalValues(fields: readonly Field[], result: ParseResult<unknown>): FinalValue[] {
  return fields.map((field) => {
    const value: unknown = getPath(result.config, field.keys);
    // One refused item sends a list back to its default, but `origins` still names the argument.
    const fellBack = !result.ok && field.list && isDeepStrictEqual(value, field.default);
    return {
      path: field.path,
      value: toJson(value) ?? "",
      origin: fellBack ? "default" : describeOrigin(result.origins[field.path] as Origin),
    };
  });
}

function describeOrigin({ kind, name }: Origin): string {
  return name ? `${kind} ${name}` : kind;
}

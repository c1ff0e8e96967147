import { CoerceError, toNumber } from "@arglet/coerce";
import { isPlainObject, MAX_DEPTH } from "@arglet/path";
import { FORMAT, type Format } from "../settings/setting";
import { parseJson } from "../values/json";
import { declaration } from "./declaration";
import type { JsonField, JsonSettings } from "./signature";

/**
 * Any value that JSON can hold, for unions and mixed lists. A flag or a variable gives JSON text.
 * Its type is `unknown`, unless `validate` is a schema.
 *
 * @example
 * arglet({ rules: record(json()) }); // --rules.semi='["error", "always"]'
 */
export function json<Default = undefined, Required extends boolean = false, Output = never>(
  settings?: JsonSettings<Default, Required, Output>,
): JsonField<Default, Required, Output> {
  return declaration(undefined, { ...settings, [FORMAT]: JSON_FORMAT });
}

const JSON_FORMAT: Format = {
  name: "json",
  read(text) {
    const data = parseJson(text);
    if (data !== undefined) return toJson(data, 0);
    throw new CoerceError(
      "JSON",
      text,
      /^[a-z]/i.test(text) ? "text needs double quotes" : undefined,
    );
  },
  readData: (raw) => toJson(raw, 0),
  write: (value) => JSON.stringify(value),
};

/** A copy of the data, which refuses what JSON cannot hold and a number that would lose digits. */
function toJson(data: unknown, depth: number): unknown {
  if (depth > MAX_DEPTH) throw new CoerceError("JSON", "{…}", "it nests too deep");
  if (Array.isArray(data)) return data.map((item) => toJson(item, depth + 1));
  if (isPlainObject(data)) {
    // Whoever merges the result into another object would reach a prototype by it.
    if (Object.hasOwn(data, "__proto__"))
      throw new CoerceError("JSON", "__proto__", "that key is not allowed");
    const entries = Object.entries(data).filter(([, item]) => item !== undefined);
    return Object.fromEntries(entries.map(([key, item]) => [key, toJson(item, depth + 1)]));
  }
  // Adding zero drops the sign of -0, which would not survive being written as JSON.
  const value = data instanceof String ? toNumber(`${data}`) + 0 : data;
  if (
    value === null ||
    typeof value === "string" ||
    typeof value === "boolean" ||
    Number.isFinite(value)
  )
    return value;
  throw new CoerceError("JSON", String(value));
}

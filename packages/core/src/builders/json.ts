import { CoerceError, toNumber } from "@arglet/coerce";
import { MAX_DEPTH } from "@arglet/path";
import { pathOf } from "../cells";
import { type Data, sketch } from "../data";
import { describeInput, Refusal } from "../issues/report";
import type { Cell, Input } from "../model";
import { FORMAT, type Format } from "../settings/setting";
import { parseJson } from "../values/json";
import { describeKey, givenTwice } from "../values/key-problems";
import { applyNote, withExpansion } from "../values/notes";
import { numberText } from "../values/read";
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
    if (data) return toJson(data, [], {});
    throw new CoerceError(
      "JSON",
      text,
      /^[a-z]/i.test(text) ? "text needs double quotes" : undefined,
    );
  },
  readData: (cell, data, input) =>
    toJson(data, [], input, (part, keys) => checkPart(cell, part, keys, input)),
  write: (value) => JSON.stringify(value),
};

/** The value of the data. It refuses what JSON cannot hold, and a number that would lose digits. */
function toJson(
  data: Data,
  keys: readonly string[],
  input: Input,
  check?: (part: Data, keys: readonly string[]) => void,
): unknown {
  if (keys.length > MAX_DEPTH) throw new CoerceError("JSON", "{…}", "it nests too deep");
  check?.(data, keys);
  const inner = (part: Data, key: string): unknown => toJson(part, [...keys, key], input, check);
  if (data.kind === "list") return data.items.map((item, index) => inner(item, `${index}`));
  if (data.kind === "table") {
    const { entries } = data;
    // Whoever merges the result into another object would reach a prototype by it.
    if (entries.some(({ key }) => key === "__proto__"))
      throw new CoerceError("JSON", "__proto__", "that key is not allowed");
    return Object.fromEntries(entries.map(({ key, value }) => [key, inner(value, key)]));
  }
  if (data.kind === "null" || data.kind === "empty") return null;
  if (data.kind === "scalar") {
    if (!data.type) return data.text;
    if (data.type === "boolean") return /^t/i.test(data.text);
    const text = numberText(data, input);
    // Adding zero drops the sign of -0, which would not survive being written as JSON.
    if (data.type === "number" && !/^[+-]?(Infinity|NaN)$/.test(text)) return toNumber(text) + 0;
  }
  throw new CoerceError("JSON", sketch(data));
}

/** Applies what a file's reader has to say about one part of the data, and refuses a key given twice. */
function checkPart(cell: Cell, part: Data, keys: readonly string[], input: Input): void {
  withExpansion(cell, part, input);
  if (part.note) {
    const name = describeInput(cell, input, pathOf(cell, keys.join(".")));
    applyNote(cell, part, { ...input, place: undefined, name });
  }
  if (part.kind !== "table" || !input.fromFile) return;
  const seen = new Set<string>();
  for (const { key } of part.entries) {
    if (seen.has(key)) {
      const path = [cell.field.path, ...keys, key].filter(Boolean).join(".");
      throw new Refusal(describeKey(cell, input, givenTwice(cell, input, path, path)));
    }
    seen.add(key);
  }
}

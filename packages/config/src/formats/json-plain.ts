// Most JSON files are small and strict, and `JSON.parse` can read those. Loading the parser for them would
// add a tenth to the program's start-up.
import type { Data } from "@arglet/core/internal";
import { MAX_DEPTH } from "@arglet/path";

const SMALL_FILE = 20_000;
const STRING_OR_SPACE = /("(?:\\.|[^"\\])*")|\s+/g;

/** What the text holds, or `undefined` if only the parser can tell. */
export function readPlainJson(text: string): Data | undefined {
  if (text.length > SMALL_FILE || text.split(/[[{]/).length > MAX_DEPTH) return undefined;
  try {
    const value: unknown = JSON.parse(text);
    // If it prints as it was written, no key was given twice or moved, and no number has lost its form.
    return JSON.stringify(value) === text.replace(STRING_OR_SPACE, "$1")
      ? toData(value)
      : undefined;
  } catch {
    return undefined;
  }
}

function toData(value: unknown): Data {
  if (value === null) return { kind: "null" };
  if (Array.isArray(value)) return { kind: "list", items: value.map(toData) };
  if (typeof value === "object") {
    const entries = Object.entries(value).map(([key, inner]) => ({ key, value: toData(inner) }));
    return { kind: "table", entries };
  }
  if (typeof value === "string") return { kind: "scalar", text: value };
  return { kind: "scalar", text: `${value}`, type: typeof value as "number" | "boolean" };
}

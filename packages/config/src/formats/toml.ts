import type { Data } from "@arglet/core/internal";
import load from "../parsers/load.cjs";
import { syntaxError } from "../reading/error";
import { checkDepth } from "./limits";
import { TOML_DATE, TOML_FLOAT, TOML_INTEGER } from "./notes";

export function readToml(text: string): Data {
  const { parse, TomlError } = load.toml();
  try {
    // Past the limit, but far short of the stack's: `convert` then gives the usual message.
    const options = { integersAsBigInt: true, maxDepth: 100 };
    const table = parse(text, options);
    const quoted = quoteFragile(text);
    return convert(table, quoted === text ? table : parse(quoted, options), 1);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    if (error.message.includes("excessively nested")) checkDepth(Infinity);
    // The lines after the first quote the file, which may hold secrets.
    const cause = error.message.replace(/^.*?: |\n[\s\S]*/g, "");
    throw syntaxError(`invalid TOML: ${cause}`, text, `${error.line}:${error.column}`);
  }
}

const STRING_OR_COMMENT =
  /""".*?(?<!\\)(?:\\\\)*"{3,5}|'{3}.*?'{3,5}|".*?(?<!\\)(?:\\\\)*"|'[^']*'|#[^\n]*/;
const LATE_DAY = /\d{4}-\d\d-(?:29|3[01])(?:[Tt ]\d\d:[\d:.Zz+-]+)?/;
const FLOAT = /[+-]?\d[\d_]*(?:\.[\d_]+(?:[eE]\+?[\d_]+)?|[eE]\+?[\d_]+)/;
const FRAGILE = new RegExp(
  `${STRING_OR_COMMENT.source}|(?<=[=,[\\s])(${LATE_DAY.source}|${FLOAT.source})(?=[ \\t]*(?:[,\\]}#\\n]|$))`,
  "gs",
);

/**
 * The library reads 30 February as 2 March, 1e999 as infinity, and rounds long floats. Read again
 * with such values in quotes, the file tells what was written, and the field can refuse that.
 */
function quoteFragile(text: string): string {
  return text.replace(FRAGILE, (piece, value: string | undefined) => {
    const digits = value?.replaceAll("_", "");
    return !digits || Math.abs(Number(digits)) < 2 ** 53 ? piece : `"${digits}"`;
  });
}

/** `twin` is what stands in the same place once the fragile values are quoted. */
function convert(value: unknown, twin: unknown, depth: number): Data {
  const written = typeof twin === "string" ? twin : undefined;
  if (value instanceof Date) {
    const text = value.toISOString().replace(/^[\d-]{10}/, (day) => written?.slice(0, 10) ?? day);
    return { kind: "scalar", text, note: TOML_DATE };
  }
  if (typeof value === "bigint")
    return { kind: "scalar", text: String(value), type: "number", note: TOML_INTEGER };
  if (typeof value === "number")
    return { kind: "scalar", text: written ?? String(value), type: "number", note: TOML_FLOAT };
  if (typeof value === "boolean") return { kind: "scalar", text: String(value), type: "boolean" };
  if (typeof value !== "object") return { kind: "scalar", text: String(value) };

  checkDepth(depth);
  const entries = Object.entries(value as object).map(([key, child]) => ({
    key,
    value: convert(child, (twin as Record<string, unknown> | undefined)?.[key], depth + 1),
  }));
  return Array.isArray(value)
    ? { kind: "list", items: entries.map((entry) => entry.value) }
    : { kind: "table", entries };
}

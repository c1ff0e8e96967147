import load from "../parsers/load.cjs";
import { syntaxError } from "../reading/error";
import { checkDepth, type Tree } from "./tree";

export function readToml(text: string): Tree {
  const { parse, TomlError } = load.toml();
  try {
    // Past the limit, but far short of the stack's: `convert` then gives the usual message.
    return convert(parse(text, { integersAsBigInt: true, maxDepth: 100 }), 1, repairsFor(text));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    if (error.message.includes("excessively nested")) checkDepth(Infinity);
    // The lines after the first quote the file, which may hold secrets.
    const cause = error.message.replace(/^.*?: |\n[\s\S]*/g, "");
    throw syntaxError(`invalid TOML: ${cause}`, text, `${error.line}:${error.column}`);
  }
}

/**
 * The library reads 30 February as 2 March, 1e999 as infinity, and rounds long floats. This maps
 * such results back to what was written, so that the field refuses them as after a flag.
 */
function repairsFor(text: string): Map<string, string> {
  const repairs = new Map<string, string>();
  const values = text.replace(/^[ \t]*#.*/gm, "");
  for (const [written] of values.matchAll(/(?<=[=,[\s])\d{4}-\d\d-(?:29|3[01])/g)) {
    repairs.set(new Date(written).toJSON()?.slice(0, 10), written);
  }
  for (const [written] of values.matchAll(/(?<=[=,[\s])[+-]?\d+(\.\d+|(?=e))(e\+?\d+)?/gi)) {
    if (Math.abs(Number(written)) >= 2 ** 53) repairs.set(Number(written).toExponential(), written);
  }
  return repairs;
}

function convert(value: unknown, depth: number, repairs: Map<string, string>): Tree {
  if (value instanceof Date) {
    const text = value.toISOString().replace(/^[\d-]{10}/, (day) => repairs.get(day) ?? day);
    return { kind: "scalar", text, lostAs: "date" };
  }
  if (typeof value === "bigint") return { kind: "scalar", text: String(value), lostAs: "integer" };
  if (typeof value === "number") {
    const text = Math.abs(value) < 2 ** 53 ? String(value) : value.toExponential();
    return { kind: "scalar", text: repairs.get(text) ?? text, lostAs: "float" };
  }
  if (typeof value !== "object") return { kind: "scalar", text: String(value) };

  checkDepth(depth);
  const inner = (child: unknown): Tree => convert(child, depth + 1, repairs);
  if (Array.isArray(value)) return { kind: "list", items: value.map(inner) };
  const entries = Object.entries(value as object).map(([key, child]) => ({
    key,
    value: inner(child),
  }));
  return { kind: "table", entries };
}

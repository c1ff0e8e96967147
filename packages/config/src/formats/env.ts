import load from "../parsers/load.cjs";
import { FileError } from "../reading/error";
import { readAsMessage, readEscapes } from "./env-escapes";
import type { Expansion } from "./expansion";

/** One line of a .env file that is no comment and no part of another line's value. */
export interface Variable {
  name: string;
  value: string;
  line: number;
  /** Why the value cannot be trusted. */
  error: FileError | undefined;
  /** The line is no assignment at all. */
  unreadable: boolean;
  /** They stand where straight ones would, but stay in the value. */
  hasCurlyQuotes: boolean;
  /** It could be a path, but its `\n` was read as a line break. */
  mayBePath: boolean;
  /** It is in single quotes, which keep `${…}` as it is. */
  isLiteral: boolean;
  /** How `value` came from `${…}`. */
  expansion?: Expansion | undefined;
}

const MARK = "__arglet_line_";
const MARKS = /__arglet_line_(\d+)_/g;
/** No text holds it. After a backslash, it keeps dotenv from making a line break that may not be meant. */
const SHIELD = "\0";

/**
 * dotenv passes over lines that it cannot read, and keeps only the last value of a name. To see
 * both, each line gets its number in front of its name before dotenv reads it.
 */
export function readEnv(text: string): Variable[] {
  const lines = text.split("\n");
  const starts = lines.map((line) => /^\s*(?:export\s+)?/.exec(line)?.[0].length ?? 0);
  const isStatement = (at: number): boolean => /^[^#]/.test(lines[at]?.slice(starts[at]) ?? "");
  const marked = lines.map((line, at) =>
    isStatement(at) ? `${line.slice(0, starts[at])}${MARK}${at}_${line.slice(starts[at])}` : line,
  );

  const values = new Map<number, string>();
  const insideValues = new Set<number>();
  const shielded = marked
    .join("\n")
    .split("\\n")
    .join(`\\${SHIELD}n`)
    .split("\\r")
    .join(`\\${SHIELD}r`);
  for (const [key, value] of Object.entries(load.env().parse(shielded, { fast: true }))) {
    const unmarked = value
      .split(SHIELD)
      .join("")
      .replace(MARKS, (_mark, at) => {
        insideValues.add(Number(at));
        return "";
      });
    values.set(Number.parseInt(key.slice(MARK.length), 10), unmarked);
  }

  return lines.flatMap((line, at): Variable[] => {
    if (!isStatement(at) || insideValues.has(at)) return [];
    const [head = "", name = ""] = /^([\w.-]*)\s*[=:]?/.exec(line.slice(starts[at])) ?? [];
    const column = (starts[at] as number) + head.length;
    const written = line.slice(column);
    const raw = name ? values.get(at) : undefined;
    const plain = raw && mend(written.trim(), raw);
    const value = plain ?? (raw && readAsMessage(raw));
    const mayBePath = value !== plain;
    const fault = raw === undefined ? ["expected NAME=value"] : faultOf(written, value);
    const error = fault && new FileError(fault[0] as string, fault[1], `${at + 1}:${column + 1}`);
    const unreadable = raw === undefined;
    const hasCurlyQuotes = /^\s*[“„‘]/.test(written) && /[“”’]$/.test(raw ?? "");
    const isLiteral = written.trimStart().startsWith("'");
    const notes = { error, unreadable, hasCurlyQuotes, mayBePath, isLiteral };
    return [{ name, value: value ?? "", line: at + 1, ...notes }];
  });
}

function mend(written: string, raw: string): string | undefined {
  if (!written.startsWith('"')) return raw;
  // dotenv takes the outer quotes off `"a","b"`, though they are no pair.
  if (/^"[^"]*(?<!\\)"[ ,]+"/.test(written) && written.startsWith(`"${raw}"`)) return `"${raw}"`;
  return readEscapes(raw);
}

/** Where dotenv's reading is probably not what was meant. */
function faultOf(
  written: string,
  value: string | undefined,
): [message: string, hint?: string] | undefined {
  if (value === undefined)
    return ["\\n or \\r in a path would become a line break", "use single quotes"];
  const start = written.trimStart();
  const [quote] = /^['"`]/.exec(start) ?? [];
  if (!quote) {
    const cut = written.indexOf("#");
    const glued = cut === 0 || (cut > 0 && written.charAt(cut - 1).trim() !== "");
    return glued
      ? ["a # would cut the value short", "quote the value, or put a space before a comment"]
      : undefined;
  }
  if (value.startsWith(quote) && !start.includes(quote, 1)) return ["a quote is not closed"];
  return undefined;
}

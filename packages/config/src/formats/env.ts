import load from "../parsers/load.cjs";
import { FileError } from "../reading/error";

/** One line of a .env file that is no comment and no part of another line's value. */
export interface Variable {
  name: string;
  value: string;
  /** Why the value cannot be trusted. */
  error: FileError | undefined;
  /** The line is no assignment at all. */
  unreadable: boolean;
}

const MARK = "__arglet_line_";
const MARKS = /__arglet_line_(\d+)_/g;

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
  for (const [key, value] of Object.entries(load.env().parse(marked.join("\n"), { fast: true }))) {
    const unmarked = value.replace(MARKS, (_mark, at) => {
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
    const value = name ? values.get(at) : undefined;
    const fault = value === undefined ? ["expected NAME=value"] : faultOf(written, value);
    const error = fault && new FileError(fault[0] as string, fault[1], `${at + 1}:${column + 1}`);
    const unreadable = value === undefined;
    return [{ name, value: unreadable ? "" : mend(written.trim(), value), error, unreadable }];
  });
}

function mend(written: string, value: string): string {
  if (!written.startsWith('"')) return value;
  // dotenv takes the outer quotes off `"a","b"`, though they are no pair.
  if (/^"[^"]*(?<!\\)"[ ,]+"/.test(written) && written.startsWith(`"${value}"`))
    return `"${value}"`;
  // It lets `\"` stand inside double quotes, but keeps the backslash.
  return value.replaceAll('\\"', '"');
}

/** Where dotenv's reading is probably not what was meant. */
function faultOf(written: string, value: string): [message: string, hint?: string] | undefined {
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
  if (/^"[a-z]:\\/i.test(start) && /[\n\r]/.test(value)) {
    return ["\\n or \\r in a path would become a line break", "use single quotes"];
  }
  return undefined;
}

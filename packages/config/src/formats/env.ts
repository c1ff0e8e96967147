import load from "../parsers/load.cjs";
import { FileError } from "../reading/error";
import { readAsMessage, readEscapes } from "./env-escapes";
import { isCutShort, readQuotedItems, withDoubleQuotes } from "./env-quotes";
import type { Expansion } from "./expansion";

/** One line of a .env file that is no comment and no part of another line's value. */
export interface Variable {
  name: string;
  value: string;
  line: number;
  /** Why the value cannot be trusted. */
  error?: FileError;
  /** The line is no assignment at all. */
  isUnreadable?: boolean;
  /** They stand where straight ones would, but stay in the value. */
  hasCurlyQuotes?: boolean;
  /** It could be a path, but its `\n` was read as a line break. */
  mayBePath?: boolean;
  /** It is in single quotes, which keep `${…}` as it is. */
  isLiteral?: boolean;
  /** For quoted items, such as `'a','b'`: the value as a list reads it. */
  asList?: string;
  /** How `value` came from `${…}`. */
  expansion?: Expansion | undefined;
  /** A `$NAME` in the value that other readers of .env files would replace. */
  nameWithoutBraces?: string | undefined;
}

const MARK = "__arglet_line_";
const MARKS = /__arglet_line_(\d+)_/g;
/** No text holds it. After a backslash, it keeps dotenv from making a line break that may not be meant. */
const SHIELD = "\0";

export function readEnv(text: string): Variable[] {
  const lines = text.split("\n");
  const { values, continuations } = parseWithDotenv(lines);
  return lines.flatMap((line, index) =>
    isStatement(line) && !continuations.has(index)
      ? readStatement(line, index + 1, values.get(index))
      : [],
  );
}

/** The offset after any indentation and `export`. */
function nameStart(line: string): number {
  return /^\s*(?:export\s+)?/.exec(line)?.[0].length ?? 0;
}

function isStatement(line: string): boolean {
  return /[^#]/.test(line.charAt(nameStart(line)));
}

/**
 * Gives each value by the index of its first line, and the indexes of the lines that continue one.
 *
 * dotenv passes over lines that it cannot read, and keeps only the last value of a name. To see
 * both, each line gets its index in front of its name before dotenv reads it.
 */
function parseWithDotenv(lines: string[]): {
  values: Map<number, string>;
  continuations: Set<number>;
} {
  const marked = lines.map((line, index) => {
    const start = nameStart(line);
    return isStatement(line) ? `${line.slice(0, start)}${MARK}${index}_${line.slice(start)}` : line;
  });
  // `split` and `join` stay quick over millions of escapes.
  const shielded = marked
    .join("\n")
    .split("\\n")
    .join(`\\${SHIELD}n`)
    .split("\\r")
    .join(`\\${SHIELD}r`);

  const values = new Map<number, string>();
  const continuations = new Set<number>();
  for (const [key, value] of Object.entries(load.env().parse(shielded, { fast: true }))) {
    const unmarked = value
      .split(SHIELD)
      .join("")
      .replace(MARKS, (_mark, index) => {
        continuations.add(Number(index));
        return "";
      });
    values.set(Number.parseInt(key.slice(MARK.length), 10), unmarked);
  }
  return { values, continuations };
}

/** `parsed` is the value that dotenv found on this line, with its escapes still in it. */
function readStatement(text: string, line: number, parsed: string | undefined): Variable {
  const start = nameStart(text);
  const [head = "", name = ""] = /^([\w.-]*)\s*[=:]?/.exec(text.slice(start)) ?? [];
  const column = start + head.length;
  const failed = (message: string, hint?: string): Variable => {
    const error = new FileError(message, hint, `${line}:${column + 1}`);
    return { name, line, value: parsed ?? "", error };
  };
  if (!name || parsed === undefined)
    return { ...failed("expected NAME=value"), isUnreadable: true };

  const written = text.slice(column).trim();
  const [quote = ""] = /^['"`]/.exec(written) ?? [];
  const items = readQuotedItems(written);
  const isLiteral = quote === "'";
  // Where dotenv has kept the items whole, their escapes are read below.
  const hasEscapes = items === parsed && quote === '"' && parsed.includes("\\");
  if (items !== undefined && !hasEscapes)
    return { name, line, value: items, asList: withDoubleQuotes(items), isLiteral };

  const plain = quote === '"' ? readEscapes(parsed) : parsed;
  const value = plain ?? readAsMessage(parsed);
  if (value === undefined)
    return failed("\\n or \\r in a path would become a line break", "use single quotes");
  if (quote && value.startsWith(quote) && !written.includes(quote, 1))
    return failed("a quote is not closed");
  const isEnclosed = quote !== "" && !(parsed.startsWith(quote) && written.startsWith(parsed));
  if (!isEnclosed && isCutShort(text.slice(column))) {
    const hint = quote
      ? "put the whole value in one pair of quotes"
      : "quote the value, or put a space before a comment";
    return failed("a # would cut the value short", hint);
  }
  const hasCurlyQuotes = /^[“„‘]/.test(written) && /[“”’]$/.test(parsed);
  return { name, line, value, isLiteral, hasCurlyQuotes, mayBePath: plain === undefined };
}

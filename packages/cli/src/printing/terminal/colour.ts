import { isPlainObject } from "@arglet/path";

// An author may colour a description, as with chalk. No other escape code reaches the terminal.

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with one
export const COLOUR: RegExp = /(\x1b\[[\d;:]*m)/g;
const RESET = "\x1b[0m";

/** Text with no colour codes, or a copy of a list or a plain object with none in any of its text. */
export function withoutColour<T>(value: T): T {
  if (typeof value === "string") return value.replace(COLOUR, "") as T;
  if (Array.isArray(value)) return value.map(withoutColour) as T;
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withoutColour(item)]),
  ) as T;
}

/** Ends each line's colour with the line and resumes it on the next, so that nothing between is coloured. */
export function confineColour(lines: readonly string[]): string[] {
  let open = "";
  return lines.map((line) => {
    const resumed = open + line;
    for (const code of line.match(COLOUR) ?? []) open = code === RESET ? "" : open + code;
    return line && resumed + (open && RESET);
  });
}

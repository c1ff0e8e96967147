// Bash inserts a candidate as it is, in place of only the last part of the word. So for bash the
// program itself reads the line, and quotes its answers.
import { SplitError, split } from "@arglet/tokenizer";

/** A line up to the cursor: its finished words, the word at the cursor, and the quote that is open. */
export function readLine(line: string): { words: string[]; current: string; quote: string } {
  // The extra letter makes sure that there is a word at the cursor.
  let quote = "";
  let words: string[];
  try {
    words = split(`${line}x`);
  } catch (error) {
    if (!(error instanceof SplitError)) throw error;
    quote = line.charAt(error.position);
    words = split(`${line}x${quote}`);
  }
  return { current: (words.pop() as string).slice(0, -1), words, quote };
}

/** What bash must insert in place of `part`, the end of `line`, so that the word becomes `candidate`. */
export function replacement(line: string, part: string, candidate: string): string {
  const { current: kept, quote } = readLine(line.slice(0, line.length - part.length));
  const text = candidate.slice(kept.length);
  if (!quote) return text.replace(/[^\w@%+=:,./\u0080-\uffff-]/g, "\\$&");

  // `!` cannot be escaped inside double quotes, so like a single quote it steps outside them.
  const quoted =
    quote === "'"
      ? text.replaceAll("'", "'\\''")
      : text.replace(/[$`"\\]/g, "\\$&").replaceAll("!", '"\\!"');
  // Bash closes the quote, unless it believes that the candidate has.
  return quoted.endsWith(quote) ? quoted + quote : quoted;
}

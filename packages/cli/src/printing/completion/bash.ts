// Bash inserts a candidate as it is, in place of only the last part of the word. So for bash the
// program itself reads the line, and quotes its answers.
import { SplitError, split } from "@arglet/tokenizer";

/** A line up to the cursor. */
interface Line {
  /** The finished words, without redirections. */
  words: string[];
  /** The word at the cursor. */
  current: string;
  /** The quote that is open. */
  quote: string;
  /** Whether the word at the cursor is the file of a redirection. */
  redirected: boolean;
}

const QUOTED = /\\.|'[^']*'?|"(?:\\.|[^"\\])*"?/.source;
const OPERATOR = /(?:(?<=\s)\d+|&)?[<>]+[&|]?/.source;
/** A redirection with its file. Quoted text matches too, so that a `>` in it is passed over. */
const REDIRECTION = new RegExp(`${QUOTED}|${OPERATOR}\\s*((?:${QUOTED}|[^\\s<>])*)`, "gs");

export function readLine(typed: string): Line {
  let redirected = false;
  // The extra letter makes sure that there is a word at the cursor.
  const line = `${typed}x`.replace(REDIRECTION, (match, file: string | undefined, at: number) => {
    if (file === undefined) return match;
    redirected = at + match.length > typed.length;
    return redirected ? ` ${file}` : " ";
  });

  let quote = "";
  let words: string[];
  try {
    words = split(line);
  } catch (error) {
    if (!(error instanceof SplitError)) throw error;
    quote = line.charAt(error.position);
    words = split(line + quote);
  }
  return { current: (words.pop() as string).slice(0, -1), words, quote, redirected };
}

/** The start of the word at the cursor, which stays when bash replaces `part`, the end of `line`. */
export function readKeptPart(line: string, part: string): Line {
  return readLine(line.slice(0, line.length - part.length));
}

/** What bash must insert in place of `part`, so that the word becomes `candidate`. */
export function replacement(line: string, part: string, candidate: string): string {
  const { current: kept, quote } = readKeptPart(line, part);
  const text = candidate.slice(kept.length);
  if (!quote) {
    const escaped = text.replace(/[^\w@%+=:,./\u0080-\uffff-]/g, "\\$&");
    // A `~` that was typed bare still means the home folder.
    return part.startsWith("~/") ? escaped.replace(/^\\~/, "~") : escaped;
  }

  // `!` cannot be escaped inside double quotes, so like a single quote it steps outside them.
  const quoted =
    quote === "'"
      ? text.replaceAll("'", "'\\''")
      : text.replace(/[$`"\\]/g, "\\$&").replaceAll("!", '"\\!"');
  // Bash closes the quote, unless it believes that the candidate has.
  return quoted.endsWith(quote) ? quoted + quote : quoted;
}

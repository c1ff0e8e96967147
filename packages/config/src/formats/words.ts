import { FileError, lineAndColumn, syntaxError } from "../reading/error";

export interface Word {
  text: string;
  /** It starts with a quote, so a leading `@` is ordinary. */
  isQuoted: boolean;
}

/** A comment line, a quoted part, a bare part, a quote that is not closed, or white space. */
const PIECE = /^[ \t]*#.*|"([^"]*)"|'([^']*)'|([^ \t\n"']+)|(["'])|\n|[ \t]+/my;

/** Curly quotes, as word processors make them: how each kind opens in a word, and how it closes. */
const CURLY = [
  { opens: /(?:^|=)[“”„][^“”„]+$/, closes: /[“”]/ },
  { opens: /(?:^|=)[‘‚][^‘’‚]+$/, closes: /[‘’](?!\p{L})/u },
];

/** An argument file's words. Unlike in a shell, a backslash is ordinary, for Windows paths. */
export function readWords(text: string): Word[] {
  const words: Word[] = [];
  const pieces = new RegExp(PIECE);
  const watchQuotes = curlyQuoteWatcher(text);
  let word: Word | undefined;
  for (let piece = pieces.exec(text); piece; piece = pieces.exec(text)) {
    const { 1: double, 2: single, 3: bare, 4: unclosed, index } = piece;
    if (bare === "#" && !word && startsComment(words.at(-1), text.slice(index + 1))) {
      const end = text.indexOf("\n", index);
      pieces.lastIndex = end < 0 ? text.length : end;
      continue;
    }
    // Inside a word a quote is likely an apostrophe, and one on a later line is not its partner.
    const isStray = word && !word.text.endsWith("=") && (double ?? single)?.includes("\n");
    if (unclosed || isStray)
      throw syntaxError(`a ${text[index]} quote is not closed`, text, lineAndColumn(text, index));
    if (bare) watchQuotes(bare, index, words.at(word ? -2 : -1));

    const part = double ?? single ?? bare;
    if (part === undefined) word = undefined;
    else if (word) word.text += part;
    else {
      word = { text: part, isQuoted: bare === undefined };
      words.push(word);
    }
  }
  return words;
}

/** A lone `#` does, unless it stands where only a flag's value would: `--char # --force`. */
function startsComment(before: Word | undefined, after: string): boolean {
  if (/^[^ \t\n]/.test(after)) return false;
  return !isBareFlag(before) || !/^[ \t]*(?:$|\n|#\s|--?[^\s\d.-]|--\s)/.test(after);
}

/** Whether a word is a flag with no value attached. */
function isBareFlag(word: Word | undefined): boolean {
  return /^--?[^\s\d.=-][^\s=]*$/.test(word?.text ?? "");
}

/**
 * Takes each bare part in turn, and refuses curly quotes that were meant to group words: those around
 * a flag's value, or around a whole line. Any others are part of a sentence.
 */
function curlyQuoteWatcher(
  text: string,
): (part: string, offset: number, before: Word | undefined) => void {
  let open: { closes: RegExp; offset: number; isValue: boolean } | undefined;
  return (part, offset, before) => {
    if (open?.closes.test(part)) {
      if (open.isValue || isWholeLine(text, open.offset, offset + part.length)) {
        const hint = 'use straight ones: "like this"';
        throw new FileError(
          "curly quotes do not group words",
          hint,
          lineAndColumn(text, open.offset),
        );
      }
      open = undefined;
    }
    const kind = CURLY.find(({ opens }) => opens.test(part));
    if (kind)
      open = { closes: kind.closes, offset, isValue: part[0] === "-" || isBareFlag(before) };
  };
}

function isWholeLine(text: string, start: number, end: number): boolean {
  const [startsLine, endsLine] = [/(?<=^[ \t]*)/my, /[ \t]*$/my];
  startsLine.lastIndex = start;
  endsLine.lastIndex = end;
  return startsLine.test(text) && endsLine.test(text);
}

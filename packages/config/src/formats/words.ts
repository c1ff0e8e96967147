import { FileError, placeOf } from "../reading/error";

export interface Word {
  text: string;
  /** It starts with a quote, so a leading `@` is ordinary. */
  quoted: boolean;
}

/** A comment line, a quoted part, a bare part, a quote that is not closed, or white space. */
const PIECE = /^[ \t]*#.*|"([^"]*)"|'([^']*)'|([^ \t\n"']+)|(["'])|\n|[ \t]+/gm;

/** An argument file's words. Unlike in a shell, a backslash is ordinary, for Windows paths. */
export function readWords(text: string): Word[] {
  const words: Word[] = [];
  let word: Word | undefined;
  for (const { 1: double, 2: single, 3: bare, 4: unclosed, index } of text.matchAll(PIECE)) {
    // Inside a word a quote is likely an apostrophe, and one on a later line is not its partner.
    const isStray = word && !word.text.endsWith("=") && (double ?? single)?.includes("\n");
    if (unclosed || isStray)
      throw new FileError(`a ${text[index]} quote is not closed`, undefined, placeOf(text, index));
    const part = double ?? single ?? bare;
    if (part === undefined) word = undefined;
    else if (word) word.text += part;
    else {
      word = { text: part, quoted: bare === undefined };
      words.push(word);
    }
  }
  return words;
}

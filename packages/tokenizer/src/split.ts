/** A line whose quote is never closed. */
export class SplitError extends SyntaxError {
  override name = "SplitError";
  /** Where the quote opens, counted from 0. */
  readonly position: number;

  constructor(mark: string, position: number) {
    super(`unclosed ${mark} quote at position ${position}`);
    this.position = position;
  }
}

/**
 * Turns a line into arguments by the POSIX shell's rules of quoting.
 * Nothing is expanded: `$`, `*`, `~`, `#` and `;` are ordinary characters.
 *
 * @example
 * split(`--title "two words" it\\'s`); // ["--title", "two words", "it's"]
 */
export function split(line: string): string[] {
  const words: string[] = [];
  // `undefined` between words, so that `""` can be a word.
  let word: string | undefined;
  let mark = "";
  let opened = 0;

  for (let at = 0; at < line.length; at++) {
    const char = line.charAt(at);
    if (char === "\\" && escapes(mark, line.charAt(at + 1))) {
      const escaped = line.charAt(++at);
      if (escaped !== "\n") word = (word ?? "") + escaped;
    } else if (mark) {
      if (char === mark) mark = "";
      else word += char;
    } else if (char === "'" || char === '"') {
      mark = char;
      opened = at;
      word ??= "";
    } else if (!" \t\r\n".includes(char)) {
      word = (word ?? "") + char;
    } else if (word !== undefined) {
      words.push(word);
      word = undefined;
    }
  }
  if (mark) throw new SplitError(mark, opened);
  if (word !== undefined) words.push(word);
  return words;
}

/** Whether a backslash before `char` is an escape, inside the quote that `mark` opened. */
function escapes(mark: string, char: string): boolean {
  return char !== "" && (!mark || (mark === '"' && '$`"\\\n'.includes(char)));
}

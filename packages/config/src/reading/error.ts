/** What is wrong with a file. Whoever knows the file's name adds it. */
export class FileError extends Error {
  /** The file at fault, where that is a base of the one that was asked for. */
  file: string | undefined;

  constructor(
    message: string,
    readonly hint?: string,
    /** `line:column`, where that is known. */
    readonly place?: string,
  ) {
    super(message);
  }

  /** The message and hint, as `app.json:3:5: comma expected`. */
  describe(file: string): { message: string; hint?: string } {
    const message = `${file}${this.place ? `:${this.place}` : ""}: ${this.message}`;
    return this.hint ? { message, hint: this.hint } : { message };
  }
}

/** Text pasted from a web page or a word processor looks right, so the error has to say what is not. */
export function syntaxError(
  message: string,
  text: string,
  place: string,
  hint?: string,
): FileError {
  const line = text.split("\n")[Number.parseInt(place, 10) - 1] ?? "";
  if (/^\s*```/.test(line))
    return new FileError(
      "a Markdown fence is no part of the format",
      "remove the ``` lines",
      place,
    );
  const pasted = /[\u00a0\u200b\u2018\u2019\u201c\u201d]/.test(line);
  return new FileError(
    message,
    pasted ? "the line has a no-break space or a curly quote" : hint,
    place,
  );
}

/** The line and column of an offset, both counted from 1. */
export function lineAndColumn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split("\n");
  return `${lines.length}:${(lines.at(-1) as string).length + 1}`;
}

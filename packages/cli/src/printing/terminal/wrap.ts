import widthOf from "fast-string-width";
import { COLOUR, confineColour } from "./colour";
import { linesOf } from "./text";

/**
 * A word with the spaces before it. Chinese and Japanese have no spaces, so there each character
 * is a word, with the punctuation that may not start a line.
 */
const WORD =
  / *(?:[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}][\p{M}\p{Pe}\p{Pf}ー、。，．：；！？]*|[^ \p{sc=Han}\p{sc=Hira}\p{sc=Kana}]+)/gu;

/** The pieces of a line between which it may break. */
export function wordsOf(line: string): string[] {
  return line.trimEnd().match(WORD) ?? [];
}

/** Breaks text at word boundaries. A word that is too long, such as a URL, is left whole. */
export function wrap(text: string, width: number): string[] {
  return linesOf(text).flatMap((line) => wrapLine(line, width));
}

/** Like `wrap`, but keeps colour codes. It is for what the author wrote, and never for a user's input. */
export function wrapColoured(text: string, width: number): string[] {
  const lines = text.split(/\r?\n/).map((line) =>
    line
      .split(COLOUR)
      // Every second part is a code.
      .map((part, at) => (at % 2 ? part : linesOf(part).join("")))
      .join(""),
  );
  return confineColour(lines.flatMap((line) => wrapLine(line, width)));
}

function wrapLine(line: string, width: number): string[] {
  return fill(wordsOf(line), width, /^ */.exec(line)?.[0]);
}

/** Packs pieces into lines. Each piece brings the spaces before it, which a new line trades for `indent`. */
export function fill(pieces: readonly string[], width: number, indent = ""): string[] {
  const lines: string[] = [];
  let line = "";
  let used = 0;
  for (const piece of pieces) {
    const size = widthOf(piece);
    if (line && used + size > width) {
      lines.push(line);
      line = indent + piece.trimStart();
      used = widthOf(line);
    } else {
      line += piece;
      used += size;
    }
  }
  return [...lines, line];
}

export function padding(text: string, width: number): string {
  return " ".repeat(Math.max(0, width - widthOf(text)));
}

// The one place that says what is shown in place of something sensitive.
import type { Expansion } from "../data";
import type { Field } from "../model";

export const MASK = "***";

/** `user:password@` in a URL, where digits before a slash are a port. A path may have made one slash of two. */
const IN_URL = /(?<=:\/\/?)[^\s"/:[]*:(?!\d+[/?#])[^\s"]*(?=@)/g;
/** The same with no scheme, unless it is an address, a package's version or an image's digest. */
const BARE = /(?<![^\s"'(=])(?!mailto:|npm:|jsr:)[\w.-]+:[^\s"/]+(?=@(?!sha\d+:))/g;

/** A password in a URL is a secret, whatever field holds it. */
export function maskCredentials(text: string): string {
  return text.includes("@") ? text.replace(IN_URL, MASK).replace(BARE, MASK) : text;
}

/** For text that is then cut short. The patterns would take long over a megabyte that nobody sees. */
export function maskStart(text: string): string {
  return maskCredentials(text.slice(0, 5000));
}

/** What an issue may quote of a text that a field refused. A secret has nothing. */
export function quotable(field: Field, text: string, expansion?: Expansion): string | undefined {
  return field.secret ? undefined : maskStart(expansion?.written ?? text);
}

/** Finds the ranges of a text to hide. For each it calls `hide`, with what stands in its place. */
export type Finder = (
  text: string,
  hide: (start: number, end: number, replacement: string) => void,
) => void;

/** Masks what `find` finds, also where the text has it percent-encoded or escaped as in JSON. */
export function maskFound(text: string, find: Finder): string {
  const hidden: (string | undefined)[] = [];
  const plain = { text, offsets: undefined };
  for (const view of /[%\\+]/.test(text) ? [plain, decode(text)] : [plain]) {
    find(view.text, (start, end, replacement) => {
      // Masking a short secret inside other words would only spell it out.
      const around = view.text.charAt(start - 1) + view.text.charAt(end);
      if (end - start < 4 && /[a-z\d]/i.test(around)) return;
      for (let at = view.offsets?.[start] ?? start; at < (view.offsets?.[end] ?? end); at++)
        hidden[at] ??= replacement;
    });
  }
  if (!hidden.length) return text;
  let masked = "";
  for (let at = 0; at < text.length; at++) {
    const replacement = hidden[at];
    masked +=
      replacement === undefined ? text[at] : replacement === hidden[at - 1] ? "" : replacement;
  }
  return masked;
}

/** The forms in which `maskFound` may meet a value. Each part of a URL encodes other characters. */
export function encodedForms(value: string): string[] {
  return [...new Set([value, decode(value).text, value.replaceAll("+", " ")])];
}

/** One percent-encoded character, one JSON escape, the `+` of a form, or any other character. */
const ENCODED =
  /%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f]){1,3}|\\u[\da-f]{4}|\\["\\bfnrt]|./gis;

/** The text with its escapes undone, and where each of its characters stood before. */
function decode(encoded: string): { text: string; offsets: number[] } {
  const offsets: number[] = [];
  const text = encoded.replace(ENCODED, (piece, offset: number) => {
    let decoded = piece === "+" ? " " : piece;
    try {
      if (piece.length > 1)
        decoded = piece[0] === "%" ? decodeURIComponent(piece) : JSON.parse(`"${piece}"`);
    } catch {
      // It only looked like an escape.
    }
    for (let count = 0; count < decoded.length; count++) offsets.push(offset);
    return decoded;
  });
  offsets.push(encoded.length);
  return { text, offsets };
}

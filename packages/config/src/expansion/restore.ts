// Puts the text as written back into messages, since any variable may hold a secret.

import type { Expansion } from "../formats/expansion";
import { shorten } from "../names";

/** Libraries quote a value in part, so a run of this many of its characters is hidden too. */
const PIECE = 6;
/** Core shows less than this of what a validator says. */
const LONGEST_PROSE = 2000;

/** For core's messages about the field at `path`. */
export function restoreInIssue(message: string, path: string, expansions: Expansion[]): string {
  if (!expansions.length) return message;
  return restoreQuoted(withoutKey(message, path, expansions), expansions);
}

/** A record that is given as `key=value` text takes its keys from that, and core names them. */
function withoutKey(message: string, path: string, expansions: Expansion[]): string {
  const start = message.indexOf(`${path}.`) + path.length;
  for (let end = message.length; start >= path.length && end > start + 1; end--) {
    const shown = message.slice(start + 1, end);
    const key = skeleton(shown) + (shown.endsWith("…") ? "" : "=");
    if (key.length > 1 && expansions.some((one) => skeletonOf(one).includes(key)))
      return message.slice(0, start) + message.slice(end);
  }
  return message;
}

/** Core puts the text at fault in quotes: a whole value, its start, or one item. */
function restoreQuoted(message: string, expansions: Expansion[]): string {
  const quotes = [...message.matchAll(/"/g)].map(({ index }) => index);
  for (const open of quotes) {
    for (const close of quotes.filter((at) => at > open).reverse()) {
      const quoted = skeleton(message.slice(open + 1, close));
      const source =
        expansions.find((one) => skeletonOf(one) === quoted) ??
        expansions.find((one) => quoted && skeletonOf(one).includes(quoted));
      if (!source) continue;
      const written = shorten(source.written).replace(/[\p{C}\u2028\u2029]/gu, " ");
      const rest = restoreQuoted(message.slice(close + 1), expansions);
      return `${message.slice(0, open)}"${written}"${rest}`;
    }
  }
  return message;
}

const skeletons = new WeakMap<Expansion, string>();

function skeletonOf(expansion: Expansion): string {
  const known = skeletons.get(expansion) ?? skeleton(expansion.text);
  skeletons.set(expansion, known);
  return known;
}

/** What is left of a text whether or not it was escaped, trimmed, cut short or taken out of quotes. */
function skeleton(text: string): string {
  return unescaped(text).replace(/\\+(?:u[\da-f]*…|[nrtbf])?|["…\s\p{C}]/giu, "");
}

function unescaped(text: string): string {
  return text.replace(/\\u([\da-f]{4})/gi, (_escape, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
}

/** For a validator's message, which may hold a value in any form, or any part of one. */
export function restoreInProse(whole: string, expansions: Expansion[]): string {
  const message = whole.slice(0, LONGEST_PROSE);
  /** For each character of the message, what stands in its place. */
  const covers: (string | undefined)[] = new Array(message.length);
  const cover = (piece: string, shown: string): void => {
    for (let at = message.indexOf(piece); piece && at >= 0; at = message.indexOf(piece, at + 1)) {
      // Hiding a short value inside other words would only spell it out.
      const around = message.charAt(at - 1) + message.charAt(at + piece.length);
      if (piece.length > 3 || !/[a-z\d]/i.test(around)) covers.fill(shown, at, at + piece.length);
    }
  };

  for (const { inserted } of expansions) {
    for (const [name, value] of inserted) {
      for (const form of formsOf(value)) {
        for (const item of new Set([form, ...form.split(/[,"=]/)]))
          cover(item.trim(), `\${${name}}`);
        for (let at = 0; form.length > PIECE && at + PIECE <= message.length; at++) {
          if (form.includes(message.slice(at, at + PIECE)))
            covers.fill(`\${${name}}`, at, at + PIECE);
        }
      }
    }
  }
  for (const { text, written } of expansions) cover(text, written);
  return Array.from(covers, (shown, at) =>
    shown === undefined ? message[at] : shown === covers[at - 1] ? "" : shown,
  ).join("");
}

/** As it is, out of JSON and in it, and as a URL has it in its host or its other parts. */
function formsOf(value: string): Set<string> {
  const encoded = value.replace(/[^\w.~-]/gu, (char) =>
    Buffer.from(char).toString("hex").toUpperCase().replace(/../g, "%$&"),
  );
  return new Set([
    value,
    unescaped(value),
    JSON.stringify(value).slice(1, -1),
    value.toLowerCase(),
    encoded,
  ]);
}

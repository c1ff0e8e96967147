import { CoerceError } from "./error";

/** A quoted item, or a brace that is an item by itself. */
const WHOLE_ITEM = /(?<![^,])\s*(?:(?:"[^"]*")+|[{}](?=\s*(?![^,])))/;
/** A template's opening mark, if its closing mark is a later item or value: `{{,}}`, `open=${,close=}`. */
const OPENING_MARK =
  /(?<![^,=])\s*[$#%@]?\{{1,3}[%#!-]?\s*(?=,(?:[^{}]*[,=])?\s*[%#!-]?\}{1,3}\s*(?![^,]))/;
/** Captures a comma or a brace, unless it is part of one of those two. */
const MARK = /* @__PURE__ */ new RegExp(`${WHOLE_ITEM.source}|${OPENING_MARK.source}|([,{}])`, "g");

/**
 * Splits `a,b` into items. Spaces around an item and empty items are dropped. An item in double
 * quotes is kept whole, with `""` for a quote, as in CSV. A comma does not split inside braces,
 * for globs. A backslash is ordinary, for Windows paths. An empty separator splits nothing.
 *
 * @example
 * splitList('"a,b", *.{js,ts}'); // ["a,b", "*.{js,ts}"]
 * @throws {CoerceError} for a quote that is not closed at its item's end.
 */
export function splitList(text: string, separator = ","): string[] {
  if (isBare(text) && !text.includes(separator)) return [text];
  const items: string[] = [];
  // A quoted item is gathered piece by piece, until its quotes pair up.
  let quoted = "";
  let quotes = 0;
  for (const piece of piecesOf(text, separator)) {
    const item = piece.trim();
    if (!quoted && item[0] !== '"') {
      if (item) items.push(item);
      continue;
    }
    quoted += quoted ? separator + piece : piece;
    quotes += piece.split('"').length - 1;
    if (quotes % 2) continue;
    const inner = quoted.trim().slice(1, -1);
    if (inner.replaceAll('""', "").includes('"')) break;
    items.push(inner.replaceAll('""', '"'));
    quoted = "";
  }
  if (quoted) throw new CoerceError("a list", text, "a quote is not closed at the end of its item");
  return items;
}

/** Whether text is an item as it stands: nothing to trim, and no quote to close. */
function isBare(text: string): boolean {
  return text !== "" && text[0] !== '"' && text === text.trim();
}

function piecesOf(text: string, separator: string): string[] {
  if (!separator) return [text];
  if (separator !== "," || !text.includes("{")) return text.split(separator);
  // A closing brace takes back the cuts that were made since its partner.
  const cuts = [-1];
  const open: number[] = [];
  for (const { 1: mark, index } of text.matchAll(MARK)) {
    if (mark === ",") cuts.push(index);
    if (mark === "{") open.push(cuts.length);
    if (mark === "}") cuts.length = open.pop() ?? cuts.length;
  }
  return cuts.map((cut, at) => text.slice(cut + 1, cuts[at + 1]));
}

/** The inverse of `splitList`: quotes the items that need it. */
export function joinList(items: readonly string[], separator = ","): string {
  const join = (special: string[]): string =>
    items
      .map((item) =>
        isBare(item) && !special.some((char) => item.includes(char))
          ? item
          : `"${item.replaceAll('"', '""')}"`,
      )
      .join(separator);
  // Any one character of the separator counts, since `a:` before `::` would split in the wrong place.
  const text = join(['"', ...separator]);
  const bracesJoin = separator === "," && splitList(text).length < items.length;
  return bracesJoin ? join(['"', ",", "{"]) : text;
}

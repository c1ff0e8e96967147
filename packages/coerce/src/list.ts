import { CoerceError } from "./error";

/**
 * Splits `a,b` into items. Spaces around an item and empty items are dropped. An item in double
 * quotes is kept whole, with `""` for a quote, as in CSV. A backslash is ordinary, for Windows
 * paths. An empty separator splits nothing.
 *
 * @example
 * splitList('"a,b", c'); // ["a,b", "c"]
 * @throws {CoerceError} for a quote that is not closed at its item's end.
 */
export function splitList(text: string, separator = ","): string[] {
  if (separator !== "" && text.includes(separator))
    return itemsOf(text.split(separator), text, separator);
  return isBare(text) ? [text] : itemsOf([text], text, separator);
}

/** Whether a piece is an item as it stands: nothing to trim, and no quote to close. */
function isBare(piece: string): boolean {
  return piece !== "" && piece[0] !== '"' && piece === piece.trim();
}

function itemsOf(pieces: string[], text: string, separator: string): string[] {
  const items: string[] = [];
  // A quoted item is gathered piece by piece, until its quotes pair up.
  let quoted = "";
  let quotes = 0;
  for (const piece of pieces) {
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

/** The inverse of `splitList`: quotes the items that need it. */
export function joinList(items: readonly string[], separator = ","): string {
  // Any one character of the separator counts, since `a:` before `::` would split in the wrong place.
  const special = ['"', ...separator];
  const isPlain = (item: string): boolean =>
    isBare(item) && !special.some((char) => item.includes(char));
  return items
    .map((item) => (isPlain(item) ? item : `"${item.replaceAll('"', '""')}"`))
    .join(separator);
}

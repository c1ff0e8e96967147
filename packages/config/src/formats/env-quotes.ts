// Lines of a .env file whose quotes do not simply enclose the value, which dotenv misreads.

/** A quoted item, and after it a separator or the next item's quote. */
const ITEMS_START = /^(?:"[^"]*(?<!\\)"|'[^']*')(?:\s*[,;:|]|\s+["'])/;
const QUOTED = /"[^"]*"|'[^']*'/g;

/** A value such as `'a','b'` as it is written, up to any comment. dotenv would take its outer quotes for a pair. */
export function readQuotedItems(written: string): string | undefined {
  if (!ITEMS_START.test(written)) return undefined;
  const blanked = written.replace(QUOTED, (item) => "_".repeat(item.length));
  const comment = blanked.search(/\s#/);
  const end = comment < 0 ? written.length : comment;
  const unquoted = blanked.slice(0, end);
  if (unquoted.includes("#") || unquoted.includes(written.charAt(0))) return undefined;
  return written.slice(0, end).trimEnd();
}

/** A list knows only double quotes, with `""` for one inside them. */
export function withDoubleQuotes(items: string): string {
  return items.replace(QUOTED, (item) =>
    item.startsWith("'") ? `"${item.slice(1, -1).replaceAll('"', '""')}"` : item,
  );
}

/** For a value that is not in quotes as a whole: whether its first `#` is more likely text than a comment. */
export function isCutShort(written: string): boolean {
  const cut = written.indexOf("#");
  if (cut < 0) return false;
  if (!/\s/.test(written.charAt(cut - 1))) return true;
  // A quote inside a word is an apostrophe or a mark for inches, and opens nothing.
  for (const { 0: quoted, index } of written.matchAll(/(?<!\w)(?:"[^"]*"|'[^']*')/g)) {
    if (index + quoted.length > cut) return index < cut;
  }
  return false;
}

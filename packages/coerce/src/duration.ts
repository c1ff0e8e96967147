import { CoerceError } from "./error";
import { scale } from "./scale";

const UNITS: [name: string, milliseconds: number][] = [
  ["w", 604_800_000],
  ["d", 86_400_000],
  ["h", 3_600_000],
  ["m", 60_000],
  ["s", 1000],
  ["ms", 1],
];

const PART = /(\d+(?:\.\d+)?|\.\d+) ?(ms|[wdhms]) ?/gy;

/**
 * Reads a length of time as milliseconds: `250ms`, `1.5h`, `1h30m`, `2d`, `1w` or `0`.
 *
 * @throws {CoerceError} for any other number without a unit, and for `1M`, which may be a month.
 */
export function toDuration(text: string): number {
  const word = text.trim();
  let total = 0;
  let length = word === "0" ? 1 : 0;
  for (const [part, amount = "", unit] of word.matchAll(PART)) {
    total += scale(amount, UNITS.find(([name]) => name === unit)?.[1] as number);
    length += part.length;
  }
  if (!length || length < word.length) {
    throw new CoerceError("a duration", text, "the units are ms, s, m, h, d and w, as in 1h30m");
  }
  if (total >= 2 ** 53) throw new CoerceError("a duration", text, "it is out of range");
  return total;
}

/** Milliseconds as `toDuration` reads them: `90000` is `1m30s`. */
export function formatDuration(milliseconds: number): string {
  if (!(milliseconds > 0) || !Number.isInteger(milliseconds))
    return milliseconds ? `${milliseconds}ms` : "0";
  let left = milliseconds;
  let text = "";
  // People count in days sooner than in weeks.
  for (const [name, size] of UNITS.slice(1)) {
    if (left >= size) text += Math.floor(left / size) + name;
    left %= size;
  }
  return text;
}

import { CoerceError } from "./error";

/**
 * Reads a decimal, `0x`, `0o` or `0b` number, or `Infinity`. `010` is ten, and `1_000` a thousand.
 *
 * @throws {CoerceError} for anything else, and for an integer that a number cannot hold exactly.
 */
export function toNumber(text: string): number {
  // The language reads most numbers rightly. Zero may have been blank, or too small to hold.
  const plain = +text;
  return plain && Math.abs(plain) < 2 ** 53 ? plain : readWithCare(text);
}

function readWithCare(text: string): number {
  const [sign, digits] = splitSign(text);
  const size = digits ? +digits : Number.NaN;
  let reason: string | undefined;
  if (Number.isNaN(size)) {
    if (/\d,\d/.test(text)) reason = "use a point for decimals, and no commas";
  } else if (size === Infinity ? digits !== "Infinity" : !size && /^[0.]*[1-9]/.test(digits)) {
    reason = "it is out of range";
  } else if (size >= 2 ** 53 && isRounded(digits, size)) {
    reason = "it would be rounded";
  } else {
    return sign * size;
  }
  throw new CoerceError("a number", text, reason);
}

/**
 * Reads an integer of any size, in the notations of `toNumber`.
 *
 * @throws {CoerceError} for fractions, exponents and empty text.
 */
export function toBigInt(text: string): bigint {
  const [sign, digits] = splitSign(text);
  try {
    if (digits) return BigInt(sign) * BigInt(digits);
  } catch {
    // Refused below.
  }
  throw new CoerceError("an integer", text);
}

/** The language allows no sign before `0x` and no `_` between digits, so both are taken off. */
function splitSign(text: string): [sign: number, digits: string] {
  const word = text.trim();
  const separator = /^[+-]?0x/i.test(word) ? /([\da-f])_(?=[\da-f])/gi : /(\d)_(?=\d)/g;
  return [word[0] === "-" ? -1 : 1, word.replace(/^[+-](?=[\w.])/, "").replace(separator, "$1")];
}

/** Only an integer written out in full claims to be exact: `1e30` does not. */
function isRounded(digits: string, size: number): boolean {
  const whole = /^(0[box]\w+|\d+)(\.\d*)?$/i.exec(digits)?.[1];
  return !!whole && BigInt(whole) !== BigInt(size);
}

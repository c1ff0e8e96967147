import { CoerceError } from "./error";
import { scale } from "./scale";

const PREFIXES = "kMGTP";

/**
 * Reads a size as bytes: `512`, `10kB` and `1.5GB` (powers of 1000), or `64KiB` and `2GiB` (of 1024),
 * in any case. A part of a byte, as in `0.1KiB`, is rounded.
 *
 * @throws {CoerceError} for anything else, and for `512m`, which could be either kind.
 */
export function toBytes(text: string): number {
  const [, amount, prefix = "", binary, byte] =
    /^(\d+(?:\.\d+)?|\.\d+) ?(?:([kmgtp])(i)?)?(b)?$/i.exec(text.trim()) ?? [];
  if (!amount || (!prefix && /\.\d*[1-9]/.test(amount))) {
    throw new CoerceError("a size", text, "write it as in 512, 10MB or 2GiB");
  }
  const power = prefix ? PREFIXES.toLowerCase().indexOf(prefix.toLowerCase()) + 1 : 0;
  // `512Mi` can only be the one kind. The reason leaves the number out, as it may be a secret.
  if (prefix && !binary && !byte) {
    const letter = PREFIXES.charAt(power - 1);
    const units = `${letter}B for powers of 1000, or ${letter.toUpperCase()}iB for powers of 1024`;
    throw new CoerceError("a size", text, `write ${units}`);
  }
  const size = Math.round(scale(amount, (binary ? 1024 : 1000) ** power));
  if (size >= 2 ** 53) throw new CoerceError("a size", text, "it is out of range");
  return size;
}

/** Bytes as `toBytes` reads them, in the unit that is shortest and exact: `1500000` is `1.5MB`. */
export function formatBytes(size: number): string {
  if (size > Number.MAX_SAFE_INTEGER) return `${size}`;
  const spellings = [...PREFIXES].flatMap((letter, at) =>
    [1000, 1024].flatMap((base) => {
      const amount = size / base ** (at + 1);
      const unit = base === 1000 ? `${letter}B` : `${letter.toUpperCase()}iB`;
      const isExact =
        /^[1-9]\d{0,8}(\.\d\d?)?$/.test(`${amount}`) && toBytes(amount + unit) === size;
      return isExact ? { amount: `${amount}`, unit } : [];
    }),
  );
  const [best] = spellings.sort((a, b) => a.amount.length - b.amount.length);
  return best ? best.amount + best.unit : `${size}`;
}

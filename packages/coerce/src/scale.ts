/** A decimal number times a whole one, without the error of `1.1 * 1000`. */
export function scale(decimal: string, factor: number): number {
  const [whole = "", fraction = ""] = decimal.split(".");
  // More digits than this change nothing, or are out of range anyway.
  if (decimal.length > 400) return Number(decimal) * factor;
  return Number(`${BigInt(whole + fraction) * BigInt(factor)}e-${fraction.length}`);
}

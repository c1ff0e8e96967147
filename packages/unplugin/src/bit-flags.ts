/** With more flags than this, a list of all their combinations would be too long to read. */
const MOST_LISTED = 4;

/**
 * Whether an enum's numbers are meant to be combined: several are single bits, and each of the others
 * combines those or is a mask. Numbers that count past 2, as 1, 2, 3 do, are an ordinary enum's.
 */
export function areBitFlags(values: number[]): boolean {
  const bits = bitsIn(values);
  const all = bits.reduce((sum, bit) => sum | bit, 0);
  const highest = Math.max(...values);
  const isCounting = highest > 2 && new Set(values).size > highest - Math.min(...values);
  const isMask = (value: number): boolean => bits.length > 2 && (value & (value + 1)) === 0;
  const fits = (value: number): boolean => (value & all) >>> 0 === value || isMask(value);
  return bits.length > 1 && !isCounting && values.every(fits);
}

/** The values with every combination of their bits, or `undefined` if those are too many. */
export function combinations(values: number[]): number[] | undefined {
  const bits = bitsIn(values);
  if (bits.length > MOST_LISTED) return undefined;
  const sums = bits.reduce((made, bit) => made.flatMap((sum) => [sum, sum + bit]), [0]);
  return [...new Set([...sums, ...values])].sort((a, b) => a - b);
}

function bitsIn(values: number[]): number[] {
  return [...new Set(values)].filter((value) => /^10*$/.test(value.toString(2)));
}

/** The most keys that a path may have. */
export const MAX_DEPTH = 64;

export function checkDepth(keys: readonly string[]): void {
  if (keys.length > MAX_DEPTH) throw new RangeError(`a path nests at most ${MAX_DEPTH} deep`);
}

/** The reader's reason for a size such as `512m` names two units, so each prefix makes a phrase. */
export function sizeReasons(
  word: (decimal: string, binary: string) => string,
): Record<string, string> {
  return Object.fromEntries(
    [..."kMGTP"].map((letter) => {
      const [decimal, binary] = [`${letter}B`, `${letter.toUpperCase()}iB`];
      const key = `write ${decimal} for powers of 1000, or ${binary} for powers of 1024`;
      return [key, word(decimal, binary)];
    }),
  );
}

/**
 * For text with no declared type: a number or boolean only where printing it gives the same text
 * back, so that nothing is lost. `007`, `1.10`, `1e3` and long IDs stay text.
 */
export function guess(text: string): string | number | boolean {
  if (text === "true" || text === "false") return text === "true";
  const value = Number(text);
  return Math.abs(value) < 2 ** 53 && String(value) === text ? value : text;
}

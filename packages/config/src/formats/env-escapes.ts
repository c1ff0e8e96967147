/** A drive, `.\`, `..\`, `~\`, `%VAR%\` or `\\server`, also as one of a list of paths. */
const PATH_START = /(?:^|;)(?:[a-z]:|\.\.?|~|%\w+%)\\|^\\\\\w/i;
/** Plain names between backslashes, of which one could be no escape: `src\lib\new`. */
const PATH_BODY = /^(?=.*\\[^nrt\\])[\p{L}\d_ .\\-]+$/u;

const ESCAPES: Record<string, string> = { n: "\n", r: "\r", '"': '"', "\\": "\\" };

/**
 * The text between double quotes in a .env file, or `undefined` for a path that would be broken.
 *
 * Writers disagree on the backslash. Most mean it as itself, except in `\n`, `\r` and `\"`. Some
 * double it, as in a shell, and that is believed only where the value itself shows it.
 */
export function readEscapes(raw: string): string | undefined {
  if (!raw.includes("\\") || isJson(raw)) return raw;
  const replace = (escapes: RegExp): string =>
    raw.replace(escapes, (_escape, letter: string) => ESCAPES[letter] as string);
  const doubled = replace(/\\([nr"\\])/g);
  const usual = replace(/\\([nr"])/g);

  const json = [doubled, usual, replace(/\\(")/g)].find(isJson);
  if (json && raw.includes('\\"')) return json;

  // With the doubled ones gone, a backslash that is left is an escape or stands for itself.
  const singles = raw.replaceAll("\\\\", "");
  const isPath = PATH_START.test(raw) || PATH_BODY.test(singles);
  if (!/\\[nr]/.test(raw)) return usual;
  if (isPath) return singles.includes("\\") || /^\\\\\w/.test(raw) ? undefined : doubled;
  return /(?<!\\)(?:\\\\)+[nr]/.test(raw) ? doubled : usual;
}

function isJson(text: string): boolean {
  try {
    return typeof JSON.parse(text) === "object";
  } catch {
    return false;
  }
}

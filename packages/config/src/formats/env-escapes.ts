/** A drive, `.\`, `..\`, `~\`, `%VAR%\` or `\\server`, also as one of a list of paths. */
const PATH_START = /(?:^|;)(?:[a-z]:|\.\.?|~|%\w+%)\\|^\\\\\w/i;
/** Plain names between backslashes, of which one could be no escape: `src\lib\new`. */
const PATH_BODY = /^(?=.*\\[^nrt\\])[\p{L}\d_ .\\-]+$/u;
/** A start that no sentence has. */
const DRIVE_START = /^[a-z]:\\/i;
/** `%NAME%` may be a template's blank. It starts a path if the name is one that a folder would have. */
const BLANK_START = /^%(?!\w*(?:DATA|PROFILE|HOME|DIR|PATH|ROOT|FILES|DRIVE|TE?MP)\d*%)\w+%\\/i;

/**
 * The text between double quotes in a .env file, or `undefined` for a path that would be broken.
 *
 * Writers disagree on the backslash. Most mean it as itself, except in `\n`, `\r` and `\"`. Some
 * double it, as in a shell, and that is believed only where the value itself shows it.
 */
export function readEscapes(raw: string): string | undefined {
  if (!raw.includes("\\") || isJson(raw)) return raw;
  if (raw.includes('\\"')) {
    const json = [unescapeDoubled(raw), unescapeUsual(raw), raw.replaceAll('\\"', '"')].find(
      isJson,
    );
    if (json) return json;
  }

  if (!/\\[nr]/.test(raw)) return unescapeUsual(raw);
  if (isWindowsPath(raw)) {
    const isDoubled = !withoutPairs(raw).includes("\\") && !/^\\\\\w/.test(raw);
    return isDoubled ? unescapeDoubled(raw) : undefined;
  }
  return /(?<!\\)(?:\\\\)+[nr]/.test(raw) ? unescapeDoubled(raw) : unescapeUsual(raw);
}

/**
 * The text with its line breaks, where `readEscapes` took it for a path but it is more likely a message.
 * In a path, a small letter goes on with the name that `\n` or `\r` starts: `.\new`.
 */
export function readAsMessage(raw: string): string | undefined {
  if (DRIVE_START.test(raw)) return undefined;
  const hasOnlyEscapes = !/\\[^nr"]/.test(raw);
  const isMessage = /\\[nr](?![\p{Ll}\d_])/u.test(raw) || (hasOnlyEscapes && BLANK_START.test(raw));
  return isMessage ? unescapeUsual(raw) : undefined;
}

export function isWindowsPath(text: string): boolean {
  return PATH_START.test(text) || PATH_BODY.test(withoutPairs(text));
}

/** With the doubled ones gone, a backslash that is left is an escape or stands for itself. */
function withoutPairs(text: string): string {
  return text.replaceAll("\\\\", "");
}

/** Plain searches: a pattern with a callback takes seconds over millions of escapes. */
function unescapeUsual(raw: string): string {
  return raw.split("\\n").join("\n").split("\\r").join("\r").split('\\"').join('"');
}

/** The usual escapes, and `\\` for one backslash. */
function unescapeDoubled(raw: string): string {
  return raw
    .split("\\\\")
    .map((part) => (part.includes("\\") ? unescapeUsual(part) : part))
    .join("\\");
}

function isJson(text: string): boolean {
  try {
    return typeof JSON.parse(text) === "object";
  } catch {
    return false;
  }
}

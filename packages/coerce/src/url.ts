import { CoerceError } from "./error";

/** A drive letter or a host and port, which `new URL` would take for a scheme. */
const LOOKALIKE = /^(\w:|[^:]*:(\d+([/?#]|$)|$))/;

/**
 * Reads an absolute URL.
 *
 * @throws {CoerceError} for the rest, and for `localhost:3000` and `C:\x`, which only look like one.
 */
export function toUrl(text: string): URL {
  try {
    const url = new URL(text);
    if (!LOOKALIKE.test(url.href)) return url;
  } catch {
    // Refused below.
  }
  throw new CoerceError("a URL", text, "write it in full, as in https://host");
}

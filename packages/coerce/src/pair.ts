import { CoerceError } from "./error";

/**
 * Splits `key=value` at the first separator. Nothing is trimmed, and the value may be empty.
 *
 * @throws {CoerceError} when there is no separator, or no key before it.
 */
export function splitPair(text: string, separator = "="): [key: string, value: string] {
  const at = text.indexOf(separator);
  if (at < 1) throw new CoerceError(`key${separator}value`, text);
  return [text.slice(0, at), text.slice(at + separator.length)];
}

import { CoerceError } from "./error";

/** Whether `toBoolean` reads this text. */
export function isBooleanWord(text: string): boolean {
  return /^(true|yes|y|on|1|false|no|n|off|0)$/i.test(text.trim());
}

/**
 * Reads `true false yes no y n on off 1 0`, in any case.
 *
 * @throws {CoerceError} for anything else.
 */
export function toBoolean(text: string): boolean {
  if (isBooleanWord(text)) return /[ty1]|on/i.test(text);
  throw new CoerceError("true or false", text);
}

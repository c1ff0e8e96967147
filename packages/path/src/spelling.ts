// An acronym ends before a capital with two small letters: `HTTP|Server`, but `IDs` and `IPv6`.
// This is text, because a literal with `\p` costs half a millisecond as soon as its file is loaded.
const WORD_BREAK = "(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|(?<=[^_])[_ ]";

/**
 * A name as a flag spells it. Dots stay.
 *
 * @example
 * kebabCase("server.orgID"); // "server.org-id"
 */
export function kebabCase(name: string): string {
  return name.replace(new RegExp(WORD_BREAK, "gu"), "-").toLowerCase();
}

/**
 * A name as an environment variable spells it.
 *
 * @example
 * envCase("server.orgID"); // "SERVER_ORG_ID"
 */
export function envCase(name: string): string {
  return kebabCase(name).replace(/[-.]/g, "_").toUpperCase();
}

/**
 * What all spellings of a name have in common: no case, and no `-`, `_` or `.`.
 *
 * @example
 * fold("Dry_Run") === fold("dry-run"); // true
 */
export function fold(name: string): string {
  return name.replace(/[-_.]/g, "").toLowerCase();
}

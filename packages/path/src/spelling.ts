// An acronym ends before a capital with two small letters: `HTTP|Server`, but `IDs` and `IPv6`.
const WORD_BREAK = /(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|(?<=[^_])[_ ]/g;

/**
 * A name as a flag spells it. Dots stay.
 *
 * @example
 * kebabCase("server.orgID"); // "server.org-id"
 */
export function kebabCase(name: string): string {
  return name
    .replace(/[^ -~]/.test(name) ? inAnyScript(WORD_BREAK) : WORD_BREAK, "-")
    .toLowerCase();
}

/** A pattern with `\p` takes over a millisecond to prepare, so only a name that needs one gets one. */
function inAnyScript({ source }: RegExp): RegExp {
  return new RegExp(source.replaceAll("a-z", "\\p{Ll}").replaceAll("A-Z", "\\p{Lu}"), "gu");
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

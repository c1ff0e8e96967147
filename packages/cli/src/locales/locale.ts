import type { Messages } from "@arglet/core";
import { de } from "./de";
import { es } from "./es";
import { fr } from "./fr";
import { ja } from "./ja";
import { pt } from "./pt";
import { zh } from "./zh";

const LANGUAGES = new Map<string, Messages>([
  ["de", de],
  ["es", es],
  ["fr", fr],
  ["ja", ja],
  ["pt", pt],
  ["zh", zh],
]);

/**
 * The wording of a language, for the `messages` option. The name may be a whole locale
 * (`pt_BR.UTF-8`), and is the user's by default. Any other language gives English, and so does
 * Traditional Chinese. All six languages are model-translated.
 *
 * @example
 * await cli(defaults, { messages: locale() });
 */
export function locale(name?: string): Messages {
  let traditional = false;
  for (const wanted of name === undefined ? usersLocales() : [name]) {
    const [language = "", ...rest] = wanted.toLowerCase().split(/[-_.@]/);
    if (["en", "c", "posix"].includes(language)) break;
    // In `zh_TW:zh`, the second is no wish for the other script.
    if (language === "zh" && rest.length) traditional = /^(hant|tw|hk|mo)$/.test(rest[0] as string);
    const messages = language === "zh" && traditional ? undefined : LANGUAGES.get(language);
    if (messages) return messages;
  }
  return {};
}

/** The user's locales, best first, in gettext's order. */
function usersLocales(): string[] {
  const [LANGUAGE, LC_ALL, LC_MESSAGES, LANG] = ["LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"].map(
    readIfAllowed,
  );
  // Windows has none of these.
  const main = LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale;
  // A script sets the C locale to get untranslated output, whatever its user prefers.
  return LANGUAGE && !/^(C|POSIX)(\.|$)/.test(main) ? LANGUAGE.split(":") : [main];
}

/** Deno would stop to ask about a variable, or throw, and a language is worth neither. */
function readIfAllowed(variable: string): string | undefined {
  const permissions = Reflect.get(globalThis, "Deno")?.permissions;
  const allowed =
    !permissions || permissions.querySync({ name: "env", variable }).state === "granted";
  return allowed ? process.env[variable] : undefined;
}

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
 * (`pt_BR.UTF-8`), and is the user's by default. Any other language gives English.
 * All six languages are model-translated.
 *
 * @example
 * await cli(defaults, { messages: locale() });
 */
export function locale(name: string = usersLocale()): Messages {
  return LANGUAGES.get(name.toLowerCase().split(/[-_.@]/, 1)[0] as string) ?? {};
}

function usersLocale(): string {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  // Windows has none of these.
  return LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale;
}

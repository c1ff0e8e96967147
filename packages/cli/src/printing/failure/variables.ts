// What a variable that nothing reads was probably meant to be.
import type { Field } from "@arglet/core";
import { closest } from "@arglet/core/internal";
import { envCase, fold } from "@arglet/path";

/** The name among `offered` that this one is a typo for. */
export function findMeantVariable(name: string, offered: readonly string[]): string | undefined {
  return (
    offered.find((meant) => fold(meant) === fold(name)) ??
    offered.find((meant) => isTypo(name.toUpperCase(), meant))
  );
}

/** Only the words that differ are compared, or `APP_DB_PORT` would be close to `APP_DB_HOST`. */
function isTypo(name: string, meant: string): boolean {
  const [typed, wanted] = [name.split(/_+/), meant.split(/_+/)];
  const without = (words: string[], others: string[]): string =>
    words.filter((word) => !others.includes(word)).join("");
  const [word, choice] = [without(typed, wanted), without(wanted, typed)];
  return !!(word && choice && closest(word, [choice]));
}

/** Kubernetes adds these for each service: `APP_SERVICE_HOST`, `APP_PORT_80_TCP` and `APP_PORT=tcp://…`. */
export function isFromCluster(name: string, value = ""): boolean {
  return (
    /_SERVICE_(HOST|PORT(_\w+)?)$|_PORT_\d+_(TCP|UDP|SCTP)(_(PROTO|PORT|ADDR))?$/.test(name) ||
    (name.endsWith("_PORT") && /^(tcp|udp|sctp):\/\//.test(value))
  );
}

/**
 * The JSON that these words of a variable's name aim at inside a field, if they lead into it. The
 * value may be a secret, so it is left out.
 *
 * @example
 * outlineJson(dbs, ["1", "PORT"]); // […,{"port":…}]
 */
export function outlineJson(field: Field, words: readonly string[]): string | undefined {
  const [first, ...rest] = words;
  if (first === undefined) return "…";
  if (field.list) {
    if (!/^\d+$/.test(first)) return undefined;
    // An index shows what was meant, even where the member is misspelt.
    const item = outlineItem(field.item, rest) ?? (field.item && "{…}");
    return item && `[${Number(first) > 0 ? "…," : ""}${item}]`;
  }
  if (field.kind !== "record") return undefined;
  // An entry's key may have several words. The shortest key leaves most of them to name a member.
  for (let length = 1; length <= words.length; length++) {
    const item = outlineItem(field.item, words.slice(length));
    if (item) return nest([words.slice(0, length).join("_").toLowerCase()], item);
  }
  return undefined;
}

function outlineItem(members: Field["item"], words: readonly string[]): string | undefined {
  if (!members) return words.length ? undefined : "…";
  for (const member of members) {
    const name = member.path ? envCase(member.path).split("_") : [];
    if (!name.every((word, at) => word === words[at])) continue;
    const value = outlineJson(member, words.slice(name.length));
    if (value) return nest(member.keys, value);
  }
  return undefined;
}

function nest(keys: readonly string[], value: string): string {
  return keys.reduceRight((inner, key) => `{${JSON.stringify(key)}:${inner}}`, value);
}

import type { Issue } from "@arglet/core";
import { closest } from "@arglet/core/internal";
import { fold } from "@arglet/path";
import type { Node } from "../../routing/model";
import type { Io } from "../../types";
import { printable } from "../terminal/text";
import { wordingOf } from "../wording";

/**
 * A warning for each of `names` that is a slip for one of this command's variables. The others pass:
 * a prefix is nobody's property, and a cluster adds names such as `APP_SERVICE_HOST`.
 */
export function variableSlips(node: Node, names: string[], env: Required<Io>["env"]): Issue[] {
  const say = wordingOf(node);
  const known = variablesOf(node.root);
  const offered = node.parser.fields.flatMap(({ env, hidden }) => (env && !hidden ? env : []));

  return names.flatMap((name): Issue | [] => {
    // Windows reads a name in any case.
    const upper = name.toUpperCase();
    if (known.some((one) => one.toUpperCase() === upper && env[one] === env[name])) return [];
    const suggestion =
      offered.find((meant) => fold(meant) === fold(name)) ??
      offered.find((meant) => isSlip(upper, meant));
    if (!suggestion) return [];
    return {
      code: "unknown-key",
      message: say("unknown variable {name}", { name: printable(name) }),
      hint: say("did you mean {suggestion}?", { suggestion }),
      origin: { kind: "env", name },
    };
  });
}

/** The variables of every command. By custom, `NAME_FILE` says where the secret `NAME` is kept. */
function variablesOf({ parser, children }: Node): string[] {
  return [
    ...parser.fields.flatMap(({ env, settings }) =>
      env && settings.secret ? [env, `${env}_FILE`] : (env ?? []),
    ),
    ...children.flatMap(variablesOf),
  ];
}

/** Only the words that differ are compared, or `APP_DB_PORT` would be close to `APP_DB_HOST`. */
function isSlip(name: string, meant: string): boolean {
  const [typed, wanted] = [name.split(/_+/), meant.split(/_+/)];
  const without = (words: string[], others: string[]): string =>
    words.filter((word) => !others.includes(word)).join("");
  const [word, choice] = [without(typed, wanted), without(wanted, typed)];
  return !!(word && choice && closest(word, [choice]));
}

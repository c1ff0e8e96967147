// Warnings of input that was aimed at the program, and that the command does not read.
import type { Field, Issue, ParseResult } from "@arglet/core";
import { listVariables, printable } from "@arglet/core/internal";
import type { Invocation, Node } from "../../routing/model";
import { type Say, wordingOf } from "../wording";
import { printWarnings } from "./print";
import { findMeantVariable, isFromCluster, outlineJson } from "./variables";

/** A variable that the command reads, with its field. */
interface Offer {
  variable: string;
  field: Field;
}

/**
 * A warning for each of `names` that is a typo for a variable, or that aims inside a list or a record.
 * The others pass, since other programs may use the same prefix.
 */
export function warnOfVariables(
  node: Node,
  names: readonly string[],
  env: Invocation["io"]["env"],
): Issue[] {
  if (!names.length) return [];
  const say = wordingOf(node);
  // By custom, `NAME_FILE` says where the value of `NAME` is kept.
  const known = (node.program.variables?.() ?? []).flatMap((name) => [name, `${name}_FILE`]);
  const offers = listVariables(node.parser).flatMap(({ name, path, isInItem }): Offer | [] => {
    if (isInItem) return [];
    const field = node.parser.fields.find((candidate) => candidate.path === path);
    return field && !field.hidden ? { variable: name, field } : [];
  });
  const offered = offers.map(({ variable }) => variable);

  return names.flatMap((name): Issue | [] => {
    // Windows reads a name in any case.
    const upper = name.toUpperCase();
    if (known.some((one) => one.toUpperCase() === upper && env[one] === env[name])) return [];
    const suggestion = findMeantVariable(name, offered);
    let hint: string | undefined;
    if (suggestion) hint = say("did you mean {suggestion}?", { suggestion });
    else if (!isFromCluster(upper, env[name])) hint = suggestJson(upper, offers, say);
    if (!hint) return [];
    const message = say("unknown variable {name}", { name: printable(name) });
    return { code: "unknown-key", message, hint, origin: { kind: "env", name } };
  });
}

function suggestJson(name: string, offers: readonly Offer[], say: Say): string | undefined {
  for (const { variable, field } of offers) {
    if (!name.startsWith(`${variable}_`)) continue;
    const words = name.slice(variable.length).split("_").filter(Boolean);
    const json = words.length ? outlineJson(field, words) : undefined;
    if (!json) continue;
    const detail = `'${printable(json)}'`;
    return say("give the whole value as JSON: {name}={detail}", { name: variable, detail });
  }
  return undefined;
}

/** A warning for each of these fields, whose file only a parent's sources would read. */
export function warnOfFiles(
  node: Node,
  paths: readonly string[],
  { origins }: ParseResult<unknown>,
): Issue[] {
  const say = wordingOf(node);
  const fields = node.parser.fields.filter(({ path }) => paths.includes(path));
  return fields.map(({ path, name: flag }) => {
    const origin = origins[path];
    const name = origin?.kind === "env" ? (origin.name ?? flag) : flag;
    const detail = node.path.join(" ");
    return {
      code: "source",
      message: say("{name} names a file that {detail} does not read", {
        name,
        detail,
      }),
      hint: say("this command has its own sources: set the values there, or with flags"),
      path,
      ...(origin && { origin }),
    };
  });
}

/** Prints that the command's function stands under a key that Arglet never calls. */
export function warnOfHandler(node: Node, key: string, io: Invocation["io"]): void {
  const say = wordingOf(node);
  const name = node.path.join(" ").trim();
  const message = say("{name} does nothing, since its {detail} is never called", {
    name,
    detail: key,
  });
  const hint = say("the program must rename {detail} to run", { detail: key });
  printWarnings({ route: { node }, io }, [{ code: "unknown-key", message, hint }]);
}

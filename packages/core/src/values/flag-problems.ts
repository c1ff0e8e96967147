// Arguments that name no field, or that were probably meant to name another.
import { isLetter, spell } from "../issues/names";
import { report } from "../issues/report";
import { didYouMean, meant } from "../issues/suggest";
import { excerpt } from "../issues/text";
import type { Cell, Field, Schema, Step } from "../model";
import { findLong } from "../tokens/resolve";
import { findFlag, flagsOf } from "../tokens/table";
import { isSwitch } from "../tokens/take";
import type { Problem } from "../types/issue";

/** An error where unknown arguments are errors. Elsewhere, only one that aims inside a list is worth a warning. */
export function reportUnknown(root: Cell, step: Step): void {
  const { token, masked: text = step.text } = step;
  const { schema } = root.run;
  if (token.kind === "positional" && schema.strict) {
    report(root, step, {
      code: "unexpected-argument",
      message: "unexpected argument {text}",
      text,
    });
  } else if (token.kind === "option") {
    const advice = adviseOnIndex(schema, token.name) ?? (schema.strict && suggestFlag(root, step));
    if (!advice) return;
    const problem: Problem = { code: "unknown-flag", message: "unknown flag {name}", ...advice };
    report(root, step, problem, !schema.strict);
  }
}

/** The argument up to its `=`. All of it is compared, since `-port` is more likely a typo than a cluster. */
function typedName({ run }: Cell, { token }: Step): string {
  return (run.argv[token.index] as string).split("=", 1)[0] as string;
}

function suggestFlag(root: Cell, step: Step): Partial<Problem> {
  const { run } = root;
  const typed = typedName(root, step);
  const positive = typed.replace(/^--no-/, "");
  const flag = meant(run, positive, () => flagsOf(run.schema).filter(({ field }) => field.type));
  const negation = flag && positive !== typed && takesNegation(flag.field) ? "no-" : "";
  return didYouMean(flag && spell(negation + flag.name));
}

function takesNegation(field: Field): boolean {
  return isSwitch(field) || field.kind === "count" || Object(field.settings).clearable;
}

/** Other tools write an index as `--servers[1].port`, and add an item by `--tags.-` or `--tags[]`. */
function adviseOnIndex(schema: Schema, name: string): Partial<Problem> | undefined {
  const dotted = name.replace(/\[([^[\]]+)\]/g, ".$1");
  if (dotted !== name && findLong(schema, dotted)) return didYouMean(`--${excerpt(dotted)}`);
  const list = dotted.replace(/(\.[-_]*|\[\])$/, "");
  const found = list !== dotted && findLong(schema, list);
  if (!found || Array.isArray(found) || !found.field.list) return undefined;
  const hint = "repeat {suggestion} for each item, or give an index after a dot";
  return { hint, suggestion: `--${excerpt(list)}` };
}

/** Where `-f` takes a value, `-fix` gives it `ix`, though the program may have the flag `--fix`. */
export function warnOfSingleDash(cell: Cell, step: Step): void {
  const { token, text, end } = step;
  const isShort = token.kind === "option" && token.rawName[1] !== "-";
  if (!isShort || token.inlineValue || !text || (end > token.index && !step.words)) return;
  const { schema } = cell.run;
  const name = typedName(cell, step);
  const long = findFlag(schema.at?.(token.index) ?? schema, name.slice(1));
  if (!long || Array.isArray(long) || isLetter(long.name) || !long.field.type) return;
  const problem: Problem = {
    code: "ambiguous-flag",
    message: "{name} is read as {detail} with a value",
    isVariant: true,
    name,
    detail: token.rawName,
    ...didYouMean(spell(long.name)),
  };
  report(cell, step, problem, true);
}

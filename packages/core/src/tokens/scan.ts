import { Lexer } from "@arglet/tokenizer";
import { isLetter, spell } from "../fields/names";
import { didYouMean } from "../issues/suggest";
import { excerpt } from "../issues/text";
import type { Run, Schema, Step } from "../model";
import { findShort, notSettable, resolveLong } from "./resolve";
import { MISSING_VALUE, take } from "./take";

/** The hyphens, dashes and minus sign that word processors put in place of `--`. */
const PASTED_DASH = /^[\u2010-\u2015\u2212]+-?([^=]+)/;

/** Turns the arguments into steps: which field each token names, and which words it takes. */
export function scan(run: Run): void {
  const { schema, steps } = run;
  const lexer = new Lexer(run.argv, (digit) => !!findShort(schema, digit));
  let skip = schema.options.skipOperands ?? 0;
  // The last flag, if it is unknown or refused and may have left its value behind.
  let mistake: Step | undefined;

  for (let token = lexer.next(); token; token = lexer.next()) {
    const step: Step = {
      token,
      end: 0,
      slot: undefined,
      text: undefined,
      negated: false,
      problem: undefined,
      doubtful: !!mistake && (token.kind === "positional" || mistake.problem === MISSING_VALUE),
      value: undefined,
    };
    let flag = token.kind === "option";
    if (token.kind === "option") {
      step.text = token.value;
      if (token.name.length + 1 < token.rawName.length) resolveLong(schema, step, token.name);
      else step.slot = findShort(schema, token.name);
    } else if (token.kind === "positional") {
      step.text = token.value;
      flag = !lexer.stopped && readAsFlag(schema, step, token.value);
      if (!flag && skip-- > 0) step.skipped = true;
      else if (!flag && schema.options.stopEarly) lexer.stopped = true;
    }

    const { slot } = step;
    if (slot?.read && !step.problem) (slot.take ?? take)(step, lexer, run);
    else if (flag) {
      // The rest of a cluster may be this letter's value, so it is not read as more flags.
      step.text ??= lexer.attached();
      if (slot) step.problem ??= notSettable(slot);
    }
    step.end = lexer.index;
    mistake = flag && (!slot || step.problem) && step.text === undefined ? step : undefined;
    steps.push(step);
  }
  schema.placeOperands?.(schema, steps);
  schema.conceal?.(schema, steps);
}

/** A word with no dashes is a flag under `dashless`, and so is one that has the wrong dashes. */
function readAsFlag(schema: Schema, step: Step, word: string): boolean {
  const pasted = PASTED_DASH.exec(word)?.[1];
  if (!pasted && !schema.options.dashless) return false;

  const [typed = ""] = word.split("=", 1);
  const name = pasted ?? typed;
  const short = pasted && isLetter(name) && findShort(schema, name);
  if (short) step.slot = short;
  else if (!resolveLong(schema, step, name)) return false;

  step.text = typed === word ? undefined : word.slice(typed.length + 1);
  if (pasted) {
    step.problem = {
      code: "pasted-dash",
      message: "{name} starts with a typographic dash",
      name: excerpt(typed),
      ...didYouMean(excerpt(spell(name))),
    };
  }
  return true;
}

import { Lexer, type Token } from "@arglet/tokenizer";
import { flagOf, isLetter, spell } from "../issues/names";
import { didYouMean } from "../issues/suggest";
import { excerpt } from "../issues/text";
import type { Schema, Step } from "../model";
import { notSettable, resolveLong } from "./resolve";
import { findShort } from "./table";

/** The hyphens, dashes and minus sign that word processors put in place of `--`. */
const PASTED_DASH = /^[\u2010-\u2015\u2212]+-?([^=]+)/;

/**
 * Turns the arguments into steps: which field each token names, and which words it takes.
 * It reads no value, and calls none of the author's functions.
 */
export function scan(schema: Schema, argv: readonly string[]): Step[] {
  const steps: Step[] = [];
  const lexer = new Lexer(argv, (digit) => !!findShort(schema, digit));
  let operandsToSkip = schema.options.skipOperands ?? 0;
  // The last flag, if it is unknown or refused and may have left its value behind.
  let mistake: Step | undefined;

  for (let token = lexer.next(); token; token = lexer.next()) {
    const step = createStep(token, mistake);
    const names = schema.at?.(token.index) ?? schema;
    let isFlag = token.kind === "option";
    if (token.kind === "option") {
      step.text = token.value;
      const isLong = token.rawName.length === "--".length + token.name.length;
      if (isLong) resolveLong(names, step, token.name);
      else step.flag = findShort(names, token.name);
    } else if (token.kind === "positional") {
      step.text = token.value;
      isFlag = !lexer.stopped && readAsFlag(names, step, token.value);
      if (!isFlag && operandsToSkip > 0) {
        step.skipped = true;
        operandsToSkip--;
      } else if (!isFlag && schema.options.stopEarly) lexer.stopped = true;
    }

    const field = step.flag?.field;
    step.field = field;
    if (field?.type && !step.problem) field.stages.take(step, lexer, schema);
    else if (isFlag) {
      // The rest of a cluster may be this letter's value, so it is not read as more flags.
      step.text ??= lexer.attached();
      if (field) step.problem ??= notSettable(field, flagOf);
    }
    schema.secrets?.take(step, lexer, schema);
    step.end = lexer.index;
    const isRefused = isFlag && (!field || !!step.problem);
    mistake = isRefused && step.text === undefined ? step : undefined;
    steps.push(step);
  }
  schema.placeOperands?.(schema, steps);
  schema.secrets?.conceal(schema, steps);
  return steps;
}

/** @param mistake The flag before it, if that was refused and may have left its value behind. */
function createStep(token: Token, mistake: Step | undefined): Step {
  return {
    token,
    end: 0,
    flag: undefined,
    field: undefined,
    text: undefined,
    negated: false,
    problem: undefined,
    followsMistake:
      !!mistake && (token.kind === "positional" || mistake.problem?.code === "missing-value"),
    cell: undefined,
    value: undefined,
  };
}

/** A word with no dashes is a flag under `dashless`, and so is one that has the wrong dashes. */
function readAsFlag(schema: Schema, step: Step, word: string): boolean {
  const pasted = PASTED_DASH.exec(word)?.[1];
  if (!pasted && !schema.options.dashless) return false;

  const [typed = ""] = word.split("=", 1);
  const name = pasted ?? typed;
  if (pasted && isLetter(name)) step.flag = findShort(schema, name);
  if (!step.flag && !resolveLong(schema, step, name)) return false;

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

import type { Lexer } from "@arglet/tokenizer";
import { toText } from "../data";
import { report } from "../issues/report";
import { excerpt } from "../issues/text";
import type { Cell, Field, Schema, Step } from "../model";
import { maskStart } from "../secrecy/mask";
import { isSwitch } from "../tokens/take";
import { type Constant, checkTypes, itemsOf } from "./items";
import {
  ANYTHING,
  type Checks,
  FORMAT,
  isOption,
  type KindIs,
  settingsOf,
  type Traits,
  type WhenSimple,
} from "./setting";

export interface BareSettings<F extends Traits = Traits> {
  /**
   * The value when the flag stands alone. Another value must be attached (`--inspect=9230`), unless
   * `arity` is `[0, 1]`. `true` suits any type, and makes the flag a switch or a value.
   */
  bare?: WhenSimple<
    F,
    KindIs<F, "option">,
    Constant<F["item"] | F["text"], F["list"]>,
    "only an option's flag can stand alone for a value"
  >;
}

export const BARE: Checks<BareSettings> = {
  bare: {
    shape: ANYTHING,
    suits: isOption,
    declare: (field, value) => checkTypes(field, "bare", itemsOf(field, value)),
  },
};

/** Takes the value that is attached or, where it is optional, the next word if that can be one. */
export function takeOptional(step: Step, lexer: Lexer, { isCommand }: Schema): void {
  const field = step.field as Field;
  if (settingsOf(field).arity !== undefined) {
    step.text ??= lexer.attached();
    if (step.text === undefined && !isCommand?.(lexer.index + 1)) step.text = lexer.value();
  } else if (!isSwitch(field)) step.text ??= lexer.attached();
}

export function standsAlone({ text, negated, words }: Step): boolean {
  return text === undefined && !negated && !words?.length;
}

/** `--host 0.0.0.0` was probably meant as `--host=0.0.0.0`, if nothing else takes the word or it is a choice. */
export function warnOfDetached(cell: Cell, step: Step): void {
  const { steps } = cell.run;
  const next = steps[steps.indexOf(step) + 1];
  if (next?.token.kind !== "positional" || next.skipped || next.problem) return;
  const { choices, [FORMAT]: format } = settingsOf(cell.field);
  const isChoice =
    !cell.field.secret && !!choices?.some((one) => (format?.write ?? toText)(one) === next.text);
  // With no flag, the word is an operand. With one, it is that flag under `dashless`.
  if (next.flag || (next.field && !isChoice)) return;
  const problem = {
    code: "detached-boolean",
    message: "{name} is followed by {detail}, which would be an operand",
    hint: isChoice ? "write it as {name}={detail}" : "write it as {name}=…",
    detail: next.masked ?? excerpt(maskStart(next.token.value)),
  } as const;
  report(cell, step, problem, true);
}

// What happens to the value of a field with settings, in order. Each step does what a plain default's
// does, unless a setting says otherwise. `count` and `record` replace a few steps with their own.
import type { Lexer } from "@arglet/tokenizer";
import { validate } from "../checks/validate";
import type { Cell, Field, Input, Schema, Stages, Step } from "../model";
import { isSwitch, takeValue } from "../tokens/take";
import { evaluateUse, finishValue, merge, offerValue, readText } from "../values/plain";
import { readItem } from "../values/read";
import { readCounted, readWords, takeWords } from "./arity";
import { standsAlone, takeAttached } from "./bare";
import { checkRequired, warnDeprecated } from "./checks";
import { applyRemovals, offerBeneath, takeRemoval, useRemoval } from "./clearable";
import { constantOf } from "./items";
import { limit } from "./limits";
import { readWith } from "./reading";
import { keepLastOfEach, mergeRepeated } from "./repeat";
import { noteSecret, takeDashedSecret } from "./secret";
import { settingsOf } from "./setting";
import { readShortcut, takeShortcut } from "./shortcuts";

export const CONFIGURED: Stages = {
  findInside: () => undefined,
  take,
  read,
  use,
  offer,
  finish: (cell) => check(cell, finishValue(cell)),
};

export function take(step: Step, lexer: Lexer, schema: Schema): void {
  const field = step.field as Field;
  const { clearable, arity, bare, allowDash } = settingsOf(field);
  if (step.flag?.shortcut) takeShortcut(step, lexer, schema);
  else if (clearable && step.negated) takeRemoval(step, lexer, schema);
  else if (arity !== undefined) takeWords(step, lexer, field);
  else if (bare !== undefined && !step.negated) takeAttached(step, lexer, field);
  else {
    if (allowDash && !step.negated && !isSwitch(field)) step.text ??= lexer.value(true);
    takeValue(step, lexer, schema);
  }
  if (field.secret) takeDashedSecret(step, lexer, schema);
}

export function read(cell: Cell, text: string, _input: Input, reader = readText): unknown {
  const { field, run } = cell;
  const { parse } = settingsOf(field);
  if (field.secret) noteSecret(run, text);
  const item = parse ? readWith(parse, text, run) : reader(cell, text);
  limit(field, item, text);
  return item;
}

export function use(cell: Cell, step: Step): void {
  const { clearable, repeat } = settingsOf(cell.field);
  if (clearable && step.negated && cell.field.list) useRemoval(cell, step);
  else if (cell.input && repeat && repeat !== "unique")
    mergeRepeated(cell, step, evaluate(cell, step));
  else merge(cell, step, evaluate(cell, step));
}

function evaluate(cell: Cell, step: Step): unknown {
  const { field } = cell;
  const { bare, clearable } = settingsOf(field);
  if (step.flag?.shortcut) return readShortcut(step, step.flag.shortcut.value);
  if (clearable && step.negated) return "";
  if (bare !== undefined && standsAlone(step)) return constantOf(field, bare);
  if (step.words) return readWords(cell, step, step.words);
  // An operand is one item, whatever commas it has.
  if (field.label && field.list) return [readItem(cell, step.text, step)];
  return evaluateUse(cell, step);
}

function offer(cell: Cell, raw: unknown, input: Input): void {
  const { clearable, arity } = settingsOf(cell.field);
  if (clearable && offerBeneath(cell, raw, input)) return;
  offerValue(cell, raw, input, arity === undefined ? undefined : readCounted);
}

/** The second half of `finish`: what is done to the value that the layers leave. */
export function check(cell: Cell, merged: unknown): unknown {
  const { clearable, repeat, deprecated, required, validate: validator } = settingsOf(cell.field);
  let value = clearable ? applyRemovals(cell, merged) : merged;
  if (repeat === "unique") value = keepLastOfEach(value);
  if (deprecated) warnDeprecated(cell, deprecated);
  if (required) checkRequired(cell, value);
  return validator ? validate(cell, validator, value) : value;
}

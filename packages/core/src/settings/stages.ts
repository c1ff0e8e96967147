// What happens to the value of a field with settings, in order. Each step does what a plain default's
// does, unless a setting says otherwise. `count`, `list` and `record` replace a few steps with their own.
import { toBoolean } from "@arglet/coerce";
import type { Lexer } from "@arglet/tokenizer";
import { catchUpOnVariables, isSet } from "../cells";
import { validate } from "../checks/validate";
import type { Data } from "../data";
import type { Cell, Field, Input, Schema, Stages, Step } from "../model";
import { secretsIn } from "../secrecy/search";
import { noteSecret } from "../secrecy/sensitivity";
import { isSwitch, takeBooleanWord, takeValue } from "../tokens/take";
import { evaluateUse, findInList, finishValue, merge, offerValue, readText } from "../values/plain";
import { readItem } from "../values/read";
import { readCounted, readWords, takeWords } from "./arity";
import { standsAlone, takeOptional, warnOfDetached } from "./bare";
import { checkRequired, validateItems, warnDeprecated } from "./checks";
import { applyRemovals, offerBeneath, takeRemoval, useRemoval } from "./clearable";
import { constantOf, isSwitchOrValue } from "./items";
import { limit } from "./limits";
import { readWith } from "./reading";
import { keepLastOfEach, mergeRepeated } from "./repeat";
import { resolveRest } from "./resolve";
import { FORMAT, settingsOf, VALIDATE_ITEM } from "./setting";
import { readShortcut, takeShortcut } from "./shortcuts";

export const CONFIGURED: Stages = {
  findInside: findInList,
  take,
  read,
  use,
  offer,
  finish,
};

export function take(step: Step, lexer: Lexer, schema: Schema): void {
  const field = step.field as Field;
  const { clearable, arity, bare, allowDash } = settingsOf(field);
  if (step.flag?.shortcut) takeShortcut(step, lexer, schema);
  else if (clearable && step.negated) takeRemoval(step, lexer, schema);
  else if (step.negated && isSwitchOrValue(field)) takeBooleanWord(step, lexer, schema);
  else if (arity !== undefined && field.list) takeWords(step, lexer, schema);
  else if (bare !== undefined && !step.negated) takeOptional(step, lexer, schema);
  else {
    if (allowDash && !step.negated && !isSwitch(field)) step.text ??= lexer.value(true);
    takeValue(step, lexer, schema);
  }
}

export function read(cell: Cell, text: string, input: Input, reader = readText): unknown {
  const { field, run } = cell;
  const { parse, resolve, [FORMAT]: format } = settingsOf(field);
  if (isSwitchOrValue(field) && /^(true|false)$/i.test(text)) return toBoolean(text);
  if (field.secret) noteSecret(run, text);
  const item = parse ? readWith(parse, text, run) : format ? format.read(text) : reader(cell, text);
  limit(field, item, text);
  const value = resolve
    ? readWith(() => resolve(item as never, input.layer as never), text, run)
    : item;
  if (parse) cell.parsedFrom = (cell.parsedFrom ?? new Map()).set(value, text);
  return value;
}

export function use(cell: Cell, step: Step): void {
  const { clearable, repeat } = settingsOf(cell.field);
  if (clearable && step.negated && cell.field.list) useRemoval(cell, step);
  else if (isSet(cell) && repeat && repeat !== "unique")
    mergeRepeated(cell, step, evaluate(cell, step));
  else merge(cell, step, evaluate(cell, step));
}

function evaluate(cell: Cell, step: Step): unknown {
  const { field } = cell;
  const { arity, bare, clearable } = settingsOf(field);
  if (step.flag?.shortcut) return readShortcut(step, step.flag.shortcut.value);
  if (clearable && step.negated) return "";
  if (bare !== undefined && standsAlone(step)) {
    if (arity === undefined) warnOfDetached(cell, step);
    return constantOf(field, bare);
  }
  if (step.words) return readWords(cell, step, step.words);
  // An operand is one item, whatever commas it has.
  if (field.label && field.list) return [readItem(cell, step.text as string, step)];
  return evaluateUse(cell, step);
}

function offer(cell: Cell, data: Data, input: Input): void {
  const { field } = cell;
  const { clearable, arity, [FORMAT]: format } = settingsOf(field);
  if (clearable && offerBeneath(cell, data, input)) return;
  if (arity !== undefined && field.list) offerValue(cell, data, input, readCounted);
  // Text is JSON in a flag or a variable, but inside a structure it is just text.
  else if (field.takesData && input.place) offerValue(cell, data, input, format?.readData);
  else offerValue(cell, data, input);
}

export function finish(cell: Cell, given?: unknown, mergeLayers = finishValue): unknown {
  const { field, run } = cell;
  const {
    clearable,
    resolve,
    repeat,
    deprecated,
    required,
    validate: validator,
    [VALIDATE_ITEM]: ofItem,
    [FORMAT]: format,
  } = settingsOf(field);
  catchUpOnVariables(cell);
  if (clearable) applyRemovals(cell, given);
  // A getter or a validator in a default's item may quote it before the value is whole.
  if (field.secret) noteSecret(run, secretsIn(field, field.default));
  let value = mergeLayers(cell, given);
  if (field.secret) noteSecret(run, secretsIn(field, value));
  if (resolve) value = resolveRest(cell, resolve, value);
  if (repeat === "unique") value = keepLastOfEach(value);
  if (deprecated) warnDeprecated(cell, deprecated);
  if (required) checkRequired(cell, value, given);
  if (ofItem) value = validateItems(cell, ofItem, value);
  // To JSON, `null` is a value like any other.
  const isValue = value !== undefined && (value !== null || (format?.readData && cell.input));
  return validator && isValue ? validate(cell, validator, value) : value;
}

import { isBooleanWord } from "@arglet/coerce";
import type { Lexer } from "@arglet/tokenizer";
import type { Field, Schema, Step } from "../model";
import type { Problem } from "../types/issue";

/** A word that follows was refused for its dash, and `=` is the way to give such a value. */
export function missingValue(lexer: Lexer): Problem {
  const hint = lexer.peek(true) && "write it as {name}=…";
  return { code: "missing-value", message: "{name} requires a value", hint };
}

export const INVALID_NEGATION: Problem = {
  code: "invalid-negation",
  message: "{name} is only valid for boolean options",
};

export const UNEXPECTED_VALUE: Problem = {
  code: "unexpected-value",
  message: "{name} takes no value",
};

/** Whether a field's flag stands alone. */
export function isSwitch(field: Field): boolean {
  return field.type === "boolean" && !field.list && field.kind === "option";
}

/** How a flag takes its value, unless a setting says otherwise. */
export function takeValue(step: Step, lexer: Lexer, schema: Schema): void {
  if (isSwitch(step.field as Field)) takeBooleanWord(step, lexer, schema);
  else if (step.negated) step.problem = INVALID_NEGATION;
  else {
    step.text ??= lexer.value();
    if (step.text === undefined) step.problem = missingValue(lexer);
  }
}

/** `--watch false` turns the switch off, unless that word could be an operand. */
export function takeBooleanWord(step: Step, lexer: Lexer, schema: Schema): void {
  if (step.text !== undefined || schema.options.stopEarly) return;
  const word = lexer.peek() ?? "";
  // Beside operands, `yes` or `1` is more likely one of them.
  const isValue = schema.takesOperands ? /^(true|false)$/i.test(word) : isBooleanWord(word);
  if (!word || !isValue) return;
  step.text = lexer.value();
  if (couldBeOperand(schema, lexer.index)) {
    step.problem = {
      code: "detached-boolean",
      message: "{name} is followed by {detail}, which would be an operand",
      hint: "write it as {name}={detail}",
      detail: word,
    };
  }
}

/** In a command with no positionals, only the name of a command is an operand. */
function couldBeOperand({ takesOperands, isCommand, fields }: Schema, index: number): boolean {
  if (!takesOperands) return false;
  return !isCommand || isCommand(index) || fields.some(({ kind }) => kind === "positional");
}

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
  const { stopEarly, wordAfterSwitch } = schema.options;
  if (step.text !== undefined || (stopEarly && wordAfterSwitch !== "value")) return;
  const word = lexer.peek() ?? "";
  // Beside operands, `yes` or `1` is more likely one of them.
  const hasOperands = schema.takesOperands || stopEarly;
  const isValue = hasOperands ? /^(true|false)$/i.test(word) : isBooleanWord(word);
  if (!word || !isValue) return;
  const isAmbiguous = couldBeOperand(schema, lexer.index + 1);
  // yargs and minimist give no value to `--no-watch` either.
  if (isAmbiguous && wordAfterSwitch && (wordAfterSwitch === "operand" || step.negated)) return;
  step.text = lexer.value();
  if (isAmbiguous && !wordAfterSwitch) {
    step.problem = {
      code: "detached-boolean",
      message: "{name} is followed by {detail}, which would be an operand",
      hint: "write it as {name}={detail}",
      detail: word,
    };
  }
}

/** In a command with no positionals, only the name of a command is an operand. */
function couldBeOperand(schema: Schema, index: number): boolean {
  const { takesOperands, isCommand, commandsAt = [], fields, options } = schema;
  if (!takesOperands && !options.stopEarly) return false;
  if (!isCommand || isCommand(index)) return true;
  // The way to the command was found with this word as a value.
  if (options.wordAfterSwitch && commandsAt.some((at) => at > index)) return false;
  return !!options.stopEarly || fields.some(({ kind }) => kind === "positional");
}

import { isBooleanWord } from "@arglet/coerce";
import type { Lexer } from "@arglet/tokenizer";
import type { Problem } from "../issues/issue";
import type { Run, Schema, Slot, Step } from "../model";

export const MISSING_VALUE: Problem = {
  code: "missing-value",
  message: "{name} requires a value",
  hint: "write it as {name}=…",
};

export const INVALID_NEGATION: Problem = {
  code: "invalid-negation",
  message: "{name} is only valid for boolean options",
};

/** Whether a field's flag stands alone. */
export function isSwitch(slot: Slot): boolean {
  return slot.type === "boolean" && !slot.list && slot.kind === "option";
}

/** How a flag takes its value, unless a setting says otherwise. */
export function take(step: Step, lexer: Lexer, run: Run): void {
  if (isSwitch(step.slot as Slot)) takeBooleanWord(step, lexer, run);
  else if (step.negated) step.problem = INVALID_NEGATION;
  else {
    step.text ??= lexer.value();
    if (step.text === undefined) step.problem = MISSING_VALUE;
  }
}

/** `--watch false` turns the switch off, unless that word could be an operand. */
export function takeBooleanWord(step: Step, lexer: Lexer, { schema }: Run): void {
  const word = step.text === undefined ? lexer.peek() : undefined;
  if (word !== undefined && isValue(word, schema)) {
    step.text = lexer.value();
    if (schema.takesOperands) step.problem = detached(word);
  }
}

function isValue(word: string, { options, takesOperands }: Schema): boolean {
  return !options.stopEarly && (takesOperands ? /^(true|false)$/i.test(word) : isBooleanWord(word));
}

function detached(detail: string): Problem {
  const message = "{name} is followed by {detail}, which would be an operand";
  return { code: "detached-boolean", message, hint: "write it as {name}={detail}", detail };
}

import { toBoolean } from "@arglet/coerce";
import { isPlainObject } from "@arglet/path";
import type { Lexer } from "@arglet/tokenizer";
import type { Field, Schema, Step } from "../model";
import { createFlag } from "../tokens/table";
import { INVALID_NEGATION, isSwitch, takeBooleanWord, UNEXPECTED_VALUE } from "../tokens/take";
import { type Constant, checkTypes, constantOf, itemsOf } from "./items";
import { checkName } from "./names";
import { type Checks, hasFlag, type KindIs, type Traits, type WhenSimple } from "./setting";

type Stored<F extends Traits> =
  | Constant<F["item"] | F["text"], F["list"]>
  | (F["list"] extends true ? never : Extract<F["fallback"], null | undefined>);

export interface ShortcutSettings<F extends Traits = Traits> {
  /** More switches, each storing a constant. A boolean's can be negated; on a list they append. */
  shortcuts?: WhenSimple<
    F,
    KindIs<F, "option" | "count">,
    Readonly<Record<string, Stored<F>>>,
    "only an option or a count has shortcuts"
  >;
}

export const SHORTCUTS: Checks<ShortcutSettings> = {
  shortcuts: {
    shape: { expects: "an object of names and values", accepts: isPlainObject },
    suits: (field) => hasFlag(field) && !field.item && field.kind !== "record",
    declare(field, values, schema) {
      for (const [name, value] of Object.entries(values)) {
        checkName(field, name);
        checkTypes(field, "shortcuts", itemsOf(field, value));
        schema.extraFlags.push(createFlag(name, field, false, { value }));
      }
    },
  },
};

/** A shortcut for `true` or `false` is itself a switch: `--commit=no` is `--no-commit`. */
function isNegatable(step: Step): boolean {
  return isSwitch(step.field as Field) && typeof step.flag?.shortcut?.value === "boolean";
}

export function takeShortcut(step: Step, lexer: Lexer, schema: Schema): void {
  if (isNegatable(step)) takeBooleanWord(step, lexer, schema);
  else if (step.negated) step.problem = INVALID_NEGATION;
  else if (step.text !== undefined) step.problem = UNEXPECTED_VALUE;
}

export function readShortcut(step: Step, value: unknown): unknown {
  if (!isNegatable(step)) return constantOf(step.field as Field, value);
  const isOn = toBoolean(step.text ?? "true") !== step.negated;
  return isOn ? value : !value;
}

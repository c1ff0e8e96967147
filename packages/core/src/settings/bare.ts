import type { Lexer } from "@arglet/tokenizer";
import type { Field, Step } from "../model";
import { isSwitch } from "../tokens/take";
import { type Constant, checkTypes, itemsOf } from "./items";
import { ANYTHING, type Checks, isOption, type KindIs, type Traits, type When } from "./setting";

export interface BareSettings<F extends Traits = Traits> {
  /** The value when the flag stands alone. A value must then be attached: `--inspect=9230`. */
  bare?: When<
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

export function takeAttached(step: Step, lexer: Lexer, field: Field): void {
  if (!isSwitch(field)) step.text ??= lexer.attached();
}

export function standsAlone({ text, negated, words }: Step): boolean {
  return text === undefined && !negated && !words?.length;
}

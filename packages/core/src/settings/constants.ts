import { toBoolean } from "@arglet/coerce";
import { isPlainObject } from "@arglet/path";
import { copy } from "../fields/copy";
import { DefinitionError } from "../issues/errors";
import type { Slot } from "../model";
import { INVALID_NEGATION, isSwitch, take, takeBooleanWord } from "../tokens/take";
import { evaluate } from "../values/arguments";
import { itemsOf } from "./items";
import { checkTypes } from "./limits";
import { checkName } from "./names";
import { UNEXPECTED_VALUE } from "./problems";
import { ANYTHING, hasFlag, isField, isOption, type Setting } from "./setting";
import { addVariant } from "./variant";

export const defaultValue: Setting<unknown> = {
  shape: ANYTHING,
  suits: isField,
  apply(slot, value) {
    // A count and the rest always have a value.
    if (value === undefined && (slot.kind === "count" || slot.kind === "rest")) return;
    const record = slot.kind === "record";
    const isWhole = record ? isPlainObject(value) : !slot.list || Array.isArray(value);
    if (!isWhole && value !== null && value !== undefined) {
      throw new DefinitionError(slot.path, `"default" must be ${record ? "an object" : "a list"}`);
    }
    checkTypes(slot, "default", itemsOf(slot, value));
    slot.default = copy(value, slot.path);
  },
};

export const bare: Setting<unknown> = {
  shape: ANYTHING,
  suits: isOption,
  apply(slot, value) {
    const constant = constantOf(slot, "bare", value);
    const { take: takeWords = take, evaluate: read = evaluate } = slot;
    slot.take = (step, lexer, run) => {
      if (step.negated || slot.settings.arity !== undefined) takeWords(step, lexer, run);
      else if (!isSwitch(slot)) step.text ??= lexer.attached();
    };
    slot.evaluate = (step, run) =>
      step.text === undefined && !step.negated && !step.words?.length
        ? constant()
        : read(step, run);
  },
};

export const shortcuts: Setting<Record<string, unknown>> = {
  shape: {
    expects: "an object of names and values",
    accepts: isPlainObject,
  },
  suits: (slot) => hasFlag(slot) && slot.kind !== "record",
  apply(slot, values, schema) {
    for (const [name, value] of Object.entries(values)) {
      checkName(slot, name);
      const constant = constantOf(slot, "shortcuts", value);
      const flag: Partial<Slot> = { name, evaluate: constant, take: takeNothing };
      if (isSwitch(slot) && typeof value === "boolean") {
        flag.take = takeBooleanWord;
        flag.evaluate = ({ text = "true", negated }) => (toBoolean(text) !== negated) === value;
      }
      addVariant(schema, slot, flag);
    }
  },
};

const takeNothing: NonNullable<Slot["take"]> = (step) => {
  if (step.negated) step.problem = INVALID_NEGATION;
  else if (step.text !== undefined) step.problem = UNEXPECTED_VALUE;
};

/** Gives a fresh copy of an author's value each time. For a list, one item is a list of one. */
function constantOf(slot: Slot, setting: string, value: unknown): () => unknown {
  const items = itemsOf(slot, value);
  checkTypes(slot, setting, items);
  return () => copy(slot.list ? items : value, slot.path);
}

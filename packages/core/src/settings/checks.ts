import { findStepFor, hasFailed, itemOf } from "../cells";
import { refuseAsync, validate } from "../checks/validate";
import { inputForPart, report, reportMissing } from "../issues/report";
import type { Cell } from "../model";
import type { Validator } from "../types/validator";
import { BOOLEAN, type Checks, type IsLeaf, isLeaf, type Traits, type When } from "./setting";

/** The settings that check the value of a field. */
export interface CheckSettings<
  F extends Traits = Traits,
  Value = never,
  Required = boolean,
  Output = unknown,
> {
  /** It must come from a flag, the environment or a source. */
  required?:
    | (Required & When<IsLeaf<F>, boolean, "a group is always there: require its fields">)
    | undefined;
  /** Checks the final value: a function, or a Standard Schema, whose output replaces the value. */
  validate?: Validator<Value, Output> | undefined;
  /** Warn when it is used, with this advice. */
  deprecated?: When<
    IsLeaf<F>,
    boolean | string,
    "a group is never used by itself: deprecate its fields"
  >;
}

export const CHECKS: Checks<CheckSettings> = {
  required: { shape: BOOLEAN, suits: isLeaf },
  validate: {
    shape: {
      expects: "a function or a Standard Schema",
      accepts: (value) => typeof value === "function" || "~standard" in Object(value),
    },
    suits: (field) => isLeaf(field) || !!field.members,
    declare(field, validator) {
      // These two say so beforehand. Any other is found out when it returns a promise.
      const { async, [Symbol.toStringTag]: tag } = Object(validator);
      if (async === true || tag === "AsyncFunction") refuseAsync(field);
    },
  },
  deprecated: {
    shape: {
      expects: "true, false or a message",
      accepts: (value) => typeof value === "string" || BOOLEAN.accepts(value),
    },
    suits: isLeaf,
  },
};

/** `given` is what a default item has for it, which counts as a layer's value does. */
export function checkRequired(cell: Cell, value: unknown, given: unknown): void {
  if ((!cell.input && given === undefined) || value == null) reportMissing(cell);
}

/** Checks each item of a list by the `validate` of the field that was given to `list`. */
export function validateItems(cell: Cell, validator: Validator<never>, items: unknown): unknown {
  if (hasFailed(cell) || !Array.isArray(items)) return items;
  const checked = items.map((item, index) => {
    const itemCell = itemOf(cell, index, [{ ...cell.field, path: "", list: false }]);
    itemCell.input ??= findStepFor(cell, item) ?? (cell.input && inputForPart(cell, cell.input));
    return validate(itemCell, validator, item);
  });
  return hasFailed(cell) ? [] : checked;
}

export function warnDeprecated(cell: Cell, advice: true | string): void {
  if (!cell.input) return;
  const problem = { code: "deprecated", message: "{name} is deprecated" } as const;
  const hint = advice === true ? {} : { hint: "{detail}", detail: advice };
  report(cell, cell.input, { ...problem, ...hint }, true);
}

// A plain list of objects, or of lists, is a sample: its items show what an item is.
import { isPlainObject } from "@arglet/path";
import { BRAND } from "../brand";
import { innerCells } from "../cells";
import { DefinitionError } from "../issues/errors";
import { reportMissing } from "../issues/report";
import type { Cell } from "../model";
import { finishValue, PLAIN } from "../values/plain";
import { type Declaration, isDeclaration } from "./declaration";

const NO_ONE_TYPE = "its values show no one type";

/**
 * The declaration of what these values have in common. They are data, not defaults, so it has none.
 * It is required, unless one of them is missing.
 *
 * @throws {DefinitionError} if they show no one type: here, or when the result is declared.
 */
export function declarationFromSample(values: unknown[]): Declaration {
  const present = presentValues(values);
  const [first] = present;
  const isRequired = present.length === values.length;
  let base = first;
  if (Array.isArray(first)) base = presentValues(present.flat());
  else if (isPlainObject(first)) {
    const keys = new Set(present.flatMap((value) => Object.keys(value as object)));
    base = Object.fromEntries(
      [...keys].map((key) => [
        key,
        declarationFromSample(present.map((value) => Object(value)[key])),
      ]),
    );
  }
  return {
    base,
    [BRAND](field) {
      const isSettable = !!(field.type ?? field.members) && field.key !== "__proto__";
      if (!isSettable) throw new DefinitionError(field.path, NO_ONE_TYPE);
      field.default = values.includes(null) ? null : undefined;
      // The setting is only for help and schemas. `finish` reports a value that is missing.
      if (isRequired && field.path) field.settings = { required: true };
      field.stages = {
        ...PLAIN,
        finish(cell, given) {
          const hasValue = given != null || isTouched(cell);
          // Of a required group, it is the members that are reported as missing.
          if (hasValue || (isRequired && field.members)) return finishValue(cell, given);
          if (isRequired) reportMissing(cell);
          return field.default;
        },
      };
    },
  };
}

/** The values that are neither `null` nor `undefined`. They must be data, and all of one kind. */
function presentValues(values: unknown[]): unknown[] {
  const present = values.filter((value) => value != null);
  const isData = present.every((value) => typeof value !== "function" && !isDeclaration(value));
  if (!isData || new Set(present.map(kindName)).size > 1)
    throw new DefinitionError("", NO_ONE_TYPE);
  return present;
}

function kindName(value: unknown): string {
  return isPlainObject(value) ? "group" : Object.prototype.toString.call(value);
}

/** Whether a layer has given anything for this cell, or for one inside it. */
function isTouched(cell: Cell): boolean {
  return !!cell.failed || cell.value != null || !!cell.items || innerCells(cell).some(isTouched);
}

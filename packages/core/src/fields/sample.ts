// A plain list of objects, or of lists, is a sample: its items show what an item is.
import { isPlainObject } from "@arglet/path";
import { BRAND } from "../brand";
import { innerCells } from "../cells";
import { reportMissing } from "../issues/report";
import type { Cell } from "../model";
import { finishValue, PLAIN } from "../values/plain";
import { type Declaration, isDeclaration } from "./declaration";

/**
 * The declaration of what these values have in common. They are data, not defaults, so it has none.
 * It must be given, unless one of them is missing. Declaring it throws if they show no one type.
 */
export function sampleOf(values: unknown[]): Declaration {
  const present = presentOf(values);
  const [first] = present;
  const isDue = present.length === values.length;
  let base = first;
  if (Array.isArray(first)) base = presentOf(present.flat());
  else if (isPlainObject(first)) {
    const keys = new Set(present.flatMap((value) => Object.keys(value as object)));
    base = Object.fromEntries(
      [...keys].map((key) => [key, sampleOf(present.map((value) => Object(value)[key]))]),
    );
  }
  return {
    base,
    [BRAND](field) {
      if (!(field.type ?? field.members) || field.key === "__proto__") throw values;
      field.default = values.includes(null) ? null : undefined;
      // Only for those who describe it: the stages below do the asking.
      if (isDue && field.path) field.settings = { required: true };
      field.stages = {
        ...PLAIN,
        finish(cell, given) {
          if (given != null || isTouched(cell) || (isDue && field.members))
            return finishValue(cell, given);
          if (isDue) reportMissing(cell);
          return field.default;
        },
      };
    },
  };
}

function presentOf(values: unknown[]): unknown[] {
  const present = values.filter((value) => value != null);
  const kinds = new Set(
    present.map((value) => `${{}.toString.call(value)}${isPlainObject(value)}`),
  );
  if (
    kinds.size > 1 ||
    present.some((value) => typeof value === "function" || isDeclaration(value))
  )
    throw values;
  return present;
}

function isTouched(cell: Cell): boolean {
  return cell.failed || (cell.value ?? cell.items) != null || innerCells(cell).some(isTouched);
}

import { CoerceError, toNumber } from "@arglet/coerce";
import type { Cell, Stages } from "../model";
import { CONFIGURED, read, take, use } from "../settings/stages";
import { UNEXPECTED_VALUE } from "../tokens/take";
import { merge } from "../values/plain";
import { readItem } from "../values/read";
import { declaration } from "./declaration";
import type { FixedField, FixedSettings } from "./signature";

/**
 * A flag that counts its uses. `--verbose=3` sets the count, and `--no-verbose` resets it.
 *
 * @example
 * arglet({ verbose: count({ short: "v" }) }); // -vvv: { verbose: 3 }
 */
export function count<Output = never>(
  settings?: FixedSettings<"count", number, false, Output>,
): FixedField<"count", number, false, Output> {
  return declaration(0, settings, (field) => {
    field.kind = "count";
    field.stages = COUNTING;
  });
}

const COUNTING: Stages = /* @__PURE__ */ Object.assign({}, CONFIGURED, {
  take(step, lexer, schema) {
    if (step.flag?.shortcut) take(step, lexer, schema);
    else if (step.negated && step.text !== undefined) step.problem = UNEXPECTED_VALUE;
  },
  read: (cell, text, input) => read(cell, text, input, readCount),
  use(cell, step) {
    const { flag, text, negated } = step;
    const previous = (cell.value ?? cell.field.default) as number;
    if (flag?.shortcut) use(cell, step);
    // Going past `max` is one mistake, however far.
    else if (cell.failed && text === undefined) merge(cell, step, previous);
    else merge(cell, step, readItem(cell, text ?? `${negated ? 0 : previous + 1}`, step));
  },
} satisfies Partial<Stages>);

function readCount(_cell: Cell, text: string): number {
  const value = toNumber(text);
  if (Number.isInteger(value) && value >= 0) return value;
  throw new CoerceError("a count", text);
}

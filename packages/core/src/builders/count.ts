import { CoerceError, toNumber } from "@arglet/coerce";
import type { Slot } from "../model";
import { UNEXPECTED_VALUE } from "../settings/problems";
import type { CountBuilder } from "../types/builder";
import { declaration } from "./declaration";

/**
 * A flag that counts its uses. `--verbose=3` sets the count, and `--no-verbose` resets it.
 *
 * @example
 * arglet({ verbose: count({ short: "v" }) }); // -vvv: { verbose: 3 }
 */
export const count: CountBuilder = (settings) => declaration(0, settings, setUpCount);

function setUpCount(slot: Slot): void {
  slot.kind = "count";
  slot.read = (text) => {
    const value = toNumber(text);
    if (Number.isInteger(value) && value >= 0) return value;
    throw new CoerceError("a count", text);
  };
  slot.take = (step) => {
    if (step.negated && step.text !== undefined) step.problem = UNEXPECTED_VALUE;
  };
  slot.evaluate = ({ text, negated }, run) => {
    const previous = (run.values[slot.index] ?? slot.default) as number;
    // Going past `max` is one mistake, however far.
    if (run.failed[slot.index] && text === undefined) return previous;
    return slot.read?.(text ?? `${negated ? 0 : previous + 1}`, run);
  };
}

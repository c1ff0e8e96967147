import { typeOf } from "@arglet/coerce";
import { invalid, problemOf, report } from "../issues/report";
import type { Input, Run, Slot } from "../model";
import { readText } from "./arguments";

/**
 * Takes a variable's or a source's value, unless a higher layer has set the field. It is read
 * either way: a bad value that is overridden today would be an error tomorrow, so it is a warning.
 */
export function offer(input: Input, raw: unknown, run: Run): void {
  const slot = input.slot as Slot;
  const overridden = !!run.inputs[slot.index];
  try {
    input.value = decode(slot, raw, run);
    if (overridden) return;
    run.values[slot.index] = input.value;
    run.inputs[slot.index] = input;
  } catch (thrown) {
    report(run, input, problemOf(thrown, input), overridden);
  }
}

function decode(slot: Slot, raw: unknown, run: Run): unknown {
  // `null` stands for "no value" only where the field's type has room for that.
  if (raw === null && (slot.default ?? null) === null) return slot.default;
  return slot.list && Array.isArray(raw)
    ? raw.map((item) => slot.read?.(textOf(item), run))
    : readText(slot, textOf(raw), run);
}

/** A typed value goes back to text, so that one reader, with its limits, serves every layer. */
export function textOf(raw: unknown): string {
  const type = typeOf(raw);
  if (type) return type === "date" ? String((raw as Date).toJSON()) : String(raw);
  throw invalid("a single value", raw === null ? "null" : Array.isArray(raw) ? "[…]" : "{…}");
}

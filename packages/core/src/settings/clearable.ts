import { copy } from "../fields/copy";
import { problemOf, report } from "../issues/report";
import type { Run, Slot } from "../model";
import { take } from "../tokens/take";
import { evaluate, merge, readText } from "../values/arguments";
import { offer } from "../values/layers";
import { identityOf } from "./items";
import { noteOf } from "./notes";
import { UNEXPECTED_VALUE } from "./problems";
import { BOOLEAN, isOption, type Setting } from "./setting";

export const clearable: Setting<boolean> = {
  shape: BOOLEAN,
  suits: (slot) =>
    isOption(slot) &&
    (slot.list
      ? typeof slot.settings.repeat !== "function"
      : slot.type === "string" && !slot.settings.choices),
  apply(slot, wanted) {
    if (!wanted) return;
    const { take: takeValue = take, evaluate: read = evaluate } = slot;
    slot.take = (step, lexer, run) => {
      const { takesOperands, options } = run.schema;
      if (!step.negated) takeValue(step, lexer, run);
      else if (!slot.list) step.problem = step.text === undefined ? undefined : UNEXPECTED_VALUE;
      // As after a switch, the next word belongs to the flag if it could go nowhere else.
      else if (!takesOperands && !options.stopEarly && !options.dashless)
        step.text ??= lexer.value();
    };
    slot.evaluate = (step, run) => {
      if (!step.negated) return read(step, run);
      return slot.list ? readText(slot, step.text ?? "", run) : "";
    };
    if (slot.list) allowRemovals(slot);
  },
};

/** Removals are noted and carried out at the end, when the layers under the flags are known. */
interface Removals {
  /** For each removed item, how many items the flags had added by then. */
  before: Map<unknown, number>;
  /** Whether the first use was a removal, which edits the list beneath instead of replacing it. */
  edits?: boolean;
  beneath?: unknown;
}

function allowRemovals(slot: Slot): void {
  const { merge: append = merge, offer: offerList = offer, finish } = slot;
  const removalsOf = (run: Run): Removals => noteOf(run, slot, () => ({ before: new Map() }));

  slot.merge = (previous, step, run) => {
    if (!step.negated) return append(previous, step, run);
    const removals = removalsOf(run);
    if (step.text === undefined) {
      removals.before.clear();
      removals.edits = false;
      return [];
    }
    removals.edits ??= !previous;
    const items = (previous ?? []) as unknown[];
    for (const item of step.value as unknown[]) removals.before.set(identityOf(item), items.length);
    return items;
  };

  slot.offer = (input, raw, run, decode) => {
    const removals = removalsOf(run);
    if (!removals.edits || removals.beneath) return offerList(input, raw, run, decode);
    try {
      removals.beneath = decode(slot, raw, run) ?? [];
    } catch (thrown) {
      report(run, input, problemOf(thrown, input));
    }
  };

  slot.finish = (value, run) => {
    const { before, edits, beneath = copy(slot.default, slot.path) } = removalsOf(run);
    let items = value;
    if (before.size && run.inputs[slot.index]) {
      const kept = ((edits && beneath) || []) as unknown[];
      items = [
        ...kept.filter((item) => !before.has(identityOf(item))),
        ...(value as unknown[]).filter((item, at) => at >= (before.get(identityOf(item)) ?? 0)),
      ];
    }
    return finish ? finish(items, run) : items;
  };
}

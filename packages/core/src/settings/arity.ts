import type { Problem } from "../issues/issue";
import type { Slot } from "../model";
import { INVALID_NEGATION, MISSING_VALUE } from "../tokens/take";
import type { FieldSettings } from "../types/field";
import { readText } from "../values/arguments";
import { offer } from "../values/layers";
import { isOption, type Setting } from "./setting";

type Arity = NonNullable<FieldSettings["arity"]>;

export type Range = readonly [min: number, max: number];

export function rangeOf(value: Arity): Range {
  return typeof value === "number" ? [value, value] : value;
}

/** Whether some uses of the flag could give this many words. */
export function fitsUses(count: number, [min, max]: Range): boolean {
  return count >= Math.max(1, Math.ceil(count / max)) * min;
}

export const arity: Setting<Arity> = {
  shape: {
    expects: "a count, or [min, max]",
    accepts(value) {
      const [min, max] = Array.isArray(value) ? value : [value, value];
      const isCount = (count: number): boolean => Number.isInteger(count) && count >= 0;
      return isCount(min) && (isCount(max) || max === Infinity) && max >= Math.max(min, 1);
    },
  },
  suits: (slot) => isOption(slot) && slot.list,
  apply(slot, value) {
    const [min, max] = rangeOf(value);
    const { allowDash, bare, separator } = slot.settings;
    const detail = min === max ? `${min}` : max === Infinity ? `${min}+` : `${min}-${max}`;
    const wrongCount: Problem = {
      code: "wrong-count",
      message: "{name} takes {detail} values",
      detail,
    };

    slot.take = (step, lexer) => {
      if (step.negated) {
        step.problem = INVALID_NEGATION;
        return;
      }
      step.text = lexer.attached() ?? step.text;
      const words = step.text ? [step.text] : [];
      step.words = words;
      // `--list=` is the empty list, as it is for every list.
      if (step.text === "") return;
      // Dashes are allowed only in the words that are due, or nothing could follow the flag.
      const dash = (): boolean => !!allowDash && words.length < min;
      while (words.length < max && lexer.peek(dash()) !== undefined) {
        words.push(lexer.value(dash()) as string);
      }
      if (words.length >= min) return;
      if (words.length) step.problem = wrongCount;
      else if (bare === undefined) step.problem = MISSING_VALUE;
    };
    // Counting words would mean little if each could hold several items, so they are split only on request.
    slot.evaluate = ({ words = [] }, run) =>
      words.flatMap((word) => (separator ? readText(slot, word, run) : [slot.read?.(word, run)]));
    // Other layers have no words to count, but they must hold as many items as some uses would give.
    slot.offer = (input, raw, run, decode) =>
      offer(input, raw, run, (field: Slot) => {
        const items = decode(field, raw, run) as unknown[] | null;
        const count = items?.length ?? 0;
        if (!separator && count && !fitsUses(count, [min, max])) throw wrongCount;
        return items;
      });
  },
};

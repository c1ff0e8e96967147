import type { Lexer } from "@arglet/tokenizer";
import { type Data, textData } from "../data";
import { Refusal, report } from "../issues/report";
import type { Cell, Field, Input, Run, Schema, Step } from "../model";
import { INVALID_NEGATION, missingValue } from "../tokens/take";
import type { Problem } from "../types/issue";
import { readItem, readValue } from "../values/read";
import {
  type And,
  BOOLEAN,
  type Checks,
  isOption,
  type KindIs,
  settingsOf,
  type Traits,
  type Unsuited,
  type WhenSimple,
} from "./setting";

export type Range = readonly [min: number, max: number];

export interface AritySettings<F extends Traits = Traits> {
  /**
   * How many words a list takes with each use: `2` or `[1, Infinity]`. For a single value with `bare`,
   * `[0, 1]` makes the next word its value.
   */
  arity?: WhenSimple<
    F,
    KindIs<F, "option">,
    true extends F["list"]
      ? number | Range
      : readonly [min: 0, max: 1] | Unsuited<"a single value can only be optional: [0, 1]">,
    "only an option's flag counts its words"
  >;
  /**
   * For a list whose `arity` is a range. With `true`, `--skip=a b` takes only `a` (or the range's minimum),
   * as in commander. With `false` it takes `b` too, as in yargs. Left out, it takes `b`, with a warning
   * if that leaves the positionals empty.
   */
  endsWhenAttached?: WhenSimple<
    F,
    And<KindIs<F, "option">, F["list"]>,
    boolean,
    "only a list's flag takes several words"
  >;
}

export const ARITY: Checks<AritySettings> = {
  arity: {
    shape: {
      expects: "a count, or [min, max]",
      accepts(value) {
        const [min, max] = Array.isArray(value) ? value : [value, value];
        const isCount = (count: number): boolean => Number.isInteger(count) && count >= 0;
        return isCount(min) && (isCount(max) || max === Infinity) && max >= Math.max(min, 1);
      },
    },
    suits(field) {
      const { arity, bare } = settingsOf(field);
      const isOptional = Array.isArray(arity) && arity[0] === 0 && arity[1] === 1;
      return isOption(field) && (field.list || (bare !== undefined && isOptional));
    },
  },
  endsWhenAttached: {
    shape: BOOLEAN,
    suits: (field) => isOption(field) && field.list && Array.isArray(settingsOf(field).arity),
  },
};

export function rangeOf(field: Field): Range {
  const arity = settingsOf(field).arity as number | Range;
  return typeof arity === "number" ? [arity, arity] : arity;
}

/** How many words a use takes at least, once it has one. */
export function fewestWords(field: Field): number {
  return Math.max(rangeOf(field)[0], 1);
}

/** Whether some uses of the flag could give this many words. */
export function fitsUses(count: number, [min, max]: Range): boolean {
  const fewestUses = Math.max(1, Math.ceil(count / max));
  return count >= fewestUses * min;
}

function wrongCount([min, max]: Range): Problem {
  let detail = `${min}-${max}`;
  if (min === max) detail = `${min}`;
  else if (max === Infinity) detail = `${min}+`;
  return { code: "wrong-count", message: "{name} takes {detail} values", detail };
}

export function takeWords(step: Step, lexer: Lexer, { commandsAt }: Schema): void {
  const field = step.field as Field;
  if (step.negated) {
    step.problem = INVALID_NEGATION;
    return;
  }
  const { allowDash, bare, endsWhenAttached } = settingsOf(field);
  const [min, most] = rangeOf(field);
  step.text = lexer.attached() ?? step.text;
  const max = endsWhenAttached && step.text ? fewestWords(field) : most;
  const words = step.text ? [step.text] : [];
  step.words = words;
  // `--list=` is the empty list, as it is for every list.
  if (step.text === "") return;
  // Dashes are allowed only in the words that are required, or nothing could follow the flag.
  const allowsDash = (): boolean => !!allowDash && words.length < min;
  while (words.length < max && lexer.peek(allowsDash()) !== undefined) {
    if (words.length >= min && commandsAt?.includes(lexer.index + 1)) break;
    words.push(lexer.value(allowsDash()) as string);
  }
  if (words.length >= min) return;
  if (words.length) step.problem = wrongCount([min, max]);
  else if (bare === undefined) step.problem = missingValue(lexer);
}

/** Whether `--skip=a f.md` went on past its attached value, and no operand is left for the positionals. */
export function mayHaveTakenOperands({ fields, steps }: Run, step: Step): boolean {
  const { field, words, text } = step;
  if (!field || !words || !text || words.length <= fewestWords(field)) return false;
  const isPositional = (one: Field | undefined): boolean => one?.kind === "positional";
  return (
    settingsOf(field).endsWhenAttached === undefined &&
    fields.some(isPositional) &&
    !steps.some((other) => isPositional(other.field))
  );
}

const TOOK_OPERANDS: Problem = {
  code: "wrong-count",
  message: "{name} also takes the words after its attached value",
  isVariant: true,
  hint: "put operands before {name}, or write a space between {name} and its first value",
};

/** Counting words would mean little if each could hold several items, so they are split only on request. */
export function readWords(cell: Cell, step: Step, words: string[]): unknown[] {
  const { separator } = settingsOf(cell.field);
  if (mayHaveTakenOperands(cell.run, step)) report(cell, step, TOOK_OPERANDS, true);
  return words.flatMap((word) =>
    separator ? readValue(cell, textData(word), step) : [readItem(cell, word, step)],
  );
}

/** Other layers have no words to count, but they must hold as many items as some uses would give. */
export function readCounted(cell: Cell, data: Data, input: Input): unknown {
  const items = readValue(cell, data, input) as unknown[] | null | undefined;
  const range = rangeOf(cell.field);
  if (items?.length && !settingsOf(cell.field).separator && !fitsUses(items.length, range)) {
    throw new Refusal(wrongCount(range));
  }
  return items;
}

import { toData } from "../data";
import { DefinitionError } from "../issues/errors";
import { Refusal, rejection } from "../issues/report";
import type { Cell, Step } from "../model";
import type { Whole } from "../types/config";
import { readSingle } from "../values/read";
import { identityOf } from "../values/same";
import { itemsOf } from "./items";
import {
  type Checks,
  FORMAT,
  type IsAnyField,
  isOption,
  type KindIs,
  settingsOf,
  type Traits,
  type Unsuited,
  type WhenSimple,
} from "./setting";

type Fold<F extends Traits, Value = Whole<F["kind"], F["item"], F["list"]>> =
  true extends IsAnyField<F>
    ? (previous: never, next: never) => unknown
    : (previous: Value, next: Value) => Value;

export interface RepeatSettings<F extends Traits = Traits> {
  /** What a second use does. Under `"unique"`, a repeated item moves to the end. */
  repeat?: WhenSimple<
    F,
    KindIs<F, "option">,
    | "error"
    | (true extends F["list"] ? "unique" : Unsuited<"only a list has items to keep unique">)
    | Fold<F>,
    "only an option says what a second use does"
  >;
}

export const REPEAT: Checks<RepeatSettings> = {
  repeat: {
    shape: {
      expects: '"error", "unique" or a function',
      accepts: (value) => value === "error" || value === "unique" || typeof value === "function",
    },
    suits: isOption,
    declare({ list, path }, policy) {
      if (policy === "unique" && !list)
        throw new DefinitionError(path, 'repeat: "unique" needs a list');
    },
  },
};

/** A use after the first, under `"error"` or a function. */
export function mergeRepeated(cell: Cell, step: Step, value: unknown): void {
  const { repeat, parse, [FORMAT]: format } = settingsOf(cell.field);
  step.value = value;
  if (typeof repeat !== "function") {
    if (cell.failed) return;
    throw new Refusal({ code: "repeated", message: "{name} may be given only once" });
  }
  let folded: unknown;
  try {
    folded = repeat(cell.value as never, value as never);
  } catch (thrown) {
    throw new Refusal(rejection(cell.run, thrown));
  }
  // Reading it back applies the limits. What `parse` made has no text to read.
  for (const item of parse ? [] : itemsOf(cell.field, folded)) {
    readSingle(cell, toData(format ? format.write(item) : item), step);
  }
  cell.value = folded;
}

export function keepLastOfEach(items: unknown): unknown {
  if (!Array.isArray(items)) return items;
  const last = new Map(items.map((item, index) => [identityOf(item), index]));
  return items.filter((item, index) => last.get(identityOf(item)) === index);
}

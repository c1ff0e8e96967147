import type { Lexer } from "@arglet/tokenizer";
import { type Data, textData } from "../data";
import { refuse } from "../issues/report";
import type { Cell, Field, Input, Schema, Step } from "../model";
import { UNEXPECTED_VALUE } from "../tokens/take";
import { copy } from "../values/copy";
import { withExpansion } from "../values/notes";
import { readValue } from "../values/read";
import { identityOf } from "../values/same";
import {
  type And,
  BOOLEAN,
  type Checks,
  isOption,
  type KindIs,
  settingsOf,
  type Traits,
  type WhenSimple,
} from "./setting";

export interface ClearableSettings<F extends Traits = Traits> {
  /** `--no-out` empties a string or a list, and `--no-tag=x` removes an item. */
  clearable?: WhenSimple<
    F,
    And<KindIs<F, "option">, F["list"] | (string extends F["item"] ? true : false)>,
    boolean,
    "only a list, or text with no choices, can be emptied"
  >;
}

export const CLEARABLE: Checks<ClearableSettings> = {
  clearable: {
    shape: BOOLEAN,
    suits(field) {
      const { repeat, choices } = settingsOf(field);
      const canBeEmpty = field.list
        ? typeof repeat !== "function"
        : field.type === "string" && !choices;
      return isOption(field) && canBeEmpty;
    },
  },
};

/** Removals are noted and carried out at the end, when the layers under the flags are known. */
interface Removals {
  /** For each removed item, how many items the flags had added by then. */
  before: Map<unknown, number>;
  /** Whether the first use was a removal, which edits the list beneath instead of replacing it. */
  edits: boolean;
  beneath?: unknown;
}

const removalsByCell = /* @__PURE__ */ new WeakMap<Cell, Removals>();

export function takeRemoval(step: Step, lexer: Lexer, { takesOperands, options }: Schema): void {
  if (!(step.field as Field).list) {
    if (step.text !== undefined) step.problem = UNEXPECTED_VALUE;
  } else if (!takesOperands && !options.stopEarly && !options.dashless) {
    // As after a switch, the next word belongs to the flag if it could go nowhere else.
    step.text ??= lexer.value();
  }
}

/** `--no-tag` empties a list, and `--no-tag=x` notes a removal. */
export function useRemoval(cell: Cell, step: Step): void {
  if (step.text === undefined) {
    removalsByCell.delete(cell);
    step.value = [];
    cell.value = [];
    return;
  }
  step.value = readValue(cell, textData(step.text), step);
  const removals = removalsByCell.get(cell) ?? { before: new Map(), edits: !cell.value };
  removalsByCell.set(cell, removals);
  cell.value ??= [];
  for (const item of step.value as unknown[]) {
    removals.before.set(identityOf(item), (cell.value as unknown[]).length);
  }
}

/** Takes a lower layer's list if the flags are waiting to edit one. Tells whether they were. */
export function offerBeneath(cell: Cell, data: Data, outer: Input): boolean {
  const removals = removalsByCell.get(cell);
  if (!removals?.edits || removals.beneath) return false;
  const input = withExpansion(cell, data, outer);
  try {
    removals.beneath = readValue(cell, data, input) ?? [];
  } catch (thrown) {
    refuse(cell, input, thrown);
  }
  return true;
}

/** It comes before an index is applied, which counts the items that are left. */
export function applyRemovals(cell: Cell, fallback = cell.field.default): void {
  const removals = removalsByCell.get(cell);
  if (!removals?.before.size || !cell.input) return;
  const { before, edits } = removals;
  const beneath = edits ? (removals.beneath ?? copy(fallback, cell.field.path) ?? []) : [];
  const kept = (beneath as unknown[]).filter((item) => !before.has(identityOf(item)));
  // A removal takes out only what was added before it.
  const added = (cell.value as unknown[]).filter(
    (item, index) => index >= (before.get(identityOf(item)) ?? 0),
  );
  cell.value = [...kept, ...added];
}

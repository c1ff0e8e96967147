// What happens to the value of a plain default, in order. `settings/stages.ts` builds on each step.

import { readerOf, toBoolean, type ValueType } from "@arglet/coerce";
import { cellOf } from "../cells";
import { refuse } from "../issues/report";
import type { Cell, Input, Stages, Step } from "../model";
import { takeValue } from "../tokens/take";
import { copy } from "./copy";
import { readValue } from "./read";

export const PLAIN: Stages = {
  findInside: () => undefined,
  take: takeValue,
  read: readText,
  use: (cell, step) => merge(cell, step, evaluateUse(cell, step)),
  offer: offerValue,
  finish: finishValue,
};

export function readText(cell: Cell, text: string): unknown {
  return readerOf(cell.field.type as ValueType)(text);
}

/** The value of one use of a flag. A switch's is text too, so that `parse` and the limits see it. */
export function evaluateUse(cell: Cell, step: Step): unknown {
  const { list, stages } = cell.field;
  return list ? readValue(cell, textOfUse(step), step) : stages.read(cell, textOfUse(step), step);
}

export function textOfUse({ text, negated }: Step): string {
  if (text !== undefined && !negated) return text;
  return (text === undefined || toBoolean(text)) === negated ? "false" : "true";
}

/** The last scalar wins. A list's first use replaces the default, and later uses append. */
export function merge(cell: Cell, step: Step, value: unknown): void {
  step.value = value;
  if (!cell.field.list) cell.value = value;
  else if (!cell.value) cell.value = (value as unknown[]).slice();
  else for (const item of value as unknown[]) (cell.value as unknown[]).push(item);
}

/**
 * A value that a higher layer overrides is read all the same: a bad one would be an error on the
 * day the override goes, so it is a warning.
 */
export function offerValue(cell: Cell, raw: unknown, input: Input, read = readValue): void {
  const overridden = !!cell.input;
  try {
    const value = read(cell, raw, input);
    if (overridden) return;
    cell.value = value;
    cell.input = input;
  } catch (thrown) {
    refuse(cell, input, thrown, overridden);
  }
}

/** What the layers gave, or else a copy of the default. A group is a fresh object of its members'. */
export function finishValue(cell: Cell): unknown {
  const { field, run } = cell;
  if (!field.members) return cell.input ? cell.value : copy(field.default, field.path);
  // The copy has every key already, so even `__proto__` is assigned as an own key.
  const group: Record<string, unknown> = { ...(field.default as object) };
  for (const member of field.members) {
    const inner = run.cells[member.index];
    // Most members are plain: they have a value, or else the copy has their default already.
    if (member.stages !== PLAIN || (!inner?.input && typeof member.default === "object")) {
      group[member.key] = member.stages.finish(cellOf(run, member));
    } else if (inner?.input) group[member.key] = inner.value;
  }
  return group;
}

// What happens to the value of a plain default, in order. `settings/stages.ts` builds on each step.

import { readerOf, toBoolean, type ValueType } from "@arglet/coerce";
import { cellOf, isSet } from "../cells";
import { type Data, textData } from "../data";
import { refuse } from "../issues/report";
import type { Cell, Field, Flag, Input, Stages, Step } from "../model";
import { takeValue } from "../tokens/take";
import { copy } from "./copy";
import { applyGetters } from "./getters";
import { findInItem, finishItems } from "./items";
import { withExpansion } from "./notes";
import { readValue } from "./read";

export const PLAIN: Stages = {
  findInside: findInList,
  take: takeValue,
  read: readText,
  use: (cell, step) => merge(cell, step, evaluateUse(cell, step)),
  offer: offerValue,
  finish: finishValue,
};

/** `0` or `0.port`, after the name of a list. */
export function findInList(field: Field, path: string): Flag | undefined {
  const [, index, rest] = /^(\d+)(?:\.(.+))?$/s.exec(path) ?? [];
  if (!index || !field.list || !field.type) return undefined;
  // One plain item is read as its list reads it, and nothing else is done to it.
  const stages = { ...PLAIN, read: field.stages.read };
  const fields = field.item?.fields ?? [{ ...field, path: "", list: false, stages }];
  return findInItem(field, fields, +index, rest);
}

export function readText({ field: { type } }: Cell, text: string): unknown {
  return type === "string" ? text : readerOf(type as ValueType)(text);
}

/** The value of one use of a flag. A switch's is text too, so that `parse` and the limits see it. */
export function evaluateUse(cell: Cell, step: Step): unknown {
  return readValue(cell, textData(flagText(step)), step);
}

export function flagText({ text, negated }: Step): string {
  if (text !== undefined && !negated) return text;
  return (text === undefined || toBoolean(text)) === negated ? "false" : "true";
}

/** The last scalar wins. A list's first use replaces the default, and later uses append. */
export function merge(cell: Cell, step: Step, value: unknown): void {
  step.value = value;
  cell.valueFrom = step;
  if (!cell.field.list) cell.value = value;
  else if (!cell.value) cell.value = (value as unknown[]).slice();
  else for (const item of value as unknown[]) append(cell, item);
}

/** In `--tags=a --tags.1=b --tags=c`, the index has added an item, and `c` comes after it. */
function append({ field, value, items = {} }: Cell, item: unknown): void {
  const list = value as unknown[];
  // A list of shapes has skipped such places already, since its items are cells.
  for (
    let next = items[list.length];
    next && !field.item && !next.failed;
    next = items[list.length]
  ) {
    delete items[list.length];
    list.push(next.value);
  }
  list.push(item);
}

export function offerValue(target: Cell, data: Data, outer: Input, read = readValue): void {
  const cell = outer.depth && isSet(target) ? overridden(target) : target;
  const input = withExpansion(cell, data, outer);
  // A later flag replaces the list that an earlier one gave inside an item.
  if (cell.value) cell.value = cell.items = undefined;
  try {
    cell.value = read(cell, data, input);
    cell.input ??= input;
    cell.valueFrom = input;
  } catch (thrown) {
    refuse(cell, input, thrown);
  }
}

/**
 * A stand-in for a cell that a higher layer has set. What it is offered is read all the same: a bad
 * value would be an error on the day the override goes, so its issues are warnings.
 */
export function overridden(cell: Cell): Cell {
  return { ...cell, items: undefined, run: { ...cell.run, issues: cell.run.warnings } };
}

/** What the layers gave, or else a copy of the default. A group is a fresh object of its members'. */
export function finishValue(cell: Cell, given?: unknown): unknown {
  const { field } = cell;
  if (field.members) return finishGroup(cell, field.members, given as Values | undefined);
  const fallback = given === undefined ? field.default : given;
  if (cell.items) return finishItems(cell, fallback);
  return cell.input ? cell.value : copy(fallback, field.path);
}

type Values = Record<string, unknown>;

function finishGroup(cell: Cell, members: readonly Field[], given: Values | undefined): Values {
  const { field, run } = cell;
  // The copy has every key already, so even `__proto__` is assigned as an own key.
  const group: Values = { ...(field.default as object), ...given };
  for (const member of members) {
    const { key, stages } = member;
    if (member.follow) continue;
    const touched = run.cells[member.index];
    // A plain scalar that nothing has touched is in the copy already.
    if (touched || given || stages !== PLAIN || typeof member.default === "object") {
      const value = stages.finish(touched ?? cellOf(run, member), given?.[key]);
      if (value !== undefined || key in group) group[key] = value;
    }
  }
  if (members.some(({ follow }) => follow)) applyGetters(cell, group, given);
  return group;
}

// The items of a list, where a dot path reaches them or they have fields of their own.
import { cellOf, hasFailed, innerCells, itemOf } from "../cells";
import { report } from "../issues/report";
import type { Cell, Field, Flag, Input } from "../model";
import { findLong, NOT_SETTABLE } from "../tokens/resolve";
import { createFlag } from "../tokens/table";
import { copy } from "./copy";

/** The flag for one item, or for what `rest` names inside it. */
export function findInItem(
  container: Field,
  fields: Field[],
  key: string | number,
  rest?: string,
): Flag | undefined {
  const [root] = fields as [Field];
  let flag: Flag | undefined = createFlag("", root);
  if (rest)
    flag = root.members
      ? (findLong(container.item as never, rest) as Flag)
      : root.stages.findInside(root, rest);
  const inner = flag;
  return (
    inner?.field && {
      ...inner,
      container,
      reach(run, step) {
        const cell = cellOf(run, container);
        const item = itemOf(cell, key, fields);
        cell.input = step;
        if (rest) item.input = step;
        return inner.reach?.(item.run, step) ?? item.run;
      },
    }
  );
}

/** Puts the items' final values into the list that the layers leave. It is whole, or it is the default. */
export function finishItems(cell: Cell, fallback: unknown): unknown {
  const { run, value } = cell;
  const list = (value ?? copy(fallback, "") ?? []) as unknown[];
  const items = cell.failed || run.incomplete ? [] : Object.entries(cell.items ?? {});
  const ignored: string[] = [];
  for (const [key, item] of items) {
    const { stages } = item.field;
    if (+key <= list.length) list[+key] = stages.finish(item, value ? undefined : list[+key]);
    else if (!item.failed) {
      // An index past the end names nothing. Where unknown flags are ignored it is too, with a warning.
      const isIgnored = !run.schema.strict && !hasFailed(item);
      const hint = { hint: "the next index is {detail}", detail: `${list.length}` };
      report(item, item.input as Input, { ...NOT_SETTABLE, ...hint }, isIgnored);
      if (isIgnored) ignored.push(key);
    }
  }
  if (ignored.length) ignoreItems(cell, ignored);
  const isUntouched = !value && ignored.length === items.length;
  return run.incomplete || hasFailed(cell) || isUntouched ? copy(fallback, "") : list;
}

/** Takes these items out of a list's cell, and leaves their arguments as unknown flags are left. */
function ignoreItems(list: Cell, keys: readonly string[]): void {
  const { items = {}, run } = list;
  const cells = new Set(keys.map((key) => items[key] as Cell));
  for (const cell of cells) for (const inner of innerCells(cell)) cells.add(inner);
  for (const key of keys) delete items[key];
  for (const step of run.steps) {
    if (!cells.has(step.cell as Cell)) continue;
    step.field = step.flag = undefined;
    if (list.input === step) list.input = list.valueFrom ?? Object.values(items).at(-1)?.input;
  }
}

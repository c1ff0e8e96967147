// The items of a list, where a dot path reaches them or they have fields of their own.
import { cellOf, hasFailed, itemOf } from "../cells";
import { report } from "../issues/report";
import type { Cell, Field, Flag, Input } from "../model";
import { findLong, NOT_SETTABLE } from "../tokens/resolve";
import { createFlag } from "../tokens/table";
import { copy } from "./copy";

/** The flag for one item, or for what `rest` names inside it. */
export function findInItem(
  holder: Field,
  fields: Field[],
  key: string | number,
  rest?: string,
): Flag | undefined {
  const [root] = fields as [Field];
  let flag: Flag | undefined = createFlag("", root);
  if (rest)
    flag = root.members
      ? (findLong(holder.item as never, rest) as Flag)
      : root.stages.findInside(root, rest);
  const inner = flag;
  return (
    inner?.field && {
      ...inner,
      holder,
      reach(run, step) {
        const cell = cellOf(run, holder);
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
  for (const [key, item] of Object.entries(
    cell.failed || run.incomplete ? {} : (cell.items as object),
  )) {
    const { stages } = (item as Cell).field;
    if (+key <= list.length) list[+key] = stages.finish(item, value ? undefined : list[+key]);
    else if (!(item as Cell).failed) {
      report(item, item.input as Input, {
        ...NOT_SETTABLE,
        hint: "the next index is {detail}",
        detail: `${list.length}`,
      });
    }
  }
  return run.incomplete || hasFailed(cell) ? copy(fallback, "") : list;
}

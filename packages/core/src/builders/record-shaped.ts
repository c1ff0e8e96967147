// A record of groups, lists or JSON: each entry is read by a run of its own, so layers merge leaf by leaf.
import { CoerceError, splitPair } from "@arglet/coerce";
import { hasFailed, itemOf } from "../cells";
import { partOf, refuse } from "../issues/report";
import type { Cell, Field, Flag, Input, Stages } from "../model";
import { CONFIGURED, finish } from "../settings/stages";
import { NOT_SETTABLE } from "../tokens/resolve";
import { copy } from "../values/copy";
import { findInItem } from "../values/items";
import { overridden } from "../values/plain";
import { sketchOf } from "../values/read";
import { entriesOf, type Pair } from "./pairs";
import { entryKey } from "./record-first-entries";

export const SHAPED_ENTRIES: Stages = /* @__PURE__ */ Object.assign({}, CONFIGURED, {
  findInside,
  use(cell, step) {
    offerEntries(cell, step.text, step);
    step.value = step.text;
  },
  offer(cell, raw, input) {
    // A higher layer's `null` overrides every entry.
    const target = cell.input && !cell.items && input.depth ? overridden(cell) : cell;
    try {
      if (raw !== null || cell.field.default) offerEntries(target, raw, input);
      target.input ??= input;
    } catch (thrown) {
      refuse(target, input, thrown);
    }
  },
  finish: (cell, given) => finish(cell, given, mergeLayers),
} satisfies Partial<Stages>);

/** Where an entry has something inside it to name, its key ends at the first dot. Otherwise it is whole. */
function findInside(field: Field, path: string): Flag | undefined {
  const fields = field.item?.fields as [Field];
  const [{ members, item, kind }] = fields;
  const dot = members || item || kind === "record" ? path.indexOf(".") : -1;
  const [key, rest] = dot < 0 ? [path] : [path.slice(0, dot), path.slice(dot + 1)];
  return key ? findInItem(field, fields, entryKey(field, key), rest) : undefined;
}

/** The keys of each record in the order of the lowest layer that has them, as a file lists them. */
const orders = /* @__PURE__ */ new WeakMap<Cell, string[][]>();

function offerEntries(cell: Cell, raw: unknown, input: Input): void {
  const entries = entriesOf(cell.field, raw);
  if (!entries && (input.place || typeof raw !== "string"))
    throw new CoerceError("an object", sketchOf(raw));
  const pairs = (entries ?? [splitPair(raw as string)]).map(
    ([key, value]): Pair => [entryKey(cell.field, key), value],
  );
  const part = entries ? partOf(cell, input) : input;
  cell.items ??= Object.create(null);
  if (input.depth) orders.set(cell, [pairs.map(([key]) => key), ...(orders.get(cell) ?? [])]);
  for (const [key, value] of pairs) {
    if (value === undefined) continue;
    const entry = itemOf(cell, key);
    entry.field.stages.offer(entry, value, part);
  }
}

function mergeLayers(cell: Cell, given: unknown): unknown {
  const { field, input, items } = cell;
  const defaults = (): Record<string, unknown> =>
    copy(given === undefined ? field.default : given, field.path) as never;
  const fallback = defaults();
  if (!items && (input || !fallback)) return input ? field.default : fallback;

  const keys = [
    ...Object.keys(fallback ?? {}),
    ...(orders.get(cell) ?? []).flat(),
    ...Object.keys(items ?? {}),
  ];
  const entries = [...new Set(keys)].flatMap((key) => {
    const own = Object.hasOwn(fallback ?? {}, key) ? fallback[key] : undefined;
    if (own === undefined && !items?.[key]) return [];
    const entry = itemOf(cell, key);
    // Whoever merges the result into another object would reach a prototype by this key.
    if (key === "__proto__") refuse(entry, entry.input ?? {}, NOT_SETTABLE);
    return [[key, entry.failed ? undefined : entry.field.stages.finish(entry, own)]];
  });
  return hasFailed(cell) ? defaults() : Object.fromEntries(entries);
}

// A record of groups, lists or JSON: each entry is read by a run of its own, so layers merge leaf by leaf.
import { CoerceError } from "@arglet/coerce";
import { hasFailed, itemOf } from "../cells";
import { type Data, type Entry, sketch, textData } from "../data";
import { inputForPart, refuse, report } from "../issues/report";
import type { Cell, Field, Flag, Input, Stages, Step } from "../model";
import { settingsOf } from "../settings/setting";
import { CONFIGURED, finish } from "../settings/stages";
import { NOT_SETTABLE } from "../tokens/resolve";
import { copy } from "../values/copy";
import { findInItem } from "../values/items";
import { applyNote, withExpansion } from "../values/notes";
import { overridden } from "../values/plain";
import {
  asTable,
  changesNothing,
  entriesOfTable,
  isBlank,
  settleBlank,
  toEntry,
} from "./record-entries";
import { entryKey } from "./record-first-entries";

export const SHAPED_ENTRIES: Stages = /* @__PURE__ */ Object.assign({}, CONFIGURED, {
  findInside,
  use(cell, step) {
    const data = textData(step.text as string);
    const root = cell.field.item?.fields[0] as Field;
    const addsItems = root.list && settingsOf(root).arity === undefined;
    if (addsItems && !asTable(cell.field, data)) addToEntry(cell, toEntry(data.text), step);
    else offerEntries(cell, data, step);
    step.value = step.text;
  },
  offer(cell, data, outer) {
    // A higher layer's `null` overrides every entry.
    const target = cell.input && !cell.items && outer.depth ? overridden(cell) : cell;
    const input = withExpansion(cell, data, outer);
    try {
      const isNull = data.kind === "null" && !cell.field.default;
      if (isNull || offerEntries(target, data, input)) target.input ??= input;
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

/** `-f a=1 -f a=2` gives the list under `a` both items, as `--f.a=1 --f.a=2` does. */
function addToEntry(cell: Cell, { key, value }: Entry, step: Step): void {
  const entry = itemOf(cell, entryKey(cell.field, key));
  try {
    entry.field.stages.use(entry, { ...step, flag: undefined, text: sketch(value) });
    entry.input = step;
  } catch (thrown) {
    refuse(entry, step, thrown);
  }
}

/** Tells whether the data sets the record. */
function offerEntries(cell: Cell, data: Data, input: Input): boolean {
  const { field } = cell;
  applyNote(cell, data, input);
  const table = asTable(field, data);
  if (!table && (input.place || data.kind !== "scalar"))
    throw new CoerceError(data.kind === "list" ? "key=value" : "an object", sketch(data));
  const part = table ? inputForPart(cell, input) : input;
  const written = table ? entriesOfTable(cell, table, part) : [toEntry(sketch(data))];
  const all = written.map(({ key, value }) => ({ key: entryKey(field, key), value }));
  if (input.depth) cell.keyOrder = [...all.map(({ key }) => key), ...(cell.keyOrder ?? [])];

  for (const entry of all) if (isBlank(cell, entry, input)) settleBlank(cell, entry, input);
  const entries = all.filter((entry) => !isBlank(cell, entry, input));
  if (changesNothing(cell, entries, input)) return false;
  cell.items ??= Object.create(null);
  for (const { key, value } of entries) {
    const entry = itemOf(cell, key);
    entry.field.stages.offer(entry, value, part);
  }
  return true;
}

function mergeLayers(cell: Cell, given: unknown): unknown {
  const { field, input, items } = cell;
  const defaults = (): Record<string, unknown> =>
    copy(given === undefined ? field.default : given, field.path) as never;
  const fallback = defaults();
  if (!items && (input || !fallback)) return input ? field.default : fallback;

  const keys = [
    ...Object.keys(fallback ?? {}),
    ...(cell.keyOrder ?? []),
    ...Object.keys(items ?? {}),
  ];
  const entries = [...new Set(keys)].flatMap((key) => {
    const own = Object.hasOwn(fallback ?? {}, key) ? fallback[key] : undefined;
    if (own === undefined && !items?.[key]) return [];
    const entry = itemOf(cell, key);
    // Whoever merges the result into another object would reach a prototype by this key.
    if (key === "__proto__") report(entry, entry.input ?? {}, NOT_SETTABLE);
    return [[key, entry.failed ? undefined : entry.field.stages.finish(entry, own)]];
  });
  return hasFailed(cell) ? defaults() : Object.fromEntries(entries);
}

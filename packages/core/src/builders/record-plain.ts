// A record of plain values reads them itself, as a list of them does.
import { CoerceError } from "@arglet/coerce";
import { setPath } from "@arglet/path";
import { type Data, type Entry, sketch, textData } from "../data";
import { inputForPart, refuse } from "../issues/report";
import type { Cell, Input, Stages, Step } from "../model";
import { CONFIGURED, finish } from "../settings/stages";
import { createFlag } from "../tokens/table";
import { copy } from "../values/copy";
import { applyNote, withExpansion } from "../values/notes";
import { flagText, offerValue, overridden } from "../values/plain";
import { readSingle } from "../values/read";
import {
  asTable,
  changesNothing,
  entriesOfFlag,
  entriesOfTable,
  entriesOfVariable,
  entryInput,
  isBlank,
  settleBlank,
  toEntry,
} from "./record-entries";

type Entries = Record<string, unknown>;

export const PLAIN_ENTRIES: Stages = /* @__PURE__ */ Object.assign({}, CONFIGURED, {
  // `--define.b` takes its value as the flag of a single one would. All after the name is the key.
  findInside: (field, key) => ({ ...createFlag("", { ...field, kind: "option" }), key }),
  use,
  offer,
  finish: (cell, given) => finish(cell, given, mergeLayers),
} satisfies Partial<Stages>);

function use(cell: Cell, step: Step): void {
  const entries = entriesInFlag(cell, step);
  const values = entries.map(({ key, value }) => [key, readSingle(cell, value, step)] as const);
  step.value = Object.fromEntries(values);
  cell.value ??= {};
  for (const [key, value] of values) setPath(cell.value as Entries, [key], value);
}

function entriesInFlag(cell: Cell, step: Step): Entry[] {
  const key = step.flag?.key;
  const value = textData(flagText(step));
  if (key !== undefined) return [{ key, value }];
  const table = asTable(cell.field, value);
  if (!table) return entriesOfFlag(cell.field, value.text);
  return entriesOfTable(cell, table, inputForPart(cell, step));
}

/** Layers merge by key, so each entry is overridden, or not, on its own. */
function offer(cell: Cell, data: Data, outer: Input): void {
  if (data.kind === "null" && !cell.field.default) {
    offerValue(cell, data, outer);
    return;
  }
  const input = withExpansion(cell, data, outer);
  const entries: Entry[] = [];
  try {
    for (const entry of entriesInLayer(cell, data, input)) {
      if (isBlank(cell, entry, input)) settleBlank(cell, entry, input);
      else entries.push(entry);
    }
  } catch (thrown) {
    refuse(cell, input, thrown);
    return;
  }
  if (changesNothing(cell, entries, input)) return;
  if (!cell.input) {
    cell.value = {};
    cell.input = input;
  }
  // A higher layer's `null` overrides every entry.
  const values = cell.value as Entries | null | undefined;
  for (const { key, value: item } of entries) {
    const isOpen = values && !(input.depth && Object.hasOwn(values, key));
    const own = withExpansion(cell, item, input);
    try {
      const value = readSingle(cell, item, item.note ? entryInput(cell, own, key) : own);
      if (isOpen) setPath(values, [key], value);
    } catch (thrown) {
      const named = { ...entryInput(cell, input, key), expansion: own.expansion };
      refuse(isOpen ? cell : overridden(cell), named, thrown);
    }
  }
}

function entriesInLayer(cell: Cell, data: Data, input: Input): Entry[] {
  applyNote(cell, data, input);
  const table = asTable(cell.field, data);
  if (table) return entriesOfTable(cell, table, inputForPart(cell, input));
  if (data.kind !== "scalar" && data.kind !== "list")
    throw new CoerceError("key=value", sketch(data));
  const pairs =
    data.kind === "list"
      ? data.items.flatMap((item) => pairInList(cell, item, input))
      : entriesOfVariable(cell.field, data.text);
  // As with flags, the last pair with a key wins.
  return [...new Map(pairs.map((pair) => [pair.key, pair])).values()];
}

/** One item of `[A=1, B=2]`, which is how Compose files list variables and labels. */
function pairInList(cell: Cell, item: Data, input: Input): Entry {
  if (item.kind !== "scalar" || !item.text.includes("=")) throw new CoerceError("key=value", "[…]");
  applyNote(cell, item, input);
  const { key, value } = toEntry(item.text);
  return { key, value: { ...value, expansion: item.expansion } as Data };
}

function mergeLayers({ field, input, value }: Cell, given: unknown): unknown {
  const fallback = copy(given === undefined ? field.default : given, field.path) as
    | Entries
    | undefined;
  return input ? value && { ...fallback, ...(value as Entries) } : fallback;
}

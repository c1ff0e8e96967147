// A record of plain values reads them itself, as a list of them does.
import { setPath } from "@arglet/path";
import { pathOf } from "../cells";
import { nameOf, refuse } from "../issues/report";
import { excerpt } from "../issues/text";
import type { Cell, Input, Stages, Step } from "../model";
import { CONFIGURED, finish } from "../settings/stages";
import { createFlag } from "../tokens/table";
import { copy } from "../values/copy";
import { offerValue, overridden, textOfUse } from "../values/plain";
import { readItem } from "../values/read";
import { entriesOf, type Pair, pairsOfFlag, pairsOfVariable } from "./pairs";

type Entries = Record<string, unknown>;

export const PLAIN_ENTRIES: Stages = /* @__PURE__ */ Object.assign({}, CONFIGURED, {
  // `--define.b` takes its value as the flag of a single one would. All after the name is the key.
  findInside: (field, key) => ({ ...createFlag("", { ...field, kind: "option" }), key }),
  use,
  offer,
  finish: (cell, given) => finish(cell, given, mergeLayers),
} satisfies Partial<Stages>);

function use(cell: Cell, step: Step): void {
  const { field } = cell;
  const key = step.flag?.key;
  const text = textOfUse(step);
  const pairs: Pair[] =
    key === undefined ? (entriesOf(field, text) ?? pairsOfFlag(field, text)) : [[key, text]];
  step.value = Object.fromEntries(pairs.map(([name, raw]) => [name, readItem(cell, raw, step)]));
  cell.value ??= {};
  for (const [name, item] of Object.entries(step.value as Entries)) {
    setPath(cell.value as Entries, [name], item);
  }
}

/** Layers merge by key, so each entry is overridden, or not, on its own. */
function offer(cell: Cell, raw: unknown, input: Input): void {
  const { field } = cell;
  if (raw === null && !field.default) {
    offerValue(cell, raw, input);
    return;
  }
  let pairs: Pair[];
  try {
    pairs =
      entriesOf(field, raw) ??
      Object.entries(Object.fromEntries(pairsOfVariable(field, String(raw))));
  } catch (thrown) {
    refuse(cell, input, thrown);
    return;
  }
  if (!cell.input) {
    cell.value = {};
    cell.input = input;
  }
  // A higher layer's `null` overrides every entry.
  const entries = cell.value as Entries | null | undefined;
  for (const [key, item] of pairs) {
    const isOpen = entries && !(input.depth && Object.hasOwn(entries, key));
    try {
      const value = readItem(cell, item, input);
      if (isOpen) setPath(entries, [key], value);
    } catch (thrown) {
      const name = nameOf(cell, input, pathOf(cell, excerpt(key)));
      refuse(isOpen ? cell : overridden(cell), { ...input, place: undefined, name }, thrown);
    }
  }
}

function mergeLayers({ field, input, value }: Cell, given: unknown): unknown {
  const fallback = copy(given === undefined ? field.default : given, field.path) as
    | Entries
    | undefined;
  return input ? value && { ...fallback, ...(value as Entries) } : fallback;
}

import { CoerceError, splitList, splitPair } from "@arglet/coerce";
import { isPlainObject, setPath } from "@arglet/path";
import { DefinitionError } from "../issues/errors";
import { nameOf, refuse } from "../issues/report";
import { excerpt } from "../issues/text";
import type { Cell, Field, Input, Stages, Step } from "../model";
import { settingsOf } from "../settings/setting";
import { CONFIGURED, check } from "../settings/stages";
import { createFlag } from "../tokens/table";
import { copy } from "../values/copy";
import { finishValue, offerValue, textOfUse } from "../values/plain";
import { readItem } from "../values/read";
import { declaration } from "./declaration";
import type { Builder } from "./signature";

type Entries = Record<string, unknown>;

/**
 * A field whose keys the user chooses. The first argument is the type of its values.
 *
 * @example
 * arglet({ define: record(String, { short: "D" }) });
 * // -Da=1 --define.b=2: { define: { a: "1", b: "2" } }
 */
export const record: Builder<"record"> = (base, settings) =>
  declaration(base, settings, (field) => {
    if (field.list || !field.type) {
      throw new DefinitionError(field.path, "a record takes the type of one value, such as String");
    }
    field.kind = "record";
    field.default = {};
    field.stages = KEYED;
  });

const KEYED: Stages = /* @__PURE__ */ Object.assign({}, CONFIGURED, {
  // `--define.b` takes its value as the flag of a single one would. All after the name is the key.
  findInside: (field, key) => ({ ...createFlag("", { ...field, kind: "option" }), key }),
  use: useEntries,
  offer: offerEntries,
  finish(cell) {
    const { field } = cell;
    const entries = finishValue(cell) as Entries | null | undefined;
    return check(cell, entries && { ...(copy(field.default, field.path) as Entries), ...entries });
  },
} satisfies Partial<Stages>);

function useEntries(cell: Cell, step: Step): void {
  const key = step.flag?.key;
  const pairs =
    key === undefined ? pairsOfFlag(cell.field, step.text as string) : [[key, textOfUse(step)]];
  step.value = Object.fromEntries(pairs.map(([name, text]) => [name, readItem(cell, text, step)]));
  cell.value ??= {};
  for (const [name, item] of Object.entries(step.value as Entries)) {
    setPath(cell.value as Entries, [name], item);
  }
}

/** Layers merge by key, so each entry is overridden, or not, on its own. */
function offerEntries(cell: Cell, raw: unknown, input: Input): void {
  const { field } = cell;
  if (raw === null && !field.default) {
    offerValue(cell, raw, input);
    return;
  }
  let offered: Entries;
  try {
    if (Array.isArray(raw)) throw new CoerceError("key=value", "[…]");
    offered = isPlainObject(raw) ? raw : Object.fromEntries(pairsOfVariable(field, String(raw)));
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
  for (const [key, item] of Object.entries(offered)) {
    const overridden = !entries || Object.hasOwn(entries, key);
    try {
      const value = readItem(cell, item, input);
      if (!overridden) setPath(entries, [key], value);
    } catch (thrown) {
      const name = input.name ?? nameOf(cell, input, `${field.path}.${excerpt(key)}`);
      refuse(cell, { origin: input.origin, name }, thrown, overridden);
    }
  }
}

/** A flag gives one pair, unless the record has a separator of its own. */
function pairsOfFlag(field: Field, text: string): [key: string, text: string][] {
  const pairs = settingsOf(field).separator ? splitList(text, field.separator) : [text];
  return pairs.map((pair) => splitPair(pair));
}

/**
 * A variable can be given only once, so it may hold a list of pairs: `a=1,b=2`.
 * Text that is no such list (`a=1,2`) is read as after a flag.
 */
function pairsOfVariable(field: Field, text: string): [key: string, text: string][] {
  try {
    const pairs = splitList(text, field.separator);
    if (pairs.length > 1) return pairs.map((pair) => splitPair(pair));
  } catch {
    // Read below, which also gives the error if there is one.
  }
  return pairsOfFlag(field, text);
}

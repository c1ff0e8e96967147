// The entries that a layer gives to a record: a table, its JSON text, or pairs such as `a=1`.
import { CoerceError, splitList, splitPair } from "@arglet/coerce";
import { MAX_DEPTH } from "@arglet/path";
import { pathOf } from "../cells";
import { type Data, type Entry, sketch, type Table } from "../data";
import { describeInput, report, say, sourceProblem } from "../issues/report";
import { excerpt } from "../issues/text";
import type { Cell, Field, Input } from "../model";
import { settingsOf } from "../settings/setting";
import { parseJson } from "../values/json";
import { givenTwice, reportKey } from "../values/key-problems";
import { noteFor, takesNull } from "../values/notes";

/** The data as a table, if it is one or the text of one in JSON. */
export function asTable(field: Field, data: Data): Table | undefined {
  if (data.kind === "table") return data;
  if (data.kind !== "scalar" || !/^\s*{/.test(data.text) || settingsOf(field).parse)
    return undefined;
  const table = parseJson(data.text) as Table | undefined;
  if (!table && field.item) throw new CoerceError("a JSON object", data.text);
  return table;
}

export function toEntry(pair: string): Entry {
  const [key, text] = splitPair(pair);
  return { key, value: { kind: "scalar", text } };
}

/** A flag gives one pair, unless the record has a separator of its own. */
export function entriesOfFlag(field: Field, text: string): Entry[] {
  return (settingsOf(field).separator ? splitList(text, field.separator) : [text]).map(toEntry);
}

/**
 * A variable can be given only once, so it may hold a list of pairs: `a=1,b=2`.
 * Text that is no such list (`a=1,2`) is read as after a flag.
 */
export function entriesOfVariable(field: Field, text: string): Entry[] {
  try {
    const pairs = splitList(text, field.separator);
    if (pairs.length > 1) return pairs.map(toEntry);
  } catch {
    // Read below, which also gives the error if there is one.
  }
  return entriesOfFlag(field, text);
}

/** A table's entries, one for each key: dotted keys are joined to their entry, and nested ones get dots. */
export function entriesOfTable(cell: Cell, table: Table, input: Input): Entry[] {
  const { field } = cell;
  const root = field.item?.fields[0];
  const hasKeys = !!root?.members || root?.kind === "record";
  const takesTable = hasKeys || !!root?.item || !!root?.takesData;
  const found = new Map<string, Data>();
  /** The entries that dotted keys add inside each entry. */
  const inside = new Map<string, Entry[]>();

  const add = ({ key, value, isDotted }: Entry, depth: number): void => {
    // As in a flag, the key of an entry that has keys of its own ends at the first dot.
    const dot = isDotted && hasKeys ? key.indexOf(".") : -1;
    const nested = value.kind === "table" && !takesTable ? value.entries : [];
    if (dot >= 0) {
      const name = key.slice(0, dot);
      if (!inside.has(name)) inside.set(name, []);
      inside.get(name)?.push({ key: key.slice(dot + 1), value });
    } else if (nested.length) {
      if (depth > MAX_DEPTH) throw new CoerceError("a single value", sketch(value));
      // The keys of plain values are kept whole, so nesting only puts the dots back.
      for (const entry of nested) add({ ...entry, key: `${key}.${entry.key}` }, depth + 1);
    } else if (found.has(key)) reportTwice(key);
    // A name alone is an entry with all its defaults.
    else found.set(key, hasKeys && value.kind === "empty" ? { kind: "table", entries: [] } : value);
  };
  const repeated = new Set<string>();
  const reportTwice = (key: string): void => {
    const path = field.path ? `${field.path}.${key}` : key;
    if (!repeated.has(key)) reportKey(cell, input, givenTwice(cell, input, path, path));
    repeated.add(key);
  };
  for (const entry of table.entries) add(entry, 0);

  for (const [key, entries] of inside) {
    const own = found.get(key) ?? { kind: "table", entries: [] };
    if (own.kind !== "table") reportTwice(key);
    else found.set(key, { kind: "table", entries: [...own.entries, ...entries] });
  }
  return Array.from(found, ([key, value]) => {
    const isBlank = input.fromFile && !takesTable && value.kind === "table";
    return { key, value: isBlank ? { kind: "empty" } : value };
  });
}

/** The input of one entry of a record of plain values, which has no cell of its own to be named by. */
export function entryInput(cell: Cell, input: Input, key: string): Input {
  // A key that came out of a variable may be a secret.
  const isShown = input.expansion?.written.includes(key) ?? true;
  const name = describeInput(cell, input, pathOf(cell, isShown ? excerpt(key) : ""));
  return { ...input, place: undefined, name };
}

/** Whether a file gives this entry no value, by `key:` or by `null`. */
export function isBlank({ field }: Cell, { value }: Entry, { fromFile }: Input): boolean {
  const root = field.item?.fields[0];
  if (value.kind !== "null") return value.kind === "empty";
  return !!fromFile && !(root && takesNull(root)) && !noteFor(root ?? field, value);
}

/** An empty table changes nothing, unless the record would otherwise be missing. */
export function changesNothing({ field }: Cell, entries: readonly Entry[], input: Input): boolean {
  const isNeeded = !field.path || !field.default || settingsOf(field).required;
  return !entries.length && !!input.fromFile && !isNeeded;
}

/**
 * What a blank entry means depends on the lower layers, which are read later. `null` does not remove
 * their entry. For JSON, `key:` is `null` where they have none.
 */
export function settleBlank(cell: Cell, { key, value }: Entry, input: Input): void {
  const { field, run } = cell;
  const root = field.item?.fields[0];
  const has = (entries: unknown): boolean => Object.hasOwn(Object(entries), key);
  const isOverridden = has(cell.items) || has(cell.value);
  const warn = (message: string, hint: string | undefined): void => {
    const { name = "" } = entryInput(cell, input, key);
    report(cell, input, { ...sourceProblem(say(run, message, { name })), hint }, true);
  };

  run.layers.deferred.push(() => {
    const isGiven = has(cell.items) || has(cell.value) || has(field.default);
    const note = noteFor(root ?? field, value);
    if (value.kind === "null") {
      if (isGiven && !isOverridden)
        warn("{name} is null, which removes nothing", "remove the entry where it is set");
    } else if (note) warn(`{name} ${note.message}`, note.hint);
    else if (root?.takesData && !isGiven) {
      const entries = [{ key, value: { kind: "null" } as const }];
      const { keyOrder } = cell;
      field.stages.offer(cell, { kind: "table", entries }, input);
      cell.keyOrder = keyOrder;
    } else {
      const hint = field.type === "string" ? 'write "" for empty text' : undefined;
      warn("{name} has no value, so it is left out", hint);
    }
  });
}

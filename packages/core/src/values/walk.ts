// Where a key meets its field. A file, a custom source and the JSON in a flag all come through here,
// and so does each item of a list or a record inside them.
import { catchUpOnVariables, cellOf } from "../cells";
import type { Data, Entry, Table } from "../data";
import { report, say } from "../issues/report";
import type { Cell, Field, Input } from "../model";
import { notSettable } from "../tokens/resolve";
import { givenTwice, reportKey, reportUnknownKey, suggestRecord } from "./key-problems";
import { findFields, findRecord, isSettable } from "./keys";
import { applyNote, noteFor, takesNull } from "./notes";

/** One key of the data, with its field if it has one. */
interface Match extends Entry {
  /** The key, after the declared path of the group that it stands in. */
  readonly path: string;
  readonly field: Field | undefined;
  value: Data;
}

/** Offers each value of a table to the member of the group that its key names. */
export function offerMembers(group: Cell, table: Table, input: Input): void {
  const { run } = group;
  const matches = matchKeys(group, table, input);
  const used = new Map<Field | undefined, Match>();
  for (const match of matches) {
    const isExact = match.path === match.field?.path;
    if (!used.has(match.field) || (isExact && !input.fromFile && !isExactIn(used, match)))
      used.set(match.field, match);
  }

  const repeated = new Set<Field>();
  for (const match of matches) {
    const { field, path, value } = match;
    const first = used.get(field) as Match;
    if (!field) reportUnknownKey(group, match, input, (other) => used.has(other));
    else if (match === first) offerMember(cellOf(run, field), value, input);
    else if (!repeated.has(field)) {
      repeated.add(field);
      reportKey(group, input, givenTwice(group, input, path, first.path));
    }
  }
}

function isExactIn(used: Map<Field | undefined, Match>, { field, path }: Match): boolean {
  return used.get(field)?.path === path;
}

/** The keys of a table and of the tables in it that stand for groups, in the order in which they were written. */
function matchKeys(root: Cell, table: Table, input: Input): Match[] {
  const { run } = root;
  const matches: Match[] = [];
  const dotted = new Map<Field, Entry[]>();
  const opened = new Map<Field, string>();

  const visit = (group: Field, { entries }: Table): void => {
    const prefix = group.path && `${group.path}.`;
    for (const entry of entries) {
      const { key, value } = entry;
      const path = prefix + key;
      let [field, rival] = findFields(run.fields, prefix, key);
      if (field?.path !== path && isSomeoneElses(root, key, path, input)) continue;
      // An item has no use for what is only passed through.
      if (field && run.path && !(field.type ?? field.members)) field = undefined;
      const [record, rest = ""] = (!field && findRecord(run.fields, prefix, key)) || [];

      if (field && rival) {
        const detail = say(run, "{name} or {detail}", { name: field.path, detail: rival.path });
        reportKey(root, input, { path, message: "{name} could be {detail}", detail });
      } else if (record) {
        if (!dotted.has(record)) dotted.set(record, []);
        dotted.get(record)?.push({ key: rest, value, isDotted: true });
      } else if (!field?.members || value.kind !== "table" || isRefusedWhole(field, value, input)) {
        matches.push({ ...entry, path, field });
      } else if (input.fromFile && opened.has(field)) {
        reportKey(root, input, givenTwice(root, input, path, opened.get(field) as string));
      } else {
        opened.set(field, path);
        if (run.path) cellOf(run, field).input ??= input;
        visit(field, value);
      }
    }
  };
  visit(root.field, table);

  // Dotted keys join the entries that stand under their record's own key.
  for (const [field, entries] of dotted) {
    const own = matches.find(
      (match) => match.field === field && !["scalar", "list"].includes(match.value.kind),
    );
    const before = own?.value.kind === "table" ? own.value.entries : [];
    const value: Table = { kind: "table", entries: [...before, ...entries] };
    if (own) own.value = value;
    else matches.push({ key: field.key, path: field.path, field, value });
  }
  return matches;
}

/**
 * A file's `$schema` is for editors. And the author of a custom source may keep a key such as `out_dir` for
 * other code, beside the field `outDir`.
 */
function isSomeoneElses({ run }: Cell, key: string, path: string, input: Input): boolean {
  if (input.fromFile) return key === "$schema";
  const { ignoreKey } = run.schema.options;
  if (!ignoreKey || run.path) return false;
  return ignoreKey(path) || (!!input.section && ignoreKey(input.section + path));
}

/** A file's values for a group that has no fields, such as `{}`, are one mistake and not many unknown keys. */
function isRefusedWhole(group: Field, { entries }: Table, { fromFile }: Input): boolean {
  const isValue = ({ value }: Entry): boolean => value.kind === "scalar" || value.kind === "list";
  return !!fromFile && !isSettable(group) && entries.some(isValue);
}

function offerMember(cell: Cell, data: Data, outer: Input): void {
  const { field, run } = cell;
  const { section, origin } = outer;
  const key = `${section}${field.path}`;
  const input = section && origin && !run.path ? { ...outer, origin: { ...origin, key } } : outer;

  catchUpOnVariables(cell, input.depth ?? 0);
  if (setsNothing(cell, data, input)) return;
  if (field.type || field.mainMember || run.path) field.stages.offer(cell, data, input);
  else report(cell, input, { ...notSettable(field, (leaf) => leaf.path), ...suggestRecord(field) });
}

/** In a file, a key with no value leaves its field as it is. So does `null`, unless the field can hold that. */
function setsNothing(cell: Cell, data: Data, input: Input): boolean {
  const { field } = cell;
  if (data.kind === "empty") {
    applyNote(cell, data, input);
    return true;
  }
  return data.kind === "null" && !!input.fromFile && !takesNull(field) && !noteFor(field, data);
}

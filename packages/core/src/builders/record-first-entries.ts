// The build plugin makes a record of a table that would otherwise be a group. The entries that it
// starts with must keep what a group's fields have: a flag in any spelling, a variable, and a path for
// rules. So each of their values gets a field in no group, which hands all that it is given to the entry.
import { fold, isPlainObject, kebabCase } from "@arglet/path";
import { cellOf, itemOf, pathOf } from "../cells";
import { refuse } from "../issues/report";
import type { Cell, Draft, Field, Flag, Input, Run, Schema, Stages } from "../model";

/** The setting by which the plugin asks for this. */
const NAMED_ENTRIES = /* @__PURE__ */ Symbol.for("arglet.namedEntries");

export function hasNamedEntries(field: Field): boolean {
  return NAMED_ENTRIES in (field.settings ?? {});
}

/** The key of the first entry that `written` spells. Any other key is a new entry's, and stays as written. */
export function entryKey(field: Field, written: string): string {
  const keys = hasNamedEntries(field) ? Object.keys(field.default ?? {}) : [];
  if (keys.includes(written)) return written;
  const fits = keys.filter((key) => fold(key) === fold(written));
  return fits.find((key) => kebabCase(key) === written) ?? fits[0] ?? written;
}

/** One value of a record's default. */
interface Leaf {
  keys: string[];
  value: unknown;
  /** What reads it: its own field, or a record of plain values. */
  field: Field;
}

export function nameEntries(schema: Draft<Schema>): void {
  const paths = new Set(schema.fields.map(({ path }) => path));
  for (const table of schema.fields.filter(hasNamedEntries)) {
    for (const leaf of leavesOf(table, table.default, [])) {
      const field = forwardingField(table, leaf, schema.fields.length);
      if (paths.has(field.path)) continue;
      paths.add(field.path);
      schema.fields.push(field);
    }
  }
}

function leavesOf(field: Field, value: unknown, keys: string[]): Leaf[] {
  if (field.kind !== "record" && !field.members) return field.item ? [] : [{ keys, value, field }];
  return Object.entries(isPlainObject(value) ? value : {}).flatMap(([key, own]) => {
    if (field.kind === "record" && !field.item) return { keys: [...keys, key], value: own, field };
    const inner = field.item?.fields[0] ?? field.members?.find((member) => member.key === key);
    return inner ? leavesOf(inner, own, [...keys, key]) : [];
  });
}

function forwardingField(table: Field, { keys, value, field }: Leaf, index: number): Field {
  const path = [table.path, ...keys].join(".");
  // In a record of plain values, an entry has no cell of its own.
  const key = field.kind === "record" ? (keys.at(-1) as string) : undefined;
  const way = key === undefined ? keys : keys.slice(0, -1);

  const target = (run: Run): Cell => {
    const cell = follow(run, table, way);
    if (key === undefined) return cell;
    const given = new Map(Object.entries(cell.value ?? {}));
    const input = given.has(key) ? cell.input : undefined;
    return {
      ...cell,
      field: { ...field, path: pathOf({ ...cell, run }, key) },
      input,
      value: given.get(key),
    };
  };
  const stages: Stages = {
    ...field.stages,
    findInside: () => undefined,
    use(own, step) {
      // As with a flag that edits a list, this cell has an input but does not count as set.
      own.items = {};
      const cell = follow(own.run, table, way, step);
      if (key !== undefined) step.flag = { ...(step.flag as Flag), key };
      try {
        field.stages.use(cell, step);
        cell.input = step;
      } catch (thrown) {
        refuse(cell, step, thrown);
      }
    },
    offer({ run }, data, input) {
      const cell = follow(run, table, way, input);
      const entries = [{ key: key as string, value: data }];
      field.stages.offer(cell, key === undefined ? data : { kind: "table", entries }, input);
    },
  };
  return {
    ...field,
    index,
    key: path,
    path,
    name: path,
    kind: "option",
    default: value,
    env: table.env === "" ? "" : undefined,
    secret: table.secret || field.secret,
    hidden: table.hidden,
    settings: undefined,
    stages,
    target,
  };
}

/** The cell at these keys inside a record. An input counts as given to each record on the way. */
function follow(run: Run, table: Field, keys: string[], input?: Input): Cell {
  let cell = cellOf(run, table);
  for (const key of keys) {
    const member = cell.field.members?.find((one) => one.key === key);
    if (input && cell.field.type) cell.input = input.depth ? (cell.input ?? input) : input;
    cell = member ? cellOf(cell.run, member) : itemOf(cell, key);
  }
  return cell;
}

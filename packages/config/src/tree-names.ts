import type { Field } from "@arglet/core";
import { MAX_DEPTH } from "@arglet/path";
import { spellings } from "./names";

/** What the keys of a file, or of an item, may name. */
interface Names {
  fields: Map<string, Field>;
  /** The keys that lead to each field and group, by path. */
  keys: Map<string, readonly string[]>;
  find: ReturnType<typeof spellings>;
}

/** All the items of a list have the same fields. */
const known = new WeakMap<readonly Field[], Names>();

export function namesOf(fields: readonly Field[]): Names {
  let names = known.get(fields);
  if (!names) {
    const keys = new Map(fields.map((field) => [field.path, field.keys]));
    for (const field of fields) {
      for (const [depth, { path }] of field.groups.entries())
        keys.set(path, field.keys.slice(0, depth + 1));
    }
    const byPath = new Map(fields.map((field) => [field.path, field]));
    names = { fields: byPath, keys, find: spellings(keys.keys()) };
    known.set(fields, names);
  }
  return names;
}

/** The record that a dotted key such as `define.name` reaches into, and the key's two parts. */
export function findRecord(
  { fields, find }: Names,
  key: string,
  prefix: string,
): [record: Field, head: string, rest: string] | undefined {
  const parts = key.split(".", MAX_DEPTH);
  for (let length = 1; length < parts.length; length++) {
    const head = parts.slice(0, length).join(".");
    const field = fields.get(find(head, prefix)[0] ?? "");
    if (field?.kind === "record") return [field, head, key.slice(head.length + 1)];
  }
  return undefined;
}

/** The one field of an item that is no group. */
export function soleField([first]: readonly Field[]): Field | undefined {
  return first?.keys.length === 0 ? first : undefined;
}

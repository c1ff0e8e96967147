// Which field a key names. Keys are spelled as freely as flags are.
import { fold, kebabCase, MAX_DEPTH } from "@arglet/path";
import type { Field } from "../model";

/** The fields of a schema by their folded paths. All the items of a list share one. */
const indexes = /* @__PURE__ */ new WeakMap<readonly Field[], Map<string, Field[]>>();

function indexFor(fields: readonly Field[]): Map<string, Field[]> {
  let index = indexes.get(fields);
  if (!index) {
    index = new Map();
    for (const field of fields.slice(1))
      index.set(fold(field.path), [...(index.get(fold(field.path)) ?? []), field]);
    indexes.set(fields, index);
  }
  return index;
}

/** Whether a key can set it, or something inside it. */
export function isSettable(field: Field): boolean {
  return !!field.type || !!field.members?.some(isSettable);
}

/**
 * The fields that a key in a group may name: the exact one, then the one that it is the kebab-case of,
 * then any spelling. `prefix` is the group's path and a dot.
 */
export function findFields(fields: readonly Field[], prefix: string, key: string): Field[] {
  const near = indexFor(fields).get(fold(prefix + key)) ?? [];
  const exact = near.findLast(({ path }) => path === prefix + key);
  if (exact) return [exact];
  const loose = near.filter((field) => field.path.startsWith(prefix) && isSettable(field));
  const kebab = loose.filter(({ path }) => kebabCase(path.slice(prefix.length)) === key);
  return kebab.length ? kebab : loose;
}

/** The record that a dotted key such as `define.name` leads into, and the rest of the key. */
export function findRecord(
  fields: readonly Field[],
  prefix: string,
  key: string,
): [record: Field, rest: string] | undefined {
  let dot = key.indexOf(".");
  for (let depth = 0; dot >= 0 && depth < MAX_DEPTH; depth++, dot = key.indexOf(".", dot + 1)) {
    const [field] = findFields(fields, prefix, key.slice(0, dot));
    if (field?.kind === "record") return [field, key.slice(dot + 1)];
  }
  return undefined;
}

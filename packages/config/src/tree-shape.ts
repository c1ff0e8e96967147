// Walks a file beside the fields. An item is read as the whole file is, so it has all that the top has.
import type { Field } from "@arglet/core";
import type { Entry, Table, Tree } from "./formats/tree";
import { isSlipFor } from "./names";
import { findRecord, namesOf, soleField } from "./tree-names";
import { Keys, type Place } from "./tree-place";
import { doubtEmpty, isSuspect, readData, readSingle, textOf } from "./tree-value";

/** A value for core, with the declared keys that lead to it. */
type Member = [keys: readonly string[], value: unknown];

/** An entry of a record, which a table or a dotted key gave. */
interface Given extends Entry {
  /** The record's own place, as that key spells it. */
  holder: Place;
  isDotted?: boolean;
}

/** The values of a table whose keys are those of `fields`: the whole file, or one item. */
export function readMembers(fields: readonly Field[], table: Table, top: Place): Member[] {
  const names = namesOf(fields);
  const members: Member[] = [];
  const seen = new Keys();
  const records = new Map<Field, Given[]>();
  const templates: [path: string, place: Place][] = [];
  const addEntry = (record: Field, entry: Given): void => {
    if (!records.get(record)?.push(entry)) records.set(record, [entry]);
  };

  const visit = ({ entries }: Table, group: readonly string[], outer: Place): void => {
    const prefix = group.map((key) => `${key}.`).join("");
    for (const { key, value, isTemplate } of entries) {
      if (key === "$schema") continue;
      const [path, rival] = names.find(key, prefix);
      const place = outer.at(key, top.pathTo(path ?? ""));

      if (path === undefined) {
        const [record, head = "", rest = ""] = findRecord(names, key, prefix) ?? [];
        if (record) {
          const holder = outer.at(head, top.pathTo(record.path));
          addEntry(record, { key: rest, value, holder, isDotted: true });
        }
        // Core knows the policy for unknown keys, and what to suggest.
        else if (!isTemplate) members.push([[...group, key], outline(value)]);
        // `x-` is the customary way to say that a key is no setting.
        else if (!/^x[-_]/i.test(key)) templates.push([prefix + key, place]);
      } else if (rival) place.refuseKey(`could be ${path} or ${rival}`);
      else if (seen.add(path, place)) {
        const field = names.fields.get(path);
        const keys = names.keys.get(path) as readonly string[];
        if (value.kind === "table" && field?.kind === "record") {
          for (const entry of value.entries) addEntry(field, { ...entry, holder: place });
        } else if (field)
          members.push([keys, wholly(field, top, () => readField(field, value, place))]);
        else if (value.kind === "table") visit(value, keys, place);
        else members.push([keys, inPlaceOfGroup(value, place)]);
      }
    }
  };
  visit(table, [], top);

  for (const [path, place] of templates) {
    const meant = [...names.keys.keys()].find((one) => !seen.has(one) && isSlipFor(path, one));
    if (meant && !names.fields.get(meant)?.hidden)
      place.warn("only defines an anchor, and sets nothing", `did you mean ${meant}?`);
  }
  const given = members.filter(([, value]) => value !== undefined);
  for (const [record, entries] of records) {
    const value = wholly(record, top, () => readEntries(record, entries));
    if (!Object.keys(value ?? {}).length) continue;
    if (given.some(([keys]) => keys === record.keys))
      top.at(record.path).refuseKey("is given twice");
    else given.push([record.keys, value]);
  }
  return given;
}

/** A shape with a mistake anywhere in it gives nothing, so that it is never half applied. */
function wholly<T>(field: Field, { issues }: Place, read: () => T): T | undefined {
  const before = issues.length;
  const value = read();
  const isShape = field.item || isJson(field);
  return isShape && issues.slice(before).some(({ warning }) => !warning) ? undefined : value;
}

/** What to hand to core for a field, or `undefined` for nothing. */
function readField(field: Field, tree: Tree, place: Place): unknown {
  const { item, list, kind } = field;
  if (isJson(field)) return tree.kind === "empty" ? doubtEmpty(tree, place) : readData(tree, place);
  if (tree.kind === "null" && (field.default ?? null) === null) return null;
  if (tree.kind === "table" && kind === "record") {
    const entries = tree.entries.map((entry) => ({ ...entry, holder: place }));
    return readEntries(field, entries);
  }
  // As with plain values, one item may stand for a list of one.
  if (item && list && (tree.kind === "table" || (tree.kind === "scalar" && holdsJson(field))))
    return [readItem(item, tree, place.item(0))];
  if (tree.kind !== "list" || !list) return readSingle(field, tree, place);

  const suspect = tree.items.find(isSuspect);
  if (suspect && (item || field.type === "string")) doubtEmpty(suspect, place, "has an empty item");
  // An empty item is dropped, as it is after a flag. Core refuses a null one.
  const items = tree.items.filter((one) => one.kind !== "empty");
  if (item) return items.map((one, index) => readItem(item, one, place.item(index)) ?? null);
  const before = place.issues.length;
  const values = items.map((one) => readSingle(field, one, place) ?? null);
  // One issue is enough for a list, whose items have no names.
  place.issues.splice(before + 1);
  return place.issues.length > before ? undefined : values;
}

/** An item of a list, or an entry of a record, that has fields of its own. */
function readItem(fields: readonly Field[], tree: Tree, place: Place): unknown {
  const sole = soleField(fields);
  if (sole) return readField(sole, tree, place);
  if (tree.kind !== "table") return inPlaceOfGroup(tree, place);

  // With no prototype, `__proto__` is a key like any other, which core then refuses.
  const item: Record<string, unknown> = Object.create(null);
  const groups = new Set<unknown>([item]);
  for (const [keys, value] of readMembers(fields, tree, place)) {
    let holder = item;
    for (const [depth, key] of keys.entries()) {
      const isLast = depth === keys.length - 1;
      if (key in holder && (isLast || !groups.has(holder[key]))) {
        place.at(keys.slice(0, depth + 1).join(".")).refuseKey("is given twice");
        break;
      }
      holder[key] ??= isLast ? value : Object.create(null);
      holder = holder[key] as Record<string, unknown>;
      if (!isLast) groups.add(holder);
    }
  }
  return item;
}

function readEntries(record: Field, entries: Given[]): Record<string, unknown> {
  const { item, type } = record;
  const inner = item && soleField(item);
  const hasKeys = !!item && (!inner || inner.kind === "record");
  const takesTable = hasKeys || !!inner?.item || holdsJson(record);
  const seen = new Keys();
  const found = new Map<string, { tree: Tree; place: Place }>();

  const add = ({ key, value, holder, isDotted }: Given): void => {
    // As in a flag, the key of an entry that has keys of its own ends at the first dot.
    const dot = isDotted && hasKeys ? key.indexOf(".") : -1;
    const name = dot < 0 ? key : key.slice(0, dot);
    const place = item ? holder.item(name) : holder.at(name);
    let tree = value;
    if (dot >= 0) tree = { kind: "table", entries: [{ key: key.slice(dot + 1), value }] };
    // A name alone is an entry with all its defaults.
    else if (hasKeys && value.kind === "empty") tree = { kind: "table", entries: [] };

    const isBlank =
      tree.kind === "table" ? !takesTable && !tree.entries.length : tree.kind === "empty";
    if (isBlank && !(type === "string" && isSuspect(tree))) {
      const hint = type === "string" ? 'write "" for empty text' : undefined;
      place.warn("has no value, so it is left out", hint, place.path);
    }
    const earlier = found.get(name)?.tree;
    if (tree.kind === "table" && !takesTable) {
      // The keys are kept whole, so nesting only puts the dots back.
      for (const entry of tree.entries) add({ ...entry, key: `${key}.${entry.key}`, holder });
    } else if (dot >= 0 || seen.add(name, place)) {
      if (!earlier) found.set(name, { tree, place });
      else if (earlier.kind !== "table" || tree.kind !== "table") place.refuseKey("is given twice");
      else
        found.set(name, {
          tree: { ...tree, entries: earlier.entries.concat(tree.entries) },
          place,
        });
    }
  };
  for (const entry of entries) add(entry);

  return Object.fromEntries(
    [...found].flatMap(([key, { tree, place }]) => {
      const value = item ? readItem(item, tree, place) : readSingle(record, tree, place);
      return value === undefined ? [] : [[key, value]];
    }),
  );
}

function isJson({ format, settings }: Field): boolean {
  return format?.name === "json" && !settings.parse;
}

function holdsJson({ item = [] }: Field): boolean {
  const inner = soleField(item);
  return !!inner && isJson(inner);
}

/** Core says that a group was expected, unless the text suits it. */
function inPlaceOfGroup(tree: Tree, place: Place): unknown {
  if (tree.kind === "scalar") return textOf(tree, place);
  return tree.kind === "list" ? [] : undefined;
}

/**
 * What core gets for a key that is no field. It may yet be a group without fields, such as `{}`,
 * which takes an object as long as that sets nothing. `true` stands for whatever would.
 */
function outline(tree: Tree): object | true {
  if (tree.kind === "empty" || tree.kind === "null") return {};
  if (tree.kind !== "table") return true;
  if (tree.entries.some(({ value }) => value.kind === "scalar" || value.kind === "list"))
    return true;
  return Object.fromEntries(tree.entries.map(({ key, value }) => [key, outline(value)]));
}

import type { Field, Layer } from "@arglet/core";
import { MAX_DEPTH } from "@arglet/path";
import type { Table, Tree } from "./formats/tree";
import { isSlipFor, shorten, spellings } from "./names";
import { FileError } from "./reading/error";
import { QUOTE_IT, toItem, toValue } from "./tree-value";

type Issues = NonNullable<Layer["issues"]>[number][];

/** Matches a file's keys to the fields, under any spelling. Core then reads the values. */
export function treeLayer(name: string, tree: Tree, fields: readonly Field[]): Layer {
  if (tree.kind === "empty" || tree.kind === "null") return { name };
  if (tree.kind !== "table") {
    throw new FileError(
      `it must hold keys with values, not ${tree.kind === "list" ? "a list" : "a single value"}`,
    );
  }

  const byPath = new Map(fields.map((field) => [field.path, field]));
  const groups = fields.flatMap((field) => field.groups.map((group) => group.path));
  const paths = [...byPath.keys(), ...groups];
  const find = spellings(paths);
  const values = new Map<string, unknown>();
  const records = new Map<string, Map<string, unknown>>();
  const issues: Issues = [];
  const repeated = new Set<string>();
  const seen = new Map<string, string>();
  const templates: { path: string; written: string }[] = [];

  /** Notes a key, and tells whether it is new. */
  const isNew = (place: string, written: string): boolean => {
    const first = seen.get(place);
    if (first === undefined) return !!seen.set(place, written);
    const other = first === written ? "" : ` (also as ${shorten(first)})`;
    if (!repeated.has(place))
      issues.push({ message: `${name}: ${shorten(written)} is given twice${other}` });
    repeated.add(place);
    return false;
  };

  const read = (field: Field, value: Tree, written: string, convert = toValue): unknown => {
    if (
      field.type === "string" &&
      (value.kind === "list" ? value.items : [value]).some(isSuspect)
    ) {
      const state = value.kind === "list" ? "has an empty item" : "is empty";
      const message = `${shorten(written)} in ${name} ${state}, since YAML reads # and & as its own`;
      issues.push({ message, hint: QUOTE_IT, warning: true });
    }
    try {
      return convert(field, value);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      const message = `${shorten(written)} in ${name} ${error.message}`;
      issues.push({ message, hint: error.hint, path: field.path });
      return undefined;
    }
  };

  /** A record's keys are kept whole, so nesting inside one only puts the dots back. */
  const addEntry = (field: Field, key: string, value: Tree, written: string): void => {
    const isBlank = value.kind === "table" ? !value.entries.length : value.kind === "empty";
    if (isBlank && !(field.type === "string" && isSuspect(value))) {
      const message = `${shorten(written)} in ${name} has no value, so it is left out`;
      const hint = field.type === "string" ? 'write "" for empty text' : undefined;
      issues.push({ message, hint, path: field.path, warning: true });
    }
    if (value.kind === "table") {
      for (const entry of value.entries)
        addEntry(field, `${key}.${entry.key}`, entry.value, `${written}.${entry.key}`);
    } else if (isNew(`${field.path}\0${key}`, written)) {
      const item = read(field, value, written, toItem);
      const entries = records.get(field.path) ?? new Map<string, unknown>();
      if (item !== undefined) records.set(field.path, entries.set(key, item));
    }
  };

  /** A dotted key that reaches into a record: `define.name`. */
  const addDottedEntry = (key: string, value: Tree, prefix: string, written: string): boolean => {
    const parts = key.split(".", MAX_DEPTH);
    for (let length = 1; length < parts.length; length++) {
      const head = parts.slice(0, length).join(".");
      const field = byPath.get(find(head, prefix)[0] ?? "");
      if (field?.kind !== "record") continue;
      addEntry(field, key.slice(head.length + 1), value, written);
      return true;
    }
    return false;
  };

  const visit = ({ entries }: Table, prefix: string, writtenPrefix: string): void => {
    for (const { key, value, isTemplate } of entries) {
      if (key === "$schema") continue;
      const written = writtenPrefix + key;
      const [path, rival] = find(key, prefix);
      const field = byPath.get(path ?? "");

      if (path === undefined) {
        if (addDottedEntry(key, value, prefix, written)) continue;
        // Core knows the policy for unknown keys, and what to suggest.
        if (!isTemplate) values.set(prefix + key, outline(value));
        // `x-` is the customary way to say that a key is no setting.
        else if (!/^x[-_]/i.test(key)) templates.push({ path: prefix + key, written });
      } else if (rival) {
        issues.push({ message: `${name}: ${shorten(written)} could be ${path} or ${rival}` });
      } else if (!isNew(path, written)) {
        // Reported.
      } else if (value.kind === "table" && field?.kind === "record") {
        for (const entry of value.entries)
          addEntry(field, entry.key, entry.value, `${written}.${entry.key}`);
      } else if (field) values.set(path, read(field, value, written));
      else if (value.kind === "table") visit(value, `${path}.`, `${written}.`);
      else if (value.kind !== "empty" && value.kind !== "null") values.set(path, true);
    }
  };
  visit(tree, "", "");

  for (const { path, written } of templates) {
    const meant = paths.find((other) => !seen.has(other) && isSlipFor(path, other));
    if (!meant || byPath.get(meant)?.hidden) continue;
    const message = `${shorten(written)} in ${name} only defines an anchor, and sets nothing`;
    issues.push({ message, hint: `did you mean ${meant}?`, warning: true });
  }
  for (const [path, entries] of records) {
    if (values.get(path) === undefined) values.set(path, Object.fromEntries(entries));
    else issues.push({ message: `${name}: ${path} is given twice` });
  }
  return { name, values: Object.fromEntries(values), issues };
}

function isSuspect(tree: Tree): boolean {
  return tree.kind === "empty" && !!tree.isSuspect;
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

import { kebabCase } from "@arglet/path";
import type { Schema, Slot } from "../model";
import { isSwitch } from "../tokens/take";
import type { Field } from "../types/field";
import { copy } from "./copy";
import { findSlot } from "./lookup";
import { flagOf, isLetter } from "./names";

/** The public, read-only description of a schema's fields, in the order of their declaration. */
export function describeFields(schema: Schema): readonly Field[] {
  if (schema.fields) return schema.fields;
  const fields: Field[] = [];
  const visit = (group: Slot, parents: string[], groups: Field["groups"]): void => {
    for (const slot of group.children ?? []) {
      const keys = [...parents, slot.key];
      if (slot.read) fields.push(describeField(schema, slot, keys, groups));
      else
        visit(slot, keys, [...groups, Object.freeze({ path: slot.path, settings: slot.settings })]);
    }
  };
  visit(schema.slots[0] as Slot, [], []);
  schema.fields = Object.freeze(fields);
  return schema.fields;
}

function describeField(schema: Schema, slot: Slot, keys: string[], groups: Field["groups"]): Field {
  const { settings } = slot;
  const { short = [], alias = [], shortcuts = {} } = settings;
  const spell = (name: string): string => spellFlag(schema, slot, name);
  const flags = slot.label ? [] : [short, slot.name, alias].flat().map(spell);
  return Object.freeze({
    path: slot.path,
    keys: Object.freeze(keys),
    kind: slot.kind,
    type: slot.type as Field["type"],
    list: slot.list,
    switch: slot.kind === "count" || isSwitch(slot),
    default: copy(slot.default, slot.path),
    name: slot.label ? flagOf(slot) : spell(slot.name),
    flags: Object.freeze(
      [...new Set(flags)].sort((a, b) => +a.startsWith("--") - +b.startsWith("--")),
    ),
    shortcuts: Object.freeze(
      Object.entries(shortcuts).map(([name, value]) => ({ flag: spell(name), value })),
    ),
    env: slot.env || undefined,
    hidden: !!slot.hidden,
    settings,
    groups: Object.freeze(groups),
  });
}

/** A name's flag: in kebab-case, unless that spelling would reach another field. */
export function spellFlag(schema: Schema, slot: Slot, name: string): string {
  if (isLetter(name)) return `-${name}`;
  const kebab = kebabCase(name);
  return `--${(findSlot(schema, kebab) as Slot | undefined)?.index === slot.index ? kebab : name}`;
}

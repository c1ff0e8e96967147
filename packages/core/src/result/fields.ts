import type { ValueType } from "@arglet/coerce";
import { kebabCase } from "@arglet/path";
import { givenOf } from "../builders/declaration";
import { isLetter } from "../issues/names";
import type { Field as Declared, Flag, Schema } from "../model";
import type { FieldSettings } from "../settings/all";
import type { HelpSettingsOf } from "../settings/help";
import { listOf } from "../settings/names";
import { findFlag } from "../tokens/table";
import { isSwitch } from "../tokens/take";
import type { FieldKind } from "../types/declared";
import { copy } from "../values/copy";

/** One leaf of the defaults, as help, completion and schemas see it. */
export interface Field {
  /** Its keys, joined by dots. */
  readonly path: string;
  readonly keys: readonly string[];
  readonly kind: FieldKind;
  /** The type of the value, or of each item. `"custom"` where `parse` reads it. */
  readonly type: ValueType | "custom";
  readonly list: boolean;
  /** Whether its flag stands alone, as a boolean's or a count's does. */
  readonly switch: boolean;
  readonly default: unknown;
  /** How messages spell it: `--dry-run`, `-v`, or `<file>` for one that has no flag. */
  readonly name: string;
  /** Every flag that sets it, short ones first. Shortcuts are listed apart. */
  readonly flags: readonly string[];
  /** The flag of each shortcut, with the value that it stores. */
  readonly shortcuts: readonly { readonly flag: string; readonly value: unknown }[];
  /** The variable that it reads. */
  readonly env: string | undefined;
  /** Whether it, or a group around it, is hidden. */
  readonly hidden: boolean;
  readonly settings: Readonly<FieldSettings>;
  /** The groups around it, outermost first. */
  readonly groups: readonly { readonly path: string; readonly settings: Readonly<HelpSettings> }[];
}

type HelpSettings = Pick<FieldSettings, keyof HelpSettingsOf>;

const described = /* @__PURE__ */ new WeakMap<Schema["fields"], readonly Field[]>();

/** The public, read-only description of a schema's leaves, in the order of their declaration. */
export function describeFields(schema: Schema): readonly Field[] {
  const visit = (group: Declared, parents: string[], groups: Field["groups"]): Field[] =>
    (group.members ?? []).flatMap((field) => {
      const keys = [...parents, field.key];
      const settings = Object.freeze(givenOf(field.settings));
      return field.type
        ? describeField(schema, field, { keys: Object.freeze(keys), settings, groups })
        : visit(
            field,
            keys,
            Object.freeze([...groups, Object.freeze({ path: field.path, settings })]),
          );
    });
  const fields =
    described.get(schema.fields) ??
    Object.freeze(visit(schema.fields[0] as Declared, [], Object.freeze([])));
  described.set(schema.fields, fields);
  return fields;
}

function describeField(
  schema: Schema,
  field: Declared,
  { keys, settings, groups }: Pick<Field, "keys" | "settings" | "groups">,
): Field {
  const { short = [], alias = [], shortcuts = {} } = settings;
  const spell = (name: string): string => spellFlag(schema, field, name);
  const flags = field.label ? [] : [...listOf(short), field.name, ...listOf(alias)].map(spell);
  return Object.freeze({
    path: field.path,
    keys,
    kind: field.kind,
    type: field.type as Field["type"],
    list: field.list,
    switch: field.kind === "count" || isSwitch(field),
    default: copy(field.default, field.path),
    name: field.label ?? spell(field.name),
    flags: Object.freeze(
      [...new Set(flags)].sort((a, b) => +a.startsWith("--") - +b.startsWith("--")),
    ),
    shortcuts: Object.freeze(
      Object.entries(shortcuts).map(([name, value]) => ({ flag: spell(name), value })),
    ),
    env: field.env || undefined,
    hidden: field.hidden,
    settings,
    groups,
  });
}

/** A name's flag: in kebab-case, unless that spelling would reach another field. */
export function spellFlag(schema: Schema, field: Declared, name: string): string {
  if (isLetter(name)) return `-${name}`;
  const kebab = kebabCase(name);
  return `--${(findFlag(schema, kebab) as Flag | undefined)?.field === field ? kebab : name}`;
}

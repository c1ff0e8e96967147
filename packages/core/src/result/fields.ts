import type { ValueType } from "@arglet/coerce";
import { kebabCase } from "@arglet/path";
import { withoutUndefined } from "../builders/declaration";
import { isLetter } from "../issues/names";
import type { Field as Declared, Flag, Schema } from "../model";
import type { FieldSettings } from "../settings/all";
import type { Completion, HelpSettingsOf } from "../settings/help";
import { toList } from "../settings/names";
import { FORMAT, settingsOf } from "../settings/setting";
import { findFlag, findShort } from "../tokens/table";
import { isSwitch } from "../tokens/take";
import type { FieldKind } from "../types/declared";
import { copy } from "../values/copy";

/** One leaf of the defaults, as help, completion and schemas see it. */
export interface Field {
  /** Its keys, joined by dots. */
  readonly path: string;
  readonly keys: readonly string[];
  readonly kind: FieldKind;
  /** The type of the value, or of each item. `"custom"` where `parse` reads it, for JSON, and with `item`. */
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
  readonly settings: Readonly<Settings>;
  /** The groups around it, outermost first. */
  readonly groups: readonly { readonly path: string; readonly settings: Readonly<HelpSettings> }[];
  /**
   * For a list or a record of groups, lists or JSON: the fields of each item, with paths that start at
   * the item. An item that is no group is one field, whose path is empty.
   */
  readonly item?: readonly Field[];
  /** It is, or is inside, a plain list of objects. Those may hold passwords, so `default` leaves them out. */
  readonly sample?: boolean;
  /** For `duration`, `bytes` and `json`: which it is, and a value as a user would write it. */
  readonly format?: { readonly name: "duration" | "bytes" | "json"; write(value: unknown): string };
  /** A getter gives its default. `default` is what that gives for the other defaults. */
  readonly derived?: boolean;
  /** Its value is a secret, or has one inside. */
  readonly secret?: boolean;
}

type Settings = Omit<FieldSettings, "complete"> & {
  complete?: Completion | undefined;
};

type HelpSettings = Pick<Settings, keyof HelpSettingsOf>;

const described = /* @__PURE__ */ new WeakMap<Schema["fields"], readonly Field[]>();

/** The public, read-only description of a schema's leaves, in the order of their declaration. */
export function describeFields(schema: Schema): readonly Field[] {
  const fields = described.get(schema.fields) ?? describeSchema(schema, false);
  described.set(schema.fields, fields);
  return fields;
}

/** For sources, the values of a table's first entries are fields too, each under its whole path. */
export function describeForSources(schema: Schema): readonly Field[] {
  const inEntries = schema.fields
    .filter(({ target }) => target)
    .map((field) =>
      describeField(schema, field, { keys: [field.path], groups: [], inSample: false }),
    );
  return inEntries.length ? [...describeFields(schema), ...inEntries] : describeFields(schema);
}

/** Where a field stands. */
interface Position extends Pick<Field, "keys" | "groups"> {
  inSample: boolean;
}

function describeSchema(schema: Schema, inSample: boolean): readonly Field[] {
  const visit = (field: Declared, place: Position): Field[] => {
    const { path, members } = field;
    if (!members) return field.type ? [describeField(schema, field, place)] : [];
    const own = path
      ? [
          Object.freeze({
            path,
            settings: Object.freeze(withoutUndefined(field.settings) as Settings),
          }),
        ]
      : [];
    const groups = Object.freeze([...place.groups, ...own]);
    return members.flatMap((member) =>
      visit(member, { keys: Object.freeze([...place.keys, member.key]), groups, inSample }),
    );
  };
  const none = Object.freeze([]);
  return Object.freeze(visit(schema.fields[0] as Declared, { keys: none, groups: none, inSample }));
}

function describeField(
  schema: Schema,
  field: Declared,
  { keys, groups, inSample }: Position,
): Field {
  const { item, secret } = field;
  const format = settingsOf(field)[FORMAT];
  // A builder gives its item settings, so an item with none comes from a sample.
  const root = item?.fields[0];
  const sample = inSample || (!!root && !root.settings);
  const settings = Object.freeze({
    ...(withoutUndefined(field.settings) as Settings),
    ...(secret && !item && { secret }),
  });
  const { short = [], alias = [], shortcuts = {} } = settings;
  const spell = (name: string): string => spellFlag(schema, field, name);
  // A command may have taken a name over. A field that has lost them all still has them before the command.
  const names = field.label ? [] : [...toList(short), field.name, ...toList(alias)];
  const kept = names.filter((name) => findShort(schema, name)?.field === field);
  const flags = (kept[0] ? kept : names).map(spell);
  return Object.freeze({
    path: field.path,
    keys,
    kind: field.kind,
    type: field.type as Field["type"],
    list: field.list,
    switch: field.kind === "count" || isSwitch(field),
    default: sample && field.default ? [] : copy(field.default, field.path),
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
    ...(item && { item: describeSchema(item, sample) }),
    ...(sample && { sample }),
    ...(format && { format: Object.freeze({ name: format.name, write: format.write }) }),
    ...(field.getter && { derived: true }),
    ...(secret && { secret }),
  });
}

/** A name's flag: in kebab-case, unless that spelling would reach another field. */
export function spellFlag(schema: Schema, field: Declared, name: string): string {
  if (isLetter(name)) return `-${name}`;
  const kebab = kebabCase(name);
  return `--${(findFlag(schema, kebab) as Flag | undefined)?.field === field ? kebab : name}`;
}

import { isPlainObject } from "@arglet/path";
import { BRAND } from "../brand";
import { type Declaration, isDeclaration } from "../fields/declaration";
import { declareSchema } from "../fields/declare";
import { DefinitionError } from "../issues/errors";
import type { Draft, Field, Schema } from "../model";
import { declareSettings, type FieldSettings } from "../settings/all";
import { valuesOfEnum } from "../settings/limits";
import { type AllSettings, FORMAT } from "../settings/setting";
import { CONFIGURED } from "../settings/stages";
import { copy, type Trail } from "../values/copy";

/** Gives a field the behaviour of its builder, before its settings are looked at. */
export type SetUp = (field: Draft<Field>, schema: Draft<Schema>, trail: Trail | undefined) => void;

/** A declaration, with what it takes to extend it. */
export interface Extensible extends Declaration {
  readonly given: unknown;
  readonly settings: AllSettings;
  readonly setUp: SetUp | undefined;
  /** Whether `given`, if it is a value, leaves no room for a `default` setting. */
  readonly ownsDefault: boolean;
  [Symbol.toPrimitive](hint: string): unknown;
}

/**
 * What every builder returns. If `first` is another field, this one starts from it. A program calls
 * builders for commands that it does not run, so all else waits until the field is declared.
 *
 * @param from The first argument that the author gave, where `first` is something made from it.
 */
export function declaration(
  first: unknown,
  own: object | undefined,
  setUp?: SetUp,
  from = first,
): never {
  const parent = isDeclaration(first) ? (first as Extensible) : undefined;
  const given = parent ? parent.given : first;
  const settings: FieldSettings = parent
    ? { ...parent.settings, ...withoutUndefined(own) }
    : { ...own };
  const made: Extensible = {
    // With `parse`, a plain object is the default of one field, not a group.
    base: settings.parse && isPlainObject(given) ? String : given,
    from,
    given,
    settings,
    setUp: setUp ?? parent?.setUp,
    ownsDefault: !parent && !setUp,
    [BRAND]: configure,
    [Symbol.toPrimitive]: defaultAsPrimitive,
  };
  // This is where the run-time shape meets the type that each builder declares.
  return made as never;
}

/** A getter that is read on the defaults as written, as a spread does, meets builders in place of values. */
function defaultAsPrimitive(this: Extensible, hint: string): unknown {
  const value = declareSchema(this, {}).fields[0]?.default;
  if (typeof value !== "object" || value === null) return value;
  return hint === "number" ? Number(value) : String(value);
}

/** A setting that is `undefined` was not given. Only `default: undefined` says something: that there is none. */
export function withoutUndefined(settings: object = {}): FieldSettings {
  return Object.fromEntries(
    Object.entries(settings ?? {}).filter(
      ([key, value]) => value !== undefined || key === "default",
    ),
  );
}

function configure(
  this: Extensible,
  field: Draft<Field>,
  schema: Draft<Schema>,
  trail: Trail | undefined,
): void {
  const { base, given, setUp } = this;
  const plain = field.stages;
  let { settings } = this;
  if (isPlainObject(settings.choices))
    settings = { ...settings, choices: valuesOfEnum(settings.choices) };
  settings = settings[FORMAT]?.readSettings?.(settings, field.path) ?? settings;
  field.settings = settings;
  field.stages = CONFIGURED;
  if (base === String && given !== String) field.default = copy(given, field.path);
  if (settings[FORMAT]?.readData) {
    field.type = "custom";
    field.takesData = !settings.parse;
  }
  setUp?.(field, schema, trail);

  if ("default" in settings && this.ownsDefault) {
    const hasOne = field.list ? (field.default as unknown[]).length : field.default !== undefined;
    if (hasOne) throw new DefinitionError(field.path, "it has two defaults");
  }
  if (declareSettings(field, settings, schema) && !setUp && !settings[FORMAT]) field.stages = plain;
}

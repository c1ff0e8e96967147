import { DefinitionError } from "../issues/errors";
import type { Draft, Field, Schema } from "../model";
import { ARITY, type AritySettings } from "./arity";
import { BARE, type BareSettings } from "./bare";
import { CHECKS, type CheckSettings } from "./checks";
import { CLEARABLE, type ClearableSettings } from "./clearable";
import { DEFAULT, type DefaultSetting } from "./default";
import { HELP, type HelpSettingsOf } from "./help";
import { type ChoiceSettings, LIMITS, type LimitSettings } from "./limits";
import { NAMES, type NameSettings } from "./names";
import { type ParseSettings, READING, type ReadingSettings } from "./reading";
import { REPEAT, type RepeatSettings } from "./repeat";
import { RESOLVE, type ResolveSettings } from "./resolve";
import { SECRET, type SecretSettings } from "./secret";
import type { Setting, Traits } from "./setting";
import { SHORTCUTS, type ShortcutSettings } from "./shortcuts";
import { type BytesSettings, type DurationSettings, UNITS } from "./units";

/** The settings that leave a field's type as it is. */
export interface CommonSettings<F extends Traits>
  extends NameSettings<F>,
    LimitSettings<F>,
    ReadingSettings<F>,
    AritySettings<F>,
    BareSettings<F>,
    ShortcutSettings<F>,
    RepeatSettings<F>,
    ResolveSettings<F>,
    ClearableSettings<F>,
    SecretSettings<F>,
    HelpSettingsOf<F> {}

interface AnySettings
  extends CommonSettings<Traits>,
    ParseSettings,
    ChoiceSettings,
    CheckSettings,
    DurationSettings,
    BytesSettings,
    Partial<DefaultSetting> {}

/** A field's settings, as its author gave them. */
export type FieldSettings = {
  [Key in keyof AnySettings]?: Exclude<AnySettings[Key], undefined>;
};

// A spread would keep all the settings in the bundle of a program that uses no builder.
const ALL: Record<string, Setting<unknown>> = /* @__PURE__ */ Object.assign(
  {},
  READING,
  DEFAULT,
  LIMITS,
  UNITS,
  ARITY,
  BARE,
  REPEAT,
  RESOLVE,
  CLEARABLE,
  SECRET,
  CHECKS,
  NAMES,
  SHORTCUTS,
  HELP,
);

/** Checks a field's settings, and completes the field from them. Tells whether all are passive. */
export function declareSettings(
  field: Draft<Field>,
  settings: FieldSettings,
  schema: Draft<Schema>,
): boolean {
  // The others are held to the type that `parse` gives, and to the default.
  if (settings.parse !== undefined) declareSetting(field, "parse", settings.parse, schema);
  if ("default" in settings) declareSetting(field, "default", settings.default, schema);
  let arePassive = settings.parse === undefined;
  for (const [key, value] of Object.entries(settings)) {
    if (value === undefined || key === "parse" || key === "default") continue;
    const setting = declareSetting(field, key, value, schema);
    if (!setting.passive) arePassive = false;
  }
  return arePassive;
}

function declareSetting(
  field: Draft<Field>,
  key: string,
  value: unknown,
  schema: Draft<Schema>,
): Setting<unknown> {
  const setting = Object.hasOwn(ALL, key) ? ALL[key] : undefined;
  if (!setting) throw new DefinitionError(field.path, `there is no setting "${key}"`);
  if (!setting.suits(field)) {
    throw new DefinitionError(field.path, `"${key}" makes no sense for this field`);
  }
  if (!setting.shape.accepts(value)) {
    throw new DefinitionError(field.path, `"${key}" must be ${setting.shape.expects}`);
  }
  setting.declare?.(field, value, schema);
  return setting;
}

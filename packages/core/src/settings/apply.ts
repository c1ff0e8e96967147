import { DefinitionError } from "../issues/errors";
import type { Schema, Slot } from "../model";
import type { FieldSettings } from "../types/field";
import { arity } from "./arity";
import { deprecated, required, validate } from "./checks";
import { clearable } from "./clearable";
import { bare, defaultValue, shortcuts } from "./constants";
import { complete, hidden, sectionText, text } from "./help";
import { choices, integer, max, min } from "./limits";
import { alias, env, name, short } from "./names";
import { allowDash, parse, separator } from "./reading";
import { repeat } from "./repeat";
import { secret } from "./secret";
import type { Setting } from "./setting";

/** Every setting, in the order of application. A later one wraps the hooks of an earlier one. */
const SETTINGS: { [Key in keyof FieldSettings]-?: Setting<never> } = {
  parse,
  default: defaultValue,
  integer,
  min,
  max,
  choices,
  separator,
  arity,
  allowDash,
  bare,
  repeat,
  clearable,
  secret,
  deprecated,
  required,
  validate,
  env,
  name,
  alias,
  short,
  shortcuts,
  describe: sectionText,
  section: sectionText,
  placeholder: text,
  defaultText: text,
  hidden,
  complete,
};

const ORDER = /* @__PURE__ */ Object.keys(SETTINGS);

/** @param ownsDefault Whether the builder's first argument, if it is a value, is the default. */
export function applySettings(slot: Slot, schema: Schema, ownsDefault: boolean): void {
  const { settings } = slot;
  const refuse = (problem: string): never => {
    throw new DefinitionError(slot.path, problem);
  };
  const hasValue = slot.list ? (slot.default as unknown[]).length > 0 : slot.default !== undefined;
  if (ownsDefault && hasValue && "default" in settings) refuse("it has two defaults");

  const keys = Object.keys(settings) as (keyof FieldSettings)[];
  for (const key of keys.sort((a, b) => ORDER.indexOf(a) - ORDER.indexOf(b))) {
    if (!ORDER.includes(key)) refuse(`there is no setting "${key}"`);
    const value = settings[key];
    const setting = SETTINGS[key];
    if (!setting.suits(slot)) refuse(`"${key}" makes no sense for this field`);
    if (!setting.shape.accepts(value)) refuse(`"${key}" must be ${setting.shape.expects}`);
    setting.apply?.(slot, value as never, schema);
  }
}

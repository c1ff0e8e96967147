import { CoerceError, typeOf } from "@arglet/coerce";
import { toText } from "../data";
import { DefinitionError } from "../issues/errors";
import { Refusal } from "../issues/report";
import { closest, didYouMean } from "../issues/suggest";
import type { Field } from "../model";
import type { Problem } from "../types/issue";
import { identityOf } from "../values/same";
import { checkTypes, isSwitchOrValue, itemsOf } from "./items";
import {
  type And,
  BOOLEAN,
  type Checks,
  FORMAT,
  type IsAnyField,
  type ItemIs,
  isSimple,
  type KindIs,
  type Not,
  type Setting,
  settingsOf,
  type Traits,
  type Unsuited,
  type When,
  type WhenSimple,
} from "./setting";

type Bound = number | bigint | Date;
type BoundOf<Item> = Item extends number | bigint
  ? number | Item
  : Item extends Date
    ? Date
    : never;
type BoundFor<
  F extends Traits,
  B = true extends IsAnyField<F> ? Bound : BoundOf<F["item"]> | F["text"],
> = [B] extends [never] ? Unsuited<"only a number, a bigint or a date has bounds"> : B;

export interface LimitSettings<F extends Traits = Traits> {
  /** The least value, or item. */
  min?: BoundFor<F> | undefined;
  /** The greatest value, or item. */
  max?: BoundFor<F> | undefined;
  /** Refuse fractions. */
  integer?: When<ItemIs<F, number>, boolean, "only a number can be held to integers">;
}

/** The setting that limits a field to some values. */
export interface ChoiceSettings<F extends Traits = Traits, Choices = readonly unknown[]> {
  /** The values that are allowed, as a list or an enum. They become the field's type. */
  choices?:
    | (Choices &
        WhenSimple<
          F,
          And<Not<ItemIs<F, boolean>>, KindIs<F, "option" | "positional" | "record">>,
          unknown,
          "a switch, a count, the rest and a group have no choices"
        >)
    | undefined;
}

type Limit = "integer" | "min" | "max" | "choices";

function boundCheck(limit: "min" | "max"): Setting<Bound> {
  return {
    shape: {
      expects: "a number, a bigint or a date",
      accepts: (value) => isOrdered(typeOf(value)) && !Number.isNaN(Number(value)),
    },
    suits: ({ type, item }) => (type === "custom" && !item) || isOrdered(type),
    declare(field, bound) {
      const { type, path } = field;
      if (type !== "custom" && (type === "date") !== (typeOf(bound) === "date")) {
        throw new DefinitionError(path, `a bound must be of the field's type, ${type}`);
      }
      const { max } = settingsOf(field);
      if (max !== undefined && bound > max) throw new DefinitionError(path, "min is above max");
      checkConstants(field, limit);
    },
  };
}

export const LIMITS: Checks<LimitSettings & ChoiceSettings> = {
  integer: {
    shape: BOOLEAN,
    suits: ({ type, item }) => type === "number" || (type === "custom" && !item),
    declare: (field) => checkConstants(field, "integer"),
  },
  min: /* @__PURE__ */ boundCheck("min"),
  max: /* @__PURE__ */ boundCheck("max"),
  choices: {
    shape: {
      expects: "a list that is not empty",
      accepts: (value) => Array.isArray(value) && value.length > 0,
    },
    suits: (field) =>
      isSimple(field) &&
      field.type !== "boolean" &&
      field.kind !== "count" &&
      field.kind !== "rest",
    declare(field, choices) {
      checkTypes(field, "choices", choices);
      checkConstants(field, "choices");
    },
  },
};

/** The values of an enum. A numeric one also has each name under its number, which is no value. */
export function valuesOfEnum(members: Record<string, unknown>): unknown[] {
  const isNameUnderNumber = (key: string): boolean =>
    members[members[key] as string] === Number(key);
  return Object.keys(members)
    .filter((key) => !isNameUnderNumber(key))
    .map((key) => members[key]);
}

function isOrdered(type: string | undefined): boolean {
  return type === "number" || type === "bigint" || type === "date";
}

/** The first limit that an item is outside of. */
function findBrokenLimit(field: Field, item: unknown): Limit | undefined {
  const { integer, min, max, choices } = settingsOf(field);
  if (typeof item === "boolean" && isSwitchOrValue(field)) return undefined;
  if (integer && !Number.isInteger(item)) return "integer";
  if (min !== undefined && (item as Bound) < min) return "min";
  if (max !== undefined && (item as Bound) > max) return "max";
  const isChosen = (choice: unknown): boolean => identityOf(choice) === identityOf(item);
  if (Array.isArray(choices) && !choices.includes(item) && !choices.some(isChosen))
    return "choices";
  return undefined;
}

/** The author's values are held to a limit as the user's are. */
function checkConstants(field: Field, limit: Limit): void {
  const { bare, shortcuts } = settingsOf(field);
  const check = (what: string, value: unknown): void => {
    if (itemsOf(field, value).some((item) => findBrokenLimit(field, item) === limit)) {
      throw new DefinitionError(field.path, `${what} is outside its "${limit}"`);
    }
  };
  check("the default", field.default);
  check("the bare value", bare);
  for (const name in shortcuts) check("a shortcut", shortcuts[name]);
}

/** Refuses an item that is outside the field's limits. `text` is what it was read from. */
export function limit(field: Field, item: unknown, text: string): void {
  const broken = findBrokenLimit(field, item);
  if (broken === "integer") throw new CoerceError("an integer", text);
  if (broken) throw new Refusal({ hint: "got {text}", text, ...explain(field, broken, text) });
}

function explain(field: Field, broken: Limit, text: string): Problem {
  const { min, max, choices = [], [FORMAT]: format } = settingsOf(field);
  const write = format?.write ?? toText;
  if (broken === "min") {
    return { code: "too-small", message: "{name} must be at least {detail}", detail: write(min) };
  }
  if (broken === "max") {
    return { code: "too-large", message: "{name} must be at most {detail}", detail: write(max) };
  }
  const names = choices.map((choice) => write(choice));
  const suggestion = field.secret ? undefined : closest(text, names);
  return {
    code: "invalid-choice",
    message: "{name} must be one of {detail}",
    detail: names.join(", "),
    ...(suggestion && didYouMean(suggestion)),
  };
}

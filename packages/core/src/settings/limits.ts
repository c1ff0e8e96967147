import { typeOf } from "@arglet/coerce";
import { DefinitionError } from "../issues/errors";
import type { Problem } from "../issues/issue";
import { invalid } from "../issues/report";
import { closest, didYouMean } from "../issues/suggest";
import type { Slot } from "../model";
import { identityOf, itemsOf, textOf } from "./items";
import { BOOLEAN, isField, type Setting, type Shape } from "./setting";

type Bound = number | bigint | Date;

const BOUND: Shape = { expects: "a number, a bigint or a date", accepts: isBound };

export const integer: Setting<boolean> = {
  shape: BOOLEAN,
  suits: (slot) => slot.type === "number" || slot.type === "custom",
  apply(slot, wanted) {
    if (wanted) limit(slot, "integer", Number.isInteger, (text) => invalid("an integer", text));
  },
};

export const min: Setting<Bound> = {
  shape: BOUND,
  suits: isOrdered,
  apply(slot, bound) {
    checkBound(slot, bound);
    if (bound > (slot.settings.max ?? bound))
      throw new DefinitionError(slot.path, "min is above max");
    const problem = { code: "too-small", message: "{name} must be at least {detail}" } as const;
    limit(
      slot,
      "min",
      (item) => !((item as Bound) < bound),
      () => ({ ...problem, detail: textOf(bound) }),
    );
  },
};

export const max: Setting<Bound> = {
  shape: BOUND,
  suits: isOrdered,
  apply(slot, bound) {
    checkBound(slot, bound);
    const problem = { code: "too-large", message: "{name} must be at most {detail}" } as const;
    limit(
      slot,
      "max",
      (item) => !((item as Bound) > bound),
      () => ({ ...problem, detail: textOf(bound) }),
    );
  },
};

export const choices: Setting<readonly unknown[]> = {
  shape: {
    expects: "a list that is not empty",
    accepts: (value) => Array.isArray(value) && value.length > 0,
  },
  suits: (slot) =>
    isField(slot) && slot.type !== "boolean" && !["count", "rest"].includes(slot.kind),
  apply(slot, list) {
    checkTypes(slot, "choices", list);
    const allowed = new Set(list.map(identityOf));
    limit(
      slot,
      "choices",
      (item) => allowed.has(identityOf(item)),
      (text) => {
        const names = list.map(textOf);
        const suggestion = slot.secret ? undefined : closest(text, names, String);
        return {
          code: "invalid-choice",
          message: "{name} must be one of {detail}",
          detail: names.join(", "),
          ...(suggestion && didYouMean(suggestion)),
        };
      },
    );
  },
};

/** Refuses values that the author gave, if they are not of the field's type. */
export function checkTypes(slot: Slot, setting: string, items: readonly unknown[]): void {
  const fits = (item: unknown): boolean => typeOf(item) === slot.type && typeof item !== "function";
  if (slot.type !== "custom" && !items.every(fits)) {
    throw new DefinitionError(slot.path, `"${setting}" must be of the field's type, ${slot.type}`);
  }
}

/** Makes every item pass a test: the author's now, and the user's as they are read. */
function limit(
  slot: Slot,
  setting: string,
  allows: (item: unknown) => boolean,
  explain: (text: string) => Problem,
): void {
  const { bare, shortcuts = {} } = slot.settings;
  for (const [what, values] of Object.entries({
    "the default": [slot.default],
    "the bare value": [bare],
    "a shortcut": Object.values(shortcuts),
  })) {
    if (!values.every((value) => itemsOf(slot, value).every((item) => allows(item)))) {
      throw new DefinitionError(slot.path, `${what} is outside its "${setting}"`);
    }
  }
  const { read } = slot;
  slot.read = (text, run) => {
    const item = read?.(text, run);
    if (allows(item)) return item;
    throw { hint: "got {text}", text, ...explain(text) };
  };
}

function isOrdered({ type = "string" }: Slot): boolean {
  return ["number", "bigint", "date", "custom"].includes(type);
}

function isBound(value: unknown): boolean {
  return ["number", "bigint", "date"].includes(typeOf(value) ?? "") && !Number.isNaN(Number(value));
}

function checkBound(slot: Slot, bound: Bound): void {
  if (slot.type !== "custom" && (slot.type === "date") !== (typeOf(bound) === "date")) {
    throw new DefinitionError(slot.path, `a bound must be of the field's type, ${slot.type}`);
  }
}

import { Refusal, rejection } from "../issues/report";
import type { Run } from "../model";
import { isSwitch } from "../tokens/take";
import {
  type And,
  BOOLEAN,
  type Checks,
  type HasFlag,
  type IsSwitch,
  type KindIs,
  type Not,
  settingsOf,
  type Traits,
  takesValue,
  type When,
  type WhenSimple,
} from "./setting";

/** The setting that gives a field its own reader. */
export interface ParseSettings<F extends Traits = Traits, Parsed = unknown> {
  /** Reads the text of each item, from every layer, in place of the built-in reader. */
  parse?: WhenSimple<
    F,
    Not<KindIs<F, "count" | "rest">>,
    (text: string) => Parsed,
    "a count and the rest read their own text"
  >;
}

export interface ReadingSettings<F extends Traits = Traits> {
  /** What separates this list's items; `false` for nothing. */
  separator?: WhenSimple<
    F,
    And<KindIs<F, "option">, F["list"]> | KindIs<F, "record">,
    string | false,
    "only the flag of a list or a record has items to separate"
  >;
  /** The next word is the value even if it starts with a dash. */
  allowDash?: When<
    And<HasFlag<F>, Not<IsSwitch<F>>>,
    boolean,
    "only a flag that takes a value can take one with a dash"
  >;
}

export const READING: Checks<ParseSettings & ReadingSettings> = {
  parse: {
    shape: { expects: "a function", accepts: (value) => typeof value === "function" },
    suits({ members, kind, item, default: value, list }) {
      if (members || kind === "count" || kind === "rest") return false;
      // Of the fields whose items have fields, only a plain list of objects can be read by `parse`.
      return !item || (list && (value as unknown[]).length > 0);
    },
    declare(field) {
      // The default is then no sample, but what `parse` might have made.
      field.item = undefined;
      if (!isSwitch(field)) field.type = "custom";
    },
  },
  separator: {
    shape: {
      expects: "text or false",
      accepts: (value) => value === false || typeof value === "string",
    },
    suits: (field) => takesValue(field) && !field.item && (field.list || field.kind === "record"),
    declare(field, separator) {
      field.separator = separator || "";
    },
  },
  allowDash: {
    shape: BOOLEAN,
    suits: (field) => takesValue(field) && settingsOf(field).bare === undefined,
  },
};

/** What `parse` makes of the text. What it throws, a `NaN` or an invalid date refuses it. */
export function readWith(parse: (text: string) => unknown, text: string, run: Run): unknown {
  let reason: unknown;
  try {
    const value = parse(text);
    if (!Number.isNaN(value instanceof Date ? value.getTime() : value)) return value;
  } catch (thrown) {
    reason = thrown;
  }
  throw new Refusal({ ...rejection(run, reason), hint: "got {text}", text });
}

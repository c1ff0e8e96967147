// What the files of this folder have in common. Each has some settings whole: their type and doc
// comment, the check of a declaration, and their part in `stages.ts`.
import type { Data } from "../data";
import type { Cell, Draft, Field, Input, Schema } from "../model";
import { isSwitch } from "../tokens/take";
import type { Kind } from "../types/declared";
import type { Validator } from "../types/validator";

/** How a declaration's use of one setting is checked. */
export interface Setting<Value = never> {
  shape: Expectation;
  /** Whether it makes sense for this field. */
  suits(field: Field): boolean;
  /** It has no part in `stages.ts`. A field whose settings are all passive reads as a plain default does. */
  passive?: true;
  /** Checks what the two above cannot, and notes on the field what lower folders need to know. */
  declare?(field: Draft<Field>, value: Value, schema: Draft<Schema>): void;
}

/** The checks of the settings that an interface describes. */
export type Checks<Settings> = {
  [Key in keyof Settings]-?: Setting<Exclude<Settings[Key], undefined>>;
};

/** What a setting's value must be. */
export interface Expectation {
  /** In words, for the error when it is not. */
  expects: string;
  accepts(value: unknown): boolean;
}

export const BOOLEAN: Expectation = {
  expects: "true or false",
  accepts: (value) => typeof value === "boolean",
};
export const TEXT: Expectation = { expects: "text", accepts: (value) => typeof value === "string" };
export const ANYTHING: Expectation = { expects: "a value", accepts: () => true };

export const always = (): boolean => true;
export const isLeaf = (field: Field): boolean => !!field.type;
/** A leaf that reads its own items. The items of any other have settings of their own. */
export const isSimple = (field: Field): boolean => isLeaf(field) && !field.item;
export const isOption = (field: Field): boolean => isSimple(field) && field.kind === "option";
export const hasFlag = (field: Field): boolean => isLeaf(field) && !field.label;
export const takesValue = (field: Field): boolean =>
  hasFlag(field) && field.kind !== "count" && !isSwitch(field);

/** How text that is no plain value is read and written: a duration, a size, JSON. */
export interface Format {
  readonly name: "duration" | "bytes" | "json";
  read(text: string): unknown;
  write(value: unknown): string;
  /** Reads a structure from a source, if the format has any. */
  readData?(cell: Cell, data: Data, input: Input): unknown;
  /** Reads the settings that the author wrote as text. */
  readSettings?(settings: AllSettings, path: string): AllSettings;
}

// Builders leave these among the settings. As symbols, they are copied with them but never listed.
export const FORMAT: unique symbol = /* @__PURE__ */ Symbol.for("arglet.format");
export const VALIDATE_ITEM: unique symbol = /* @__PURE__ */ Symbol.for("arglet.validateItem");

/**
 * The settings that are read after the declaration, as they are at run time. The types that authors
 * see stand in each setting's file, and `builders/declaration.ts` compiles only if they fit these.
 */
export interface AllSettings {
  allowDash?: boolean;
  arity?: number | readonly [min: number, max: number];
  bare?: unknown;
  base?: 1000 | 1024;
  choices?: readonly unknown[];
  clearable?: boolean;
  default?: unknown;
  deprecated?: boolean | string;
  endsWhenAttached?: boolean;
  integer?: boolean;
  max?: number | bigint | Date;
  min?: number | bigint | Date;
  parse?: (text: string) => unknown;
  placeholder?: string;
  repeat?: "error" | "unique" | ((previous: never, next: never) => unknown);
  required?: boolean;
  resolve?: (item: never, layer: { readonly name: string } | undefined) => unknown;
  secret?: boolean;
  separator?: string | false;
  short?: string | readonly string[];
  shortcuts?: Readonly<Record<string, unknown>>;
  unit?: "ms" | "s" | "m" | "h" | "d" | "w";
  validate?: Validator<never>;
  [FORMAT]?: Format;
  [VALIDATE_ITEM]?: Validator<never>;
}

export function settingsOf(field: Field): AllSettings {
  return field.settings ?? {};
}

/** What the type checker knows of a field. As it stands, it is any field, which any setting suits. */
export interface Traits {
  kind: Kind;
  /** One value as it is read. */
  item: unknown;
  list: boolean;
  /** The default's type where it is not that of the items. */
  fallback: unknown;
  /** `string` where the author may write a value as users do, such as `"30s"`. */
  text: unknown;
  /** `true` for a list or a record of groups, lists or JSON. */
  shapes: unknown;
}

/** The type of a setting that makes no sense for its field. The compiler's error shows the reason. */
export type Unsuited<Reason extends string> = {
  readonly "~unsuited": Reason;
};

/** A setting's type. `undefined` is a setting that was not given. */
export type When<Suits, Value, Reason extends string> =
  (true extends Suits ? Value : Unsuited<Reason>) | undefined;

/** As `When`, for a setting of a field that reads its own items. */
export type WhenSimple<F extends Traits, Suits, Value, Reason extends string> =
  true extends And<Not<IsAnyField<F>>, F["shapes"]>
    ?
        | Unsuited<"its items are objects, lists or JSON: give settings to what is inside them">
        | undefined
    : When<Suits, Value, Reason>;

// Tests of a field for the type checker. For a field that may be of any kind, each gives `boolean`.

type Among<T, Wanted> = T extends Wanted ? true : false;
export type And<A, B> = true extends A ? B : false;
export type Not<A> = A extends true ? false : true;
export type KindIs<F extends Traits, K extends Kind> = Among<F["kind"], K>;
export type IsAnyField<F extends Traits> = Kind extends F["kind"] ? true : false;
export type ItemIs<F extends Traits, T> =
  true extends IsAnyField<F>
    ? boolean
    : [F["item"] extends boolean ? F["item"] : Exclude<F["item"], boolean>] extends [T]
      ? true
      : false;

export type IsLeaf<F extends Traits> = Not<KindIs<F, "group">>;
export type HasFlag<F extends Traits> = KindIs<F, "option" | "count" | "record">;
export type IsSwitch<F extends Traits> = [F["kind"], F["item"], F["list"]] extends
  | ["option", boolean, false]
  | ["count", unknown, unknown]
  ? true
  : false;

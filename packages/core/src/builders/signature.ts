// The builders' signatures. Follow this call through them:
//
//   option(String, { choices: ["dev", "prod"], required: true, validate: (mode) => mode !== "dev" })
//
// 1. `Start` (signature-start.ts) reads the first argument. `Base` is `StringConstructor`, which gives
//    the parts { kind: "option", item: string, list: false, fallback: undefined }.
// 2. The compiler infers a type parameter of `Builder` from each setting that changes the result:
//    `Choice` is "dev" | "prod", and `Required` is true. `Parsed`, `Default`, `Output` and `Bare` stay
//    `never`, which means "not given".
// 3. `Made` (signature-made.ts) applies them to the parts. The item becomes "dev" | "prod".
// 4. `Others` types the remaining settings for that field. So `mode` is "dev" | "prod", and `min: 1`
//    would be refused with the reason "only a number, a bigint or a date has bounds".
// 5. `Built` is the return type. `Named` (types/fields.ts) shortens it to what an editor shows:
//    Marked<Option<"dev" | "prod">, "required">. `Config` later makes "dev" | "prod" of that.
//
// Two habits run through these files:
// - Each setting that changes the result has a type parameter of its own, because inferring the
//   settings as one object would cost callbacks their parameter types.
// - `Given<T>` is `T`, in a place from which the compiler must not infer it.
import type { CommonSettings } from "../settings/all";
import type { CheckSettings } from "../settings/checks";
import type { DefaultSetting } from "../settings/default";
import type { ChoiceSettings } from "../settings/limits";
import type { ParseSettings } from "../settings/reading";
import type { Traits, Unsuited } from "../settings/setting";
import type { Given, Scalar, Whole } from "../types/config";
import type { Kind } from "../types/declared";
import type { Absent, InUnits, Named, Parts, Shaped } from "../types/fields";
import type { Made, Shape, Switched } from "./signature-made";
import type { Has, HoldsShapes, Or, PartsOf, Start, TextOf } from "./signature-start";

/** The signature of `option`, `positional`, `list` and `record`. `Own` is the kind that the builder gives. */
export type Builder<Own extends Kind | "list"> = <
  // The first argument.
  Base,
  // What `parse` returns.
  Parsed = never,
  // The union of `choices`. Each must be what `parse` returns, or else an item of the first argument.
  const Choice extends Or<Parsed, Start<Own, Base, Parsed>["item"]> = never,
  // The `default` setting: a whole value, made of the choices if there are any.
  const Default extends
    | Written<
        Or<Exclude<Own, "list">, Start<Own, Base, Parsed>["kind"]>,
        | WrittenItem<
            Start<Own, Base, Parsed>,
            Or<Choice, Or<Parsed, Start<Own, Base, Parsed>["item"]>>
          >
        | Switched<Base, Bare, Parsed>,
        Start<Own, Base, Parsed>["list"]
      >
    | null
    | undefined = never,
  // The `required` setting.
  Required extends boolean = never,
  // What the schema in `validate` gives.
  Output = never,
  // The `bare` setting.
  const Bare = never,
>(
  base: Base,
  settings?: ParseSettings<
    TraitsOf<
      Start<Own, Base, never>["kind"],
      unknown,
      boolean,
      never,
      never,
      HoldsShapes<Own, Given<Base>, unknown>
    >,
    Parsed
  > &
    ChoiceSettings<
      TraitsOf<
        Start<Own, Base, Given<Parsed>>["kind"],
        Given<Or<Parsed, Start<Own, Base, never>["item"]>>,
        boolean,
        never,
        never,
        HoldsShapes<Own, Given<Base>, Given<Parsed>>
      >,
      readonly Choice[] | Enum<Choice>
    > &
    OnlyWithParse<Own, Given<Base>> &
    Defaulted<Default> & { bare?: Bare | undefined } & Others<
      Made<Own, Given<Base>, Given<Parsed>, Given<Choice>, Given<Default>, Given<Bare>>,
      Required,
      Output
    >,
) => Built<Own, Base, Parsed, Choice, Default, Required, Output, Bare>;

/** A record of a plain object reads its own values only where `parse` makes that object one value. */
type OnlyWithParse<Own, Base> = [Own, "record"] extends ["record", Own]
  ? [PartsOf<Base>["kind"]] extends ["group"]
    ?
        | { separator?: undefined; resolve?: undefined }
        | { parse: object | Unsuited<"without parse, its items are objects, lists or JSON"> }
    : unknown
  : unknown;

/** Any name, but no number: a numeric enum also has its names under their numbers. */
type Enum<Choice> = { readonly [name: Capitalize<string> | Uncapitalize<string>]: Choice };

/** An item of a default may leave out the members that have defaults of their own. */
type Incomplete<T> = T extends Scalar
  ? T
  : T extends object
    ? T extends readonly unknown[]
      ? readonly Incomplete<T[number]>[]
      : { readonly [K in keyof T]?: Incomplete<T[K]> }
    : T;

/** One item, as an author may write it in `default`. */
type WrittenItem<P extends Parts, Item> =
  Has<P, Shaped> extends true ? Incomplete<Item> : Item | TextOf<P>;

/** A field's whole value, as an author may write it. */
type Written<K, Item, List> = K extends "record"
  ? Readonly<Record<string, Item>>
  : List extends true
    ? readonly Item[]
    : Item;

/**
 * An optional property loses a default's `undefined` in inference, so it is also inferred from a branch
 * that is never taken. A union would do as well, but an editor finds no doc comments in one.
 */
type Defaulted<Default> = Partial<DefaultSetting<Default>> &
  ([Default] extends [never]
    ? unknown
    : [Default] extends [never]
      ? DefaultSetting<Default>
      : unknown);

/** What decides which settings suit a field. */
export interface TraitsOf<K, Item, List, Fallback, Text = never, Shapes = false> {
  kind: K & Kind;
  item: Item;
  list: List & boolean;
  fallback: Fallback;
  text: Text;
  shapes: Shapes;
}

/** The settings that do not change the type of an item, held to the new field. */
type Others<M extends Shape, Required, Output> = Checked<
  TraitsOf<M["kind"], M["item"], M["list"], M["fallback"], M["text"], M["shapes"]>,
  Required,
  Output
>;

/** The settings that every builder has, each typed for the field `F`. */
type Checked<F extends Traits, Required, Output> = CommonSettings<F> &
  CheckSettings<
    F,
    Whole<F["kind"], F["item"], F["list"]> | NonNullable<F["fallback"]>,
    Required,
    Output
  >;

/** The field that a builder makes of its arguments. It shows only where `Base` is a type parameter. */
export type Built<Own, Base, Parsed, Choice, Default, Required, Output, Bare> = [Base] extends [
  unknown,
]
  ? Finished<
      Made<Own, Given<Base>, Given<Parsed>, Given<Choice>, Given<Default>, Given<Bare>>,
      Or<Given<Required>, Start<Own, Given<Base>, Given<Parsed>>["required"]>,
      Or<Given<Output>, Start<Own, Given<Base>, Given<Parsed>>["output"]>
    >
  : never;

/** Adds `required` and the output of a schema, and picks the short name. */
type Finished<M extends Shape, Required, Output> = Named<
  M["kind"],
  M["item"],
  M["list"],
  M["fallback"],
  Required,
  Output,
  M["sample"]
>;

/** The settings of a builder whose type is fixed. */
export type FixedSettings<K extends Kind, Item, List extends boolean, Output> = Checked<
  TraitsOf<K, Item, List, never>,
  boolean,
  Output
> &
  ParseSettings<TraitsOf<K, Item, List, never>> &
  ChoiceSettings<TraitsOf<K, Item, List, never>, unknown> &
  Partial<DefaultSetting<Written<K, Item, List> | undefined>>;

/** What `count` and `rest` return. */
export type FixedField<K extends Kind, Item, List extends boolean, Output> = Named<
  K,
  Item,
  List,
  never,
  false,
  Given<Output>,
  never
>;

/** The settings of `json`. */
export type JsonSettings<Default, Required, Output> = Checked<
  TraitsOf<"option", unknown, false, never>,
  Required,
  Output
> &
  Partial<DefaultSetting<Default>>;

/** What `json` returns. */
export type JsonField<Default, Required, Output> = Named<
  "option",
  unknown,
  false,
  Absent<Default>,
  Given<Required>,
  Given<Output>,
  Shaped
>;

/** The settings of `duration` and `bytes`. */
type UnitSettings<Text, Required, Output> = Checked<
  TraitsOf<"option", number, false, never, string>,
  Required,
  Output
> &
  ChoiceSettings<TraitsOf<"option", number, false, never>, readonly Text[]>;

/**
 * The signature of `duration` and `bytes`. The default comes first, or is a setting, or is left out.
 * `Own` has the settings that only this builder takes.
 */
export interface UnitBuilder<Text, Own = object> {
  <const Default extends Text | null | undefined, Required extends boolean = false, Output = never>(
    value: Default,
    settings?: UnitSettings<Text, Required, Output> & Own,
  ): Named<"option", number, false, Absent<Default>, Given<Required>, Given<Output>, InUnits>;
  <
    const Default extends Text | null | undefined = undefined,
    Required extends boolean = false,
    Output = never,
  >(
    settings?: UnitSettings<Text, Required, Output> & Own & Defaulted<Default>,
  ): Named<"option", number, false, Absent<Default>, Given<Required>, Given<Output>, InUnits>;
}

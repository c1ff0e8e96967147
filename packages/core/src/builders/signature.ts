// The builders' signatures. Each setting that changes the result has a type parameter of its own,
// because inferring the settings as one object would cost callbacks their parameter types.
import type { Settings } from "../settings/all";
import type { CheckSettings } from "../settings/checks";
import type { DefaultSetting } from "../settings/default";
import type { ChoiceSettings } from "../settings/limits";
import type { ParseSettings } from "../settings/reading";
import type { Traits } from "../settings/setting";
import type {
  Constructor,
  Given,
  GroupOf,
  IsNever,
  ItemOf,
  Scalar,
  Value,
  Widen,
} from "../types/config";
import type { Declared, Kind, Whole } from "../types/declared";

type Parts = Declared["~arglet"];
type Or<T, Otherwise> = IsNever<T> extends true ? Otherwise : T;
type Absent<T> = Extract<T, null | undefined>;

type Plain<K extends Kind, Item, List extends boolean, Fallback, Sample> = Declared<
  K,
  Item,
  List,
  Fallback,
  false,
  never,
  Sample
>["~arglet"];

/** What a builder's first argument declares. */
type PartsOf<Base, T = Exclude<Base, null | undefined>> = [Base] extends [null | undefined]
  ? Plain<"option", string, false, Base, never>
  : [T] extends [Declared]
    ? T["~arglet"]
    : [T] extends [Constructor]
      ? Plain<"option", Widen<T>, false, undefined, never>
      : [T] extends [Scalar]
        ? Plain<"option", Widen<T>, false, Absent<Base>, Widen<T>>
        : [T] extends [readonly unknown[]]
          ? Plain<
              "option",
              ItemOf<T>,
              true,
              Absent<Base>,
              [T[number]] extends [Constructor] ? never : ItemOf<T>[]
            >
          : Plain<IsNever<GroupOf<T>> extends true ? "option" : "group", T, false, Absent<Base>, T>;

// Where `parse` cannot follow, a field's sample says which builder made it.

/** It holds groups, lists or JSON. */
export interface Shaped {
  readonly "~shaped": true;
}

/** Its values may be written as users write them: `"30s"`. */
export interface InUnits {
  readonly "~units": true;
}

type Has<P extends Parts, Mark> = IsNever<Extract<P["sample"], Mark>> extends true ? false : true;
type TextOf<P extends Parts> = Has<P, InUnits> extends true ? string : never;
type IsShape<P extends Parts> = true extends P["list"] | Has<P, Shaped>
  ? true
  : P["kind"] extends "group"
    ? true
    : false;
type Holding<Base, List extends boolean, Mark> = Plain<
  "option",
  Exclude<Value<Base>, undefined>,
  List,
  never,
  Mark
>;

/** What the new field starts from. To `list`, and for a shape to `record`, the first argument is an item. */
type Start<Own, Base, P extends Parts = PartsOf<Base>> = [Own] extends [never]
  ? P
  : Own extends "list"
    ? Holding<
        Base,
        true,
        true extends IsShape<P> | (P["kind"] extends "record" ? true : false)
          ? Shaped
          : Extract<P["sample"], InUnits>
      >
    : [Own, IsShape<P>] extends ["record", true]
      ? Holding<Base, false, Shaped>
      : P;

/** An item of a default may leave out the members that have defaults of their own. */
type Incomplete<T> = T extends Scalar
  ? T
  : T extends object
    ? T extends readonly unknown[]
      ? readonly Incomplete<T[number]>[]
      : { readonly [K in keyof T]?: Incomplete<T[K]> }
    : T;

/** The kind of the new field. With `parse`, a plain object is one value and not a group. */
type KindOf<Own, P extends Parts, Parsed> = Or<
  Exclude<Own, "list">,
  P["kind"] extends "group" ? (IsNever<Parsed> extends true ? "group" : "option") : P["kind"]
>;

type FallbackOf<K, P extends Parts, Parsed, Default> =
  IsNever<Default> extends false
    ? Absent<Default>
    : K extends "record"
      ? P["kind"] extends "record"
        ? P["fallback"]
        : never
      :
          | P["fallback"]
          | (IsNever<Parsed> extends true
              ? never
              : Exclude<P["sample"], Whole<K, Parsed, P["list"]> | Shaped | InUnits>);

/** A field's whole value, as an author may write it. */
type Written<K, Item, List> = K extends "record"
  ? Readonly<Record<string, Item>>
  : List extends true
    ? readonly Item[]
    : Item;

/** An optional property would lose a default's `undefined` in inference, so this is a union. */
type Defaulted<Default> = DefaultSetting<Default> | { default?: never };

interface TraitsOf<K, Item, List, Fallback, Text = never> {
  kind: K & Kind;
  item: Item;
  list: List & boolean;
  fallback: Fallback;
  text: Text;
}

/** The signature of `option`, `positional`, `list` and `record`. `Own` is the kind that the builder gives. */
export type Builder<Own extends Kind | "list"> = <
  Base,
  Parsed = never,
  const Choice extends Or<Parsed, Start<Own, Base>["item"]> = never,
  const Default extends
    | Written<
        Or<Exclude<Own, "list">, Start<Own, Base>["kind"]>,
        | WrittenItem<Start<Own, Base>, Or<Choice, Or<Parsed, Start<Own, Base>["item"]>>>
        | Switched<Bare, Parsed>,
        Start<Own, Base>["list"]
      >
    | null
    | undefined = never,
  Required extends boolean = Start<Own, Base>["required"],
  Output = Start<Own, Base>["output"],
  const Bare = never,
>(
  base: Base,
  settings?: ParseSettings<TraitsOf<Start<Own, Base>["kind"], unknown, boolean, never>, Parsed> &
    ChoiceSettings<
      TraitsOf<
        Start<Own, Base>["kind"],
        Given<Or<Parsed, Start<Own, Base>["item"]>>,
        boolean,
        never
      >,
      readonly Choice[] | Enum<Choice>
    > &
    Defaulted<Default> & { bare?: Bare | undefined } & Rest<
      Made<Own, Start<Own, Given<Base>>, Given<Parsed>, Given<Choice>, Given<Default>, Given<Bare>>,
      Required,
      Output
    >,
) => Finished<
  Made<Own, Start<Own, Given<Base>>, Given<Parsed>, Given<Choice>, Given<Default>, Given<Bare>>,
  Given<Required>,
  Given<Output>
>;

/** Any name, but no number: a numeric enum also has its names under their numbers. */
type Enum<Choice> = { readonly [name: Capitalize<string> | Uncapitalize<string>]: Choice };

/** `bare: true` makes any flag a switch too, unless `parse` reads its words. */
type Switched<Bare, Parsed> =
  IsNever<Parsed> extends true ? (Bare extends true ? boolean : never) : never;

type WrittenItem<P extends Parts, Item> =
  Has<P, Shaped> extends true ? Incomplete<Item> : Item | TextOf<P>;

interface Made<Own, P extends Parts, Parsed, Choice, Default, Bare> {
  kind: KindOf<Own, P, Parsed>;
  item: Or<Choice, Or<Parsed, P["item"]>> | Switched<Bare, Parsed>;
  list: P["list"];
  fallback: FallbackOf<KindOf<Own, P, Parsed>, P, Parsed, Default>;
  text: TextOf<P>;
  sample: true extends IsNever<Default> | Has<P, Shaped | InUnits>
    ? IsNever<Parsed> extends true
      ? P["sample"]
      : Exclude<P["sample"], Shaped>
    : IsNever<NonNullable<Default>> extends true
      ? never
      : Whole<"option", Or<Choice, Or<Parsed, P["item"]>>, P["list"]>;
}

type Shape = Record<"kind" | "item" | "list" | "fallback" | "text" | "sample", unknown>;

type Rest<M extends Shape, Required, Output> = Checked<
  TraitsOf<M["kind"], M["item"], M["list"], M["fallback"], M["text"]>,
  Required,
  Output
>;

type Checked<F extends Traits, Required, Output> = Settings<F> &
  CheckSettings<
    F,
    Whole<F["kind"], F["item"], F["list"]> | NonNullable<F["fallback"]>,
    Required,
    Output
  >;

type Finished<M extends Shape, Required, Output> = M extends unknown
  ? Declared<
      M["kind"] & Kind,
      M["item"],
      M["list"] & boolean,
      M["fallback"],
      Required & boolean,
      Output,
      M["sample"]
    >
  : never;

/** The signature of a builder whose type is fixed. */
type Fixed<K extends Kind, Item, List extends boolean> = <Output = never>(
  settings?: Checked<TraitsOf<K, Item, List, never>, boolean, Output> &
    Partial<DefaultSetting<Written<K, Item, List> | undefined>>,
) => Declared<K, Item, List, never, false, Given<Output>, never>;

export type CountBuilder = Fixed<"count", number, false>;
export type RestBuilder = Fixed<"rest", string, true>;

/** The signature of `json`. */
export type JsonBuilder = <Default = undefined, Required extends boolean = false, Output = never>(
  settings?: Checked<TraitsOf<"option", unknown, false, never>, Required, Output> &
    Partial<DefaultSetting<Default>>,
) => Declared<"option", unknown, false, Absent<Default>, Given<Required>, Given<Output>, Shaped>;

type UnitSettings<Text, Required, Output> = Checked<
  TraitsOf<"option", number, false, never, string>,
  Required,
  Output
> &
  ChoiceSettings<TraitsOf<"option", number, false, never>, readonly Text[]>;

/** The signature of `duration` and `bytes`. The default comes first, or is a setting, or is left out. */
export interface UnitBuilder<Text> {
  <const Default extends Text | null | undefined, Required extends boolean = false, Output = never>(
    value: Default,
    settings?: UnitSettings<Text, Required, Output>,
  ): Declared<"option", number, false, Absent<Default>, Given<Required>, Given<Output>, InUnits>;
  <
    const Default extends Text | null | undefined = undefined,
    Required extends boolean = false,
    Output = never,
  >(
    settings?: UnitSettings<Text, Required, Output> & Defaulted<Default>,
  ): Declared<"option", number, false, Absent<Default>, Given<Required>, Given<Output>, InUnits>;
}

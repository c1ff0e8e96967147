// The builders' signatures. Each setting that changes the result has a type parameter of its own,
// because inferring the settings as one object would cost callbacks their parameter types.
import type { CommonSettings } from "../settings/all";
import type { CheckSettings } from "../settings/checks";
import type { DefaultSetting } from "../settings/default";
import type { ChoiceSettings } from "../settings/limits";
import type { ParseSettings } from "../settings/reading";
import type { Traits, Unsuited } from "../settings/setting";
import type {
  Constructor,
  Given,
  GroupOf,
  IsNever,
  ItemOf,
  Scalar,
  Value,
  Whole,
  Widen,
} from "../types/config";
import type { Declared, Kind } from "../types/declared";
import type { Absent, InUnits, Named, Parts, Shaped } from "../types/fields";

type Or<T, Otherwise> = IsNever<T> extends true ? Otherwise : T;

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

/**
 * What the new field starts from. To `list`, and for a shape to `record`, the first argument is an item.
 * With `parse`, a plain object is no shape: it is the type of one value.
 */
type Start<Own, Base, Parsed, P extends Parts = PartsOf<Base>> = [Own] extends [never]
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
      ? [P["kind"], IsNever<Parsed>] extends ["group", false]
        ? Plain<"option", P["item"], false, never, never>
        : Holding<Base, false, Shaped>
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

/** The signature of `option`, `positional`, `list` and `record`. `Own` is the kind that the builder gives. */
export type Builder<Own extends Kind | "list"> = <
  Base,
  Parsed = never,
  const Choice extends Or<Parsed, Start<Own, Base, Parsed>["item"]> = never,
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
  Required extends boolean = never,
  Output = never,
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

/** `bare: true` makes any flag a switch too, unless `parse` reads its words. */
type Switched<Base, Bare, Parsed> =
  IsNever<Parsed> extends true
    ? true extends (
        IsNever<Bare> extends true
          ? WasSwitched<Base>
          : Bare extends true
            ? true
            : false
      )
      ? boolean
      : never
    : never;

/** Whether the field that is extended has `bare: true`, which its items show. */
type WasSwitched<Base> =
  Base extends Declared<"option", infer Item>
    ? [boolean, unknown] extends [Item, Item]
      ? false
      : [boolean, IsNever<Exclude<Item, boolean>>] extends [Item, false]
        ? true
        : false
    : false;

/** Whether it is a list or a record of groups, lists or JSON. */
type HoldsShapes<Own, Base, Parsed, P extends Parts = Start<Own, Base, Parsed>> =
  Has<P, Shaped> extends true
    ? P["list"] | ("record" extends Own | P["kind"] ? true : false)
    : false;

type WrittenItem<P extends Parts, Item> =
  Has<P, Shaped> extends true ? Incomplete<Item> : Item | TextOf<P>;

interface Made<
  Own,
  Base,
  Parsed,
  Choice,
  Default,
  Bare,
  P extends Parts = Start<Own, Base, Parsed>,
> {
  kind: KindOf<Own, P, Parsed>;
  item: Or<Choice, Or<Parsed, P["item"]>> | Switched<Base, Bare, Parsed>;
  list: P["list"];
  fallback: FallbackOf<KindOf<Own, P, Parsed>, P, Parsed, Default>;
  text: TextOf<P>;
  // The compiler tries the other settings before it reads `parse`, so `OnlyWithParse` judges those.
  shapes: HoldsShapes<Own, Base, unknown>;
  sample: true extends IsNever<Default> | Has<P, Shaped | InUnits>
    ? IsNever<Parsed> extends true
      ? P["sample"]
      : Exclude<P["sample"], Shaped>
    : IsNever<NonNullable<Default>> extends true
      ? never
      : Whole<"option", Or<Choice, Or<Parsed, P["item"]>>, P["list"]>;
}

type Shape = Record<"kind" | "item" | "list" | "fallback" | "text" | "shapes" | "sample", unknown>;

type Others<M extends Shape, Required, Output> = Checked<
  TraitsOf<M["kind"], M["item"], M["list"], M["fallback"], M["text"], M["shapes"]>,
  Required,
  Output
>;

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

export type FixedField<K extends Kind, Item, List extends boolean, Output> = Named<
  K,
  Item,
  List,
  never,
  false,
  Given<Output>,
  never
>;

export type JsonSettings<Default, Required, Output> = Checked<
  TraitsOf<"option", unknown, false, never>,
  Required,
  Output
> &
  Partial<DefaultSetting<Default>>;

export type JsonField<Default, Required, Output> = Named<
  "option",
  unknown,
  false,
  Absent<Default>,
  Given<Required>,
  Given<Output>,
  Shaped
>;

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
  ): Named<"option", number, false, Absent<Default>, Given<Required>, Given<Output>, InUnits>;
  <
    const Default extends Text | null | undefined = undefined,
    Required extends boolean = false,
    Output = never,
  >(
    settings?: UnitSettings<Text, Required, Output> & Defaulted<Default>,
  ): Named<"option", number, false, Absent<Default>, Given<Required>, Given<Output>, InUnits>;
}

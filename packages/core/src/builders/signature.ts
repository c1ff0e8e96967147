// The builders' signatures. Each setting that changes the result has a type parameter of its own,
// because inferring the settings as one object would cost callbacks their parameter types.
import type { Settings } from "../settings/all";
import type { CheckSettings } from "../settings/checks";
import type { DefaultSetting } from "../settings/default";
import type { ChoiceSettings } from "../settings/limits";
import type { ParseSettings } from "../settings/reading";
import type { Traits } from "../settings/setting";
import type { Constructor, Given, GroupOf, IsNever, ItemOf, Scalar, Widen } from "../types/config";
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

/** The kind of the new field. With `parse`, a plain object is one value and not a group. */
type KindOf<Own, P extends Parts, Parsed> = Or<
  Own,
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
              : Exclude<P["sample"], Whole<K, Parsed, P["list"]>>);

/** A field's whole value, as an author may write it. */
type Written<K, Item, List> = K extends "record"
  ? Readonly<Record<string, Item>>
  : List extends true
    ? readonly Item[]
    : Item;

/** An optional property would lose a default's `undefined` in inference, so this is a union. */
type Defaulted<Default> = DefaultSetting<Default> | { default?: never };

interface TraitsOf<K, Item, List, Fallback> {
  kind: K & Kind;
  item: Item;
  list: List & boolean;
  fallback: Fallback;
}

/** The signature of `option`, `positional` and `record`. `Own` is the kind that the builder gives. */
export type Builder<Own extends Kind> = <
  Base,
  Parsed = never,
  const Choice extends Or<Parsed, PartsOf<Base>["item"]> = never,
  const Default extends
    | Written<
        Or<Own, PartsOf<Base>["kind"]>,
        Or<Choice, Or<Parsed, PartsOf<Base>["item"]>>,
        PartsOf<Base>["list"]
      >
    | null
    | undefined = never,
  Required extends boolean = PartsOf<Base>["required"],
  Output = PartsOf<Base>["output"],
>(
  base: Base,
  settings?: ParseSettings<PartsOf<Base>, Parsed> &
    ChoiceSettings<
      TraitsOf<PartsOf<Base>["kind"], Given<Or<Parsed, PartsOf<Base>["item"]>>, boolean, never>,
      Choice
    > &
    Defaulted<Default> &
    Rest<
      Made<Own, PartsOf<Given<Base>>, Given<Parsed>, Given<Choice>, Given<Default>>,
      Required,
      Output
    >,
) => Finished<
  Made<Own, PartsOf<Given<Base>>, Given<Parsed>, Given<Choice>, Given<Default>>,
  Given<Required>,
  Given<Output>
>;

interface Made<Own, P extends Parts, Parsed, Choice, Default> {
  kind: KindOf<Own, P, Parsed>;
  item: Or<Choice, Or<Parsed, P["item"]>>;
  list: P["list"];
  fallback: FallbackOf<KindOf<Own, P, Parsed>, P, Parsed, Default>;
  sample: IsNever<Default> extends true
    ? P["sample"]
    : IsNever<NonNullable<Default>> extends true
      ? never
      : Whole<"option", Or<Choice, Or<Parsed, P["item"]>>, P["list"]>;
}

type Shape = Record<"kind" | "item" | "list" | "fallback" | "sample", unknown>;

type Rest<M extends Shape, Required, Output> = Checked<
  TraitsOf<M["kind"], M["item"], M["list"], M["fallback"]>,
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

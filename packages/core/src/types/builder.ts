// The builders' signatures. Each setting that changes the result has a type parameter of its own,
// because inferring the settings as one object would cost callbacks their parameter types.
import type { Constructor, Given, GroupOf, IsNever, ItemOf, Scalar, Widen } from "./config";
import type { Declared, Kind, Whole } from "./declared";
import type { HelpSettings } from "./field";
import type { Validator } from "./validator";

type Parts = Declared["~arglet"];
type Or<T, Otherwise> = IsNever<T> extends true ? Otherwise : T;
type If<Condition, T> = Condition extends true ? T : never;
type Is<T, U> = [T] extends [U] ? true : false;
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

/** A value for `bare` or a shortcut: for a list, one item or several. */
type Constant<Item, List> = List extends true ? Item | readonly Item[] : Item;

type Bound<Item> = Item extends number | bigint ? number | Item : Item extends Date ? Date : never;

type HasFlag<K> = Is<K, "option" | "count" | "record">;
type IsField<K> = K extends "group" ? false : true;
type IsSwitch<K, Item, List> = [K, Item, List] extends ["option", boolean, false]
  ? true
  : Is<K, "count">;
type TakesValue<K, Item, List> = IsSwitch<K, Item, List> extends true ? false : HasFlag<K>;

/** The settings that leave the field's type as it is. One that makes no sense is `never`. */
interface Settings<K, Item, List, Fallback>
  extends Pick<HelpSettings, "describe" | "section" | "hidden"> {
  /** One-letter flags: `"p"` is `-p`. */
  short?: If<HasFlag<K>, string | readonly string[]>;
  /** More long names, each the flag's whole name. */
  alias?: If<HasFlag<K>, string | readonly string[]>;
  /** The flag's whole name, in place of the field's path. */
  name?: If<HasFlag<K>, string>;
  /** The least value, or item. */
  min?: Bound<Item>;
  /** The greatest value, or item. */
  max?: Bound<Item>;
  /** Refuse fractions. */
  integer?: If<Is<Item, number>, boolean>;
  /** The value when the flag stands alone. A value must then be attached: `--inspect=9230`. */
  bare?: If<Is<K, "option">, Constant<Item, List>>;
  /** More switches, each storing a constant. A boolean's can be negated; on a list they append. */
  shortcuts?: If<
    Is<K, "option" | "count">,
    Readonly<Record<string, Constant<Item, List> | (List extends true ? never : Absent<Fallback>)>>
  >;
  /** How many words a list takes with each use: `2` or `[1, Infinity]`. */
  arity?: If<Is<[K, List], ["option", true]>, number | readonly [min: number, max: number]>;
  /** What separates this list's items; `false` for nothing. */
  separator?: If<Is<[K, List], ["option", true] | ["record", false]>, string | false>;
  /** What a second use does. Under `"unique"`, a repeated item moves to the end. */
  repeat?: If<
    Is<K, "option">,
    | "error"
    | If<List, "unique">
    | ((previous: Whole<K, Item, List>, next: Whole<K, Item, List>) => Whole<K, Item, List>)
  >;
  /** `--no-out` empties a string or a list, and `--no-tag=x` removes an item. */
  clearable?: If<Is<K, "option">, If<List extends true ? true : Is<string, Item>, boolean>>;
  /** The next word is the value even if it starts with a dash. */
  allowDash?: If<TakesValue<K, Item, List>, boolean>;
  /** The variable to read; `false` for none, whatever `envPrefix` says. */
  env?: If<IsField<K>, string | false>;
  /** Mask the value in errors, debug output, help and printed configs. */
  secret?: If<IsField<K>, boolean>;
  /** Warn when it is used, with this advice. */
  deprecated?: If<IsField<K>, boolean | string>;
  /** What help calls the value: `--out <dir>`. */
  placeholder?: If<IsField<K>, string>;
  /** What help shows in place of the default. */
  defaultText?: If<IsField<K>, string>;
  /** What the shell offers for the value: paths, folders, or what a function gives. */
  complete?: IsSwitch<K, Item, List> extends true
    ? never
    : If<IsField<K>, HelpSettings["complete"]>;
}

interface Checks<K, Value, Required, Output> {
  /** It must come from a flag, the environment or a source. */
  required?: Required & If<IsField<K>, boolean>;
  /** Checks the final value: a function, or a Standard Schema, whose output replaces the value. */
  validate?: Validator<Value, Output>;
}

interface Typing<K, Item, Choice, Parsed> {
  /** Reads the text of each item, from every layer, in place of the built-in reader. */
  parse?: K extends "count" | "rest" ? never : (text: string) => Parsed;
  /** The values that are allowed. They become the field's type. */
  choices?: readonly Choice[] &
    ([Item] extends [boolean] ? never : K extends "group" | "count" | "rest" ? never : unknown);
}

/** An optional property would lose a default's `undefined` in inference, so this is a union. */
type Defaulted<Default> =
  | {
      /** The default of a field that is declared by its type, or a record's first entries. */
      default: Default;
    }
  | { default?: never };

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
  settings?: Typing<
    PartsOf<Base>["kind"],
    Given<Or<Parsed, PartsOf<Base>["item"]>>,
    Choice,
    Parsed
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

type Rest<M extends Shape, Required, Output> = Settings<
  M["kind"],
  M["item"],
  M["list"],
  M["fallback"]
> &
  Checks<
    M["kind"],
    Whole<M["kind"], M["item"], M["list"]> | NonNullable<M["fallback"]>,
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
  settings?: Settings<K, Item, List, never> &
    Checks<K, Whole<K, Item, List>, boolean, Output> & {
      default?: Written<K, Item, List>;
    },
) => Declared<K, Item, List, never, false, Given<Output>, never>;

export type CountBuilder = Fixed<"count", number, false>;
export type RestBuilder = Fixed<"rest", string, true>;

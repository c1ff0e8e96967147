// The short names of fields. Each is a `Declared`, whose parts are worked out from the field's value.
// `Required` changes none of them, but has the compiler compare two fields part by part.
import type { IsNever } from "./config";
import type { Declared, Kind } from "./declared";

// Where `parse` cannot follow, a field's sample says which builder made it.

/** It holds groups, lists or JSON. */
export type Shaped = { readonly "~shaped": true };

/** Its values may be written as users write them: `"30s"`. */
export type InUnits = { readonly "~units": true };

type Mark = "required" | "default" | "units" | "shaped";

/** What the type checker knows of a field. `Declared` explains each part. */
export type Parts = Declared["~arglet"];
export type Absent<T> = Extract<T, null | undefined>;

/** Beside another type, `boolean` comes from `bare: true` and not from the default. */
type Unswitched<T> = [T] extends [boolean] ? T : Exclude<T, boolean>;

/** A single value that cannot be absent has a default. */
type PartsFor<K extends Kind, T, Present = Exclude<T, null | undefined>> = [Present] extends [
  (infer Item)[],
]
  ? Declared<K, Item, true, Absent<T>, false, never, never>["~arglet"]
  : unknown extends T
    ? Declared<K, T, false, undefined, false, never, never>["~arglet"]
    : Declared<
        K,
        Present,
        false,
        Absent<T>,
        false,
        never,
        IsNever<Absent<T>> extends true ? Unswitched<T> : never
      >["~arglet"];

/**
 * A flag whose value is a `T`: what `option`, `list`, `duration`, `bytes` and `json` return.
 *
 * @example
 * export const port: Option<number> = option(3000, { short: "p" });
 */
export interface Option<T> {
  /** There only for the type checker. */
  readonly "~arglet": Required<PartsFor<"option", T>>;
}

/** What `positional` returns, for a value of type `T`. */
export interface Positional<T> {
  /** There only for the type checker. */
  readonly "~arglet": Required<PartsFor<"positional", T>>;
}

/** What `record` returns, for entries of type `Item`. */
export interface RecordOf<Item>
  extends Declared<"record", Item, false, never, false, never, never> {}

/** What `count` returns. */
export interface Count extends Declared<"count", number, false, never, false, never, never> {}

/** What `rest` returns. */
export interface Rest extends Declared<"rest", string, true, never, false, never, never> {}

/** What `option` returns for a group with the defaults `D`. */
export interface Group<D> extends Declared<"group", D, false, never, false, never, D> {}

/**
 * The field `F`, with what a later `option(field, …)` must know and its value's type does not tell.
 *
 * @example
 * export const token: Marked<Option<string>, "required"> = option(String, { required: true });
 */
export interface Marked<F extends Declared, Marks extends Mark> {
  /** There only for the type checker. */
  readonly "~arglet": Required<MarkedParts<F["~arglet"], Marks>>;
}

/** The reverse of `MarksOf`: the parts of a short name, with what its marks say put back. */
type MarkedParts<P extends Parts, Marks> = Declared<
  P["kind"],
  P["item"],
  P["list"],
  "default" extends Marks
    ? unknown extends P["item"]
      ? never
      : P["fallback"]
    : ["required", P["kind"], P["list"]] extends [Marks, "option" | "positional", false]
      ? P["fallback"] | undefined
      : P["fallback"],
  "required" extends Marks ? true : false,
  never,
  "units" extends Marks
    ? InUnits
    : "shaped" extends Marks
      ? Shaped
      : "default" extends Marks
        ? P["list"] extends true
          ? P["item"][]
          : Unswitched<P["item"]>
        : never
>["~arglet"];

/** The field `F`, whose `validate` is a Standard Schema that makes an `Output` of its value. */
export interface WithSchema<F extends Declared, Output> {
  /** There only for the type checker. */
  readonly "~arglet": {
    [Part in keyof Parts]: Part extends "output" ? Output : F["~arglet"][Part];
  };
}

/** A field's short name, or else the `Declared` itself. */
export type Named<K, Item, List, Fallback, Required, Output, Sample> =
  Declared<
    K & Kind,
    Item,
    List & boolean,
    Fallback,
    Required & boolean,
    never,
    Sample
  > extends infer Long extends Declared
    ? IsNever<Output> extends true
      ? Shortest<Long>
      : WithSchema<Shortest<Long>, Output>
    : never;

/** A short name is used only if it loses nothing. A narrower sample is no loss. */
type Shortest<Long extends Declared, P extends Parts = Long["~arglet"]> =
  WithMarks<Unmarked<P>, MarksOf<P>> extends infer Short extends Declared
    ? [Short["~arglet"], Omit<P, "sample">] extends [P, Omit<Short["~arglet"], "sample">]
      ? Short
      : Long
    : never;

type WithMarks<F extends Declared, Marks extends Mark> =
  IsNever<Marks> extends true ? F : Marked<F, Marks>;

/** The short name for these parts, before any `Marked`. `T` is the type of the value. */
type Unmarked<
  P extends Parts,
  T =
    | (P["list"] extends true ? P["item"][] : P["item"])
    | (P["required"] extends true ? never : P["fallback"]),
> = P["kind"] extends "option"
  ? Option<T>
  : P["kind"] extends "positional"
    ? Positional<T>
    : P["kind"] extends "record"
      ? RecordOf<P["item"]>
      : P["kind"] extends "group"
        ? Group<P["item"]>
        : P["kind"] extends "count"
          ? Count
          : Rest;

/** The marks that these parts need. `IsFilled` says that the field always has a value. */
type MarksOf<P extends Parts, IsFilled = IsNever<P["fallback"]>> =
  | (P["required"] extends true ? "required" : never)
  | (IsNever<P["sample"]> extends true
      ? never
      : [P["sample"]] extends [InUnits]
        ? "units"
        : [P["sample"]] extends [Shaped]
          ?
              | "shaped"
              | ([unknown, P["kind"], P["list"], IsFilled] extends [
                  P["item"],
                  "option",
                  false,
                  true,
                ]
                  ? "default"
                  : never)
          : P["kind"] extends "option" | "positional"
            ? [IsFilled, P["required"], P["list"]] extends [true, false, false]
              ? never
              : "default"
            : never);

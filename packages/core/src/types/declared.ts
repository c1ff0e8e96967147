import type { Config, IsNever } from "./config";

/** The builder that declared a field. A plain default is an `"option"`. */
export type FieldKind = "option" | "positional" | "rest" | "count" | "record";

export type Kind = FieldKind | "group";

/**
 * What `option`, `positional`, `rest`, `count` and `record` return. Its parameters are what a
 * later `option(field, …)` needs in order to extend it.
 */
export interface Declared<
  K extends Kind = Kind,
  Item = unknown,
  List extends boolean = boolean,
  Fallback = unknown,
  Required extends boolean = boolean,
  Output = unknown,
  Sample = unknown,
> {
  /** There only for the type checker. */
  readonly "~arglet": {
    kind: K;
    /** One value as it is read; for a group, its defaults. */
    item: Item;
    list: List;
    /** The default's type where it is not that of the items, such as `undefined`. */
    fallback: Fallback;
    required: Required;
    /** What a Standard Schema makes of the value, or `never`. */
    output: Output;
    /** The type of the default as it was written, which `parse` leaves alone. */
    sample: Sample;
  };
}

/** A field's whole value, given the type of one item. */
export type Whole<K, Item, List> = K extends "group"
  ? Config<Item>
  : K extends "record"
    ? Record<string, Item>
    : List extends true
      ? Item[]
      : Item;

export type DeclaredValue<T extends Declared, P extends Declared["~arglet"] = T["~arglet"]> =
  IsNever<P["output"]> extends true
    ? Whole<P["kind"], P["item"], P["list"]> | Unless<P["required"], P["fallback"]>
    : P["output"] | Unless<P["required"], Extract<P["fallback"], null | undefined>>;

type Unless<Required, Fallback> = Required extends true ? never : Fallback;

/** The builder that declared a field. A plain default is an `"option"`. */
export type FieldKind = "option" | "positional" | "rest" | "count" | "record";

export type Kind = FieldKind | "group";

/**
 * What a builder such as `option` returns. Its parameters are what a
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

// Step 1 of a builder's type: what its first argument declares. `signature.ts` has a worked example.
import type { Constructor, GroupOf, IsNever, ItemOf, Scalar, Value, Widen } from "../types/config";
import type { Declared, Kind } from "../types/declared";
import type { Absent, InUnits, Parts, Shaped } from "../types/fields";

/** `T`, unless it is `never`, which stands for a setting that was not given. */
export type Or<T, Otherwise> = IsNever<T> extends true ? Otherwise : T;

/** The parts of a field that is not required and has no schema. */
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
export type PartsOf<Base, T = Exclude<Base, null | undefined>> = [Base] extends [null | undefined]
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

/** Whether a field bears the mark `Shaped` or `InUnits`. */
export type Has<P extends Parts, Mark> =
  IsNever<Extract<P["sample"], Mark>> extends true ? false : true;
/** `string` where the author may write a value as users do, such as `"30s"`. */
export type TextOf<P extends Parts> = Has<P, InUnits> extends true ? string : never;
/** Whether a field is more than one plain value: a group, a list or JSON. */
type IsShape<P extends Parts> = true extends P["list"] | Has<P, Shaped>
  ? true
  : P["kind"] extends "group"
    ? true
    : false;
/** The parts of a list or a record whose item is `Base`. */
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
export type Start<Own, Base, Parsed, P extends Parts = PartsOf<Base>> = [Own] extends [never]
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

/** Whether it is a list or a record of groups, lists or JSON. */
export type HoldsShapes<Own, Base, Parsed, P extends Parts = Start<Own, Base, Parsed>> =
  Has<P, Shaped> extends true
    ? P["list"] | ("record" extends Own | P["kind"] ? true : false)
    : false;

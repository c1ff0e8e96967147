// Step 3 of a builder's type: the field that the settings make. `signature.ts` has a worked example.
import type { IsNever, Whole } from "../types/config";
import type { Declared } from "../types/declared";
import type { Absent, InUnits, Parts, Shaped } from "../types/fields";
import type { Has, HoldsShapes, Or, Start, TextOf } from "./signature-start";

/** The kind of the new field. With `parse`, a plain object is one value and not a group. */
type KindOf<Own, P extends Parts, Parsed> = Or<
  Exclude<Own, "list">,
  P["kind"] extends "group" ? (IsNever<Parsed> extends true ? "group" : "option") : P["kind"]
>;

/** What else the value may be: `undefined` with no default, or a default of another type than `parse` gives. */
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

/** `bare: true` makes any flag a switch too, unless `parse` reads its words. */
export type Switched<Base, Bare, Parsed> =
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

/** The new field: `Start`, as `parse`, `choices`, `default` and `bare` change it. */
export interface Made<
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

/** Any `Made`. */
export type Shape = Record<
  "kind" | "item" | "list" | "fallback" | "text" | "shapes" | "sample",
  unknown
>;

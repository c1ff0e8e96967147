import { hasFailed } from "../cells";
import { fail } from "../checks/validate";
import type { Cell } from "../model";
import { isSwitchOrValue, mapItems } from "./items";
import {
  type Checks,
  type IsAnyField,
  type IsLeaf,
  isSimple,
  type Traits,
  type WhenSimple,
} from "./setting";

type Resolve<Given, Item> = (item: Given, layer: { readonly name: string } | undefined) => Item;

export interface ResolveSettings<F extends Traits = Traits> {
  /**
   * Completes each item from where it stands, as a relative path is. It gets the source's layer that
   * gave the item, if one did. It is called again on the final value, so that defaults are completed too.
   */
  resolve?: WhenSimple<
    F,
    IsLeaf<F>,
    Resolve<true extends IsAnyField<F> ? never : F["item"], F["item"]>,
    "a group has no value to resolve"
  >;
}

export const RESOLVE: Checks<ResolveSettings> = {
  resolve: {
    shape: { expects: "a function", accepts: (value) => typeof value === "function" },
    suits: isSimple,
  },
};

/** Completes what no layer gave: the default, a bare value or a shortcut's. */
export function resolveRest(cell: Cell, resolve: Resolve<never, unknown>, value: unknown): unknown {
  if (hasFailed(cell)) return value;
  const isSwitched = (item: unknown): boolean =>
    typeof item === "boolean" && isSwitchOrValue(cell.field);
  try {
    return mapItems(cell.field, value, (item) =>
      isSwitched(item) ? item : resolve(item as never, undefined),
    );
  } catch (thrown) {
    fail(cell, thrown);
    return value;
  }
}

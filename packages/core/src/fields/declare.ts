import { readers, typeOf } from "@arglet/coerce";
import { isPlainObject } from "@arglet/path";
import { BRAND } from "../brand";
import type { Schema, Slot } from "../model";
import { copy, descend } from "./copy";
import { addName } from "./names";

/** What a builder returns. It brings its own code, so that nothing here imports the settings. */
export interface Declaration {
  base: unknown;
  [BRAND](slot: Slot, schema: Schema): void;
}

const NO_SETTINGS = {};

/** Adds the slot for one value of the defaults and, for a group, those of all that is in it. */
export function declare(
  schema: Schema,
  given: unknown,
  key: string,
  path: string,
  trail: readonly unknown[],
): Slot {
  const refine = typeof given === "object" && (given as Declaration | null)?.[BRAND];
  const value = refine ? (given as Declaration).base : given;
  const list = Array.isArray(value);
  const group = !list && isPlainObject(value);
  const sample = list ? value[0] : value;
  const type = group ? undefined : typeOf(sample ?? "");
  const byType = type && typeof sample === "function";

  const slot: Slot = {
    index: schema.slots.length,
    key,
    path,
    name: path,
    kind: "option",
    type,
    list,
    default: group ? { ...value } : byType ? (list ? [] : undefined) : copy(value, path, trail),
    settings: NO_SETTINGS,
    children: undefined,
    read: type && readers[type],
  };
  schema.slots.push(slot);

  if (group) {
    const inside = descend(trail, value, path);
    slot.children = Object.keys(value).map((child) =>
      declare(schema, value[child], child, path ? `${path}.${child}` : child, inside),
    );
  }
  if (refine) refine(slot, schema);
  else if (slot.index) addName(schema, slot, path);
  return slot;
}

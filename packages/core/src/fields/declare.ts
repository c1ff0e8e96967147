import { readerOf, typeOf } from "@arglet/coerce";
import { isPlainObject } from "@arglet/path";
import { BRAND } from "../brand";
import type { Schema, Slot } from "../model";
import { copy, descend, type Trail } from "./copy";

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
  trail?: Trail,
): Slot {
  const slot: Slot = {
    index: schema.slots.length,
    key,
    path,
    name: path,
    hash: 0,
    next: undefined,
    kind: "option",
    type: undefined,
    list: false,
    default: undefined,
    settings: NO_SETTINGS,
    children: undefined,
    read: undefined,
  };
  schema.slots.push(slot);

  const refine = typeof given === "object" && (given as Declaration | null)?.[BRAND];
  const value = refine ? (given as Declaration).base : given;
  if (!Array.isArray(value) && isPlainObject(value)) declareGroup(schema, slot, value, trail);
  else {
    slot.list = Array.isArray(value);
    const sample = slot.list ? (value as unknown[])[0] : value;
    const type = typeOf(sample ?? "");
    const byType = type && typeof sample === "function";
    slot.type = type;
    slot.read = readerOf(type);
    slot.default = byType ? (slot.list ? [] : undefined) : copy(value, path, trail);
  }
  if (refine) refine(slot, schema);
  return slot;
}

function declareGroup(schema: Schema, slot: Slot, value: object, trail: Trail | undefined): void {
  const inside = descend(trail, value, slot.path);
  const template: Record<string, unknown> = { ...value };
  slot.default = template;
  slot.children = [];
  for (const key in template) {
    const given = template[key];
    const child = declare(schema, given, key, slot.path ? `${slot.path}.${key}` : key, inside);
    slot.children.push(child);
    if (child.default !== given) template[key] = child.default;
  }
}

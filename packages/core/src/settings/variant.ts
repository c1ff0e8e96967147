import type { Schema, Slot } from "../model";

/** Another flag for the same field. It inherits, so it also sees what the field is given later. */
export function variantOf(slot: Slot, changes: Partial<Slot>): Slot {
  return Object.assign(Object.create(slot), changes);
}

export function addVariant(schema: Schema, slot: Slot, changes: Partial<Slot>): void {
  schema.variants ??= [];
  schema.variants.push(variantOf(slot, changes));
}

import { isPlainObject } from "@arglet/path";
import type { Slot } from "../model";

/** The items of a field's value: a list's, a record's, or the value itself if there is one. */
export function itemsOf(slot: Slot, value: unknown): unknown[] {
  if (value === undefined || value === null) return [];
  if (slot.kind === "record" && isPlainObject(value)) return Object.values(value);
  return slot.list && Array.isArray(value) ? value : [value];
}

/** What two equal items have in common, also when they are dates or URLs. */
export function identityOf(item: unknown): unknown {
  return Object(item).toJSON?.() ?? item;
}

/** An item as a user would type it. */
export function textOf(item: unknown): string {
  if (Object.is(item, -0)) return "-0";
  // Printed as a number, a large integer ends in zeros that it does not have.
  if (Number.isInteger(item) && Math.abs(item as number) < 1e21) return `${BigInt(item as number)}`;
  return String(identityOf(item));
}

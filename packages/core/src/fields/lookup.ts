// Long names are kept in a small hash table in which all spellings of a name share a bucket.
// Folding every name into a `Map` would do the same, but takes longer than the rest of a parse.
import { fold, kebabCase } from "@arglet/path";
import type { Name, Schema, Slot } from "../model";
import { refuseRival } from "./names";

/** Fills the table, once every name is known. */
export function indexNames(schema: Schema): void {
  schema.buckets = new Array(schema.names.length * 2 + 1);
  for (const entry of schema.names) {
    const at = bucketOf(schema, entry.name);
    entry.next = schema.buckets[at];
    for (let other = entry.next; other; other = other.next) {
      if (other.name === entry.name) refuseRival(entry.name, entry.slot, other.slot);
    }
    schema.buckets[at] = entry;
  }
}

/**
 * The slot that a long flag names. The exact name wins, then its kebab-case, then any spelling.
 * Gives a list if several slots fit equally well.
 */
export function findSlot(schema: Schema, name: string): Slot | Slot[] | undefined {
  let fits: Name[] | undefined;
  for (let entry = schema.buckets[bucketOf(schema, name)]; entry; entry = entry.next) {
    if (entry.name === name) return entry.slot;
    if (fold(entry.name) === fold(name)) fits = [entry, ...(fits ?? [])];
  }
  if (!fits?.[1]) return fits?.[0]?.slot;
  const kebab = fits.filter((entry) => kebabCase(entry.name) === name);
  const slots = [...new Set((kebab[0] ? kebab : fits).map((entry) => entry.slot))];
  return slots[1] ? slots : slots[0];
}

function bucketOf({ buckets }: Schema, name: string): number {
  let hash = 0;
  for (let at = 0; at < name.length; at++) {
    let code = name.charCodeAt(at);
    if (code > 127) code = (name[at] as string).toLowerCase().charCodeAt(0);
    // Setting this bit makes a letter small. It also turns `_` into 127, to skip with `-` and `.`.
    code |= 32;
    if (code > 46 && code !== 127) hash = (hash * 37 + code) & 0xffffff;
  }
  return hash % buckets.length;
}

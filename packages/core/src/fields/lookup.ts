// Flags are kept in a small hash table in which all spellings of a name have one hash.
// Folding every name into a `Map` would do the same, but takes longer than the rest of a parse.
import { kebabCase } from "@arglet/path";
import type { Schema, Slot } from "../model";
import { refuseName } from "./names";

/** Fills the table, once every flag is known. */
export function indexFlags(schema: Schema): void {
  const { slots, variants } = schema;
  const flags = variants ? [...slots, ...variants] : slots;
  const buckets: Schema["buckets"] = new Array(1 << (32 - Math.clz32(flags.length)));
  for (const flag of flags) {
    const { name } = flag;
    if (name === "") continue;
    flag.hash = hashOf(name, buckets);
    const at = flag.hash & (buckets.length - 1);
    flag.next = buckets[at];
    buckets[at] = flag;
    for (let other = flag.next; other !== undefined; other = other.next) {
      if (other.hash === flag.hash && other.name === name && !isTwin(flag, other))
        refuseName(name, flag, other);
    }
  }
  schema.flags = flags;
  schema.buckets = buckets;
}

/**
 * The slot that a flag names. The exact name wins, then its kebab-case, then any spelling; a short
 * flag must be exact. Gives a list if several slots fit equally well.
 */
export function findSlot(
  { buckets }: Schema,
  name: string,
  short?: boolean,
): Slot | Slot[] | undefined {
  const hash = hashOf(name, buckets);
  const first = buckets[hash & (buckets.length - 1)];
  let isClose = false;
  for (let flag = first; flag !== undefined; flag = flag.next) {
    if (flag.hash !== hash) continue;
    if (flag.name === name && (short || !flag.shortOnly)) return flag;
    isClose = true;
  }
  return isClose && !short ? findLoosely(first, name) : undefined;
}

function findLoosely(first: Slot | undefined, name: string): Slot | Slot[] | undefined {
  let fits: Slot[] | undefined;
  for (let flag = first; flag !== undefined; flag = flag.next) {
    if (isSameName(flag.name, name) && !flag.shortOnly) fits = fits ? [flag, ...fits] : [flag];
  }
  return fits && fits.length > 1 ? bestOf(fits, name) : fits?.[0];
}

function bestOf(fits: Slot[], name: string): Slot | Slot[] {
  const kebab = fits.filter((flag) => kebabCase(flag.name) === name);
  const best = kebab[0] ? kebab : fits;
  return best.every((flag) => isTwin(flag, best[0] as Slot)) ? (best[0] as Slot) : best;
}

/** Whether two flags do the same, as a field's own and its alias do. */
function isTwin(a: Slot, b: Slot): boolean {
  return a.index === b.index && a.evaluate === b.evaluate;
}

/** Among a few names the last two letters tell enough, and reading them all would be the slowest part of a parse. */
function hashOf(name: string, buckets: Schema["buckets"]): number {
  let hash = 0;
  let wanted = buckets.length > 64 ? name.length : 2;
  for (let at = name.length - 1; at >= 0 && wanted > 0; at--) {
    const code = letterAt(name, at);
    if (code === 0) continue;
    hash = (hash * 37 + code) & 0xffffff;
    wanted--;
  }
  return hash;
}

function isSameName(a: string, b: string): boolean {
  for (let inA = 0, inB = 0; ; ) {
    let left = 0;
    let right = 0;
    while (!left && inA < a.length) left = letterAt(a, inA++);
    while (!right && inB < b.length) right = letterAt(b, inB++);
    if (left !== right || !left) return left === right;
  }
}

/** The code of a letter made small, or 0 for `-`, `.` and `_`. */
function letterAt(name: string, at: number): number {
  const code = name.charCodeAt(at);
  return code > 96 && code < 123 ? code : foldedCode(code);
}

function foldedCode(code: number): number {
  if (code === 45 || code === 46 || code === 95) return 0;
  return code < 128 ? code | 32 : String.fromCharCode(code).toLowerCase().charCodeAt(0);
}

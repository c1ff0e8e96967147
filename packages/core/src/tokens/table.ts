// Flags are kept in a hash table in which all spellings of a name have one hash. Folding every name
// into a `Map` would do the same, but takes longer than the rest of a parse.
import { kebabCase } from "@arglet/path";
import { DefinitionError } from "../issues/errors";
import type { Draft, Field, Flag, Schema } from "../model";

export function createFlag(
  name: string,
  field: Field,
  shortOnly = false,
  shortcut?: Flag["shortcut"],
): Flag {
  return { name, field, shortOnly, shortcut, next: undefined };
}

export function flagsOf({ fields, extraFlags }: Schema): Flag[] {
  return [...fields.map((field) => createFlag(field.name, field)), ...extraFlags];
}

export function emptyTable(size: number): (Flag | undefined)[] {
  return new Array(1 << (32 - Math.clz32(size)));
}

/** The table of each field's own flag, and of those that settings have added. */
export function fileFlags({ fields, extraFlags }: Schema): Schema["buckets"] {
  const buckets = emptyTable(fields.length + extraFlags.length);
  for (const field of fields) if (field.name) fileFlag(buckets, createFlag(field.name, field));
  for (const flag of extraFlags) fileFlag(buckets, flag);
  return buckets;
}

/** Files a flag under its name, and refuses a name that is taken. */
export function fileFlag(buckets: (Flag | undefined)[], flag: Draft<Flag>): void {
  const at = bucketOf(flag.name, buckets);
  flag.next = buckets[at];
  buckets[at] = flag;
  for (let other = flag.next; other !== undefined; other = other.next) {
    if (other.name === flag.name && !isTwin(flag, other))
      refuseName(flag.name, flag.field, other.field);
  }
}

export function refuseName(name: string, field: Field, rival: Field): never {
  throw new DefinitionError(field.path, `the name "${name}" is taken by ${rival.path}`);
}

/**
 * The flag that fits a name best: the exact one, then its kebab-case, then any spelling. A short
 * flag must be exact. Gives a list if several fit equally well.
 */
export function findFlag(
  { buckets }: Schema,
  name: string,
  short?: boolean,
): Flag | Flag[] | undefined {
  const first = buckets[bucketOf(name, buckets)];
  for (let flag = first; flag !== undefined; flag = flag.next) {
    if (flag.name === name && (short || !flag.shortOnly)) return flag;
  }
  return short ? undefined : findLoosely(first, name);
}

export function findShort(schema: Schema, letter: string): Flag | undefined {
  return findFlag(schema, letter, true) as Flag | undefined;
}

function findLoosely(first: Flag | undefined, name: string): Flag | Flag[] | undefined {
  let fits: Flag[] | undefined;
  for (let flag = first; flag !== undefined; flag = flag.next) {
    if (!flag.shortOnly && isSameName(flag.name, name)) fits = fits ? [flag, ...fits] : [flag];
  }
  return fits?.[1] ? bestOf(fits, name) : fits?.[0];
}

function bestOf(fits: Flag[], name: string): Flag | Flag[] | undefined {
  const kebab = fits.filter((flag) => kebabCase(flag.name) === name);
  const best = kebab[0] ? kebab : fits;
  return best.every((flag) => isTwin(flag, best[0] as Flag)) ? best[0] : best;
}

/** Whether two flags do the same, as a field's own and its alias do. */
function isTwin(a: Flag, b: Flag): boolean {
  return a.field === b.field && a.shortcut === b.shortcut;
}

/** Among a few names the last letter tells enough. */
function bucketOf(name: string, { length }: Schema["buckets"]): number {
  let hash = 0;
  for (let at = name.length; at > 0 && (length > 32 || !hash); ) {
    const code = letterAt(name, --at);
    if (code) hash = (hash * 37 + code) & 0xffffff;
  }
  return hash & (length - 1);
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
  if (code === 45 || code === 46 || code === 95) return 0;
  return code < 128 ? code | 32 : name.charAt(at).toLowerCase().charCodeAt(0);
}

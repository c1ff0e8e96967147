// A getter sees its siblings' values, so `option(this.port)` is made from a number. But where `port`
// is a builder, the author means to extend that builder. To find that out, the getter is called a
// second time, with its siblings as they were written, and the two results are compared.
import { isPlainObject } from "@arglet/path";
import type { GetterCall } from "../model";
import { unwatched } from "../values/getter-calls";
import { declaresType, isDeclaration, isGroup } from "./declaration";

/** What a getter declares. */
export interface Declared {
  readonly given: unknown;
  /** The paths of the parts that are a sibling's own builder, constructor or group. They follow nothing. */
  readonly handedOn: readonly string[];
}

/** A sibling that a getter read, and that is more than a value. */
interface Sibling {
  readonly written: unknown;
  readonly value: unknown;
}

/**
 * A getter's result, with the siblings' own declarations wherever it hands one on.
 * @param written The getter's group as it was written.
 */
export function restoreHandedOn(call: GetterCall, written: object): Declared {
  const unchanged = { given: call.value, handedOn: [] };
  const siblings = call.reads
    .map(({ keys, value }) => ({ written: writtenAt(written, keys), value }))
    .filter((sibling) => declaresType(sibling.written));
  // A getter may do work, so the second call is made only if a sibling's value stands whole in the result.
  const isSiblingValue = (part: unknown): boolean => siblings.some((one) => isValueOf(one, part));
  if (!partsIn(call.value, new Set()).some(isSiblingValue)) return unchanged;

  let second: unknown;
  try {
    second = call.getter.call(written);
  } catch {
    // It needs the values, as `path.join(this.dir, "a")` does.
    return unchanged;
  }
  const handedOn: string[] = [];
  const isSibling = (first: unknown, other: unknown): boolean =>
    siblings.some((one) => one.written === other && isValueOf(one, first));
  const hasSibling = (first: unknown, other: unknown): boolean =>
    isSibling(first, other) ||
    [...innerParts(first)].some(([key, part]) => hasSibling(part, innerParts(other).get(key)));

  const merge = (first: unknown, other: unknown, path: string): unknown => {
    if (!hasSibling(first, other)) return first;
    if (!isSibling(first, other)) {
      if (isGroup(first)) return mergeGroups(first, other, path);
      if (isDeclaration(first) && isDeclaration(other) && first.base === first.from) {
        if (isGroup(first.base) && !isSibling(first.base, other.base)) {
          return { ...first, base: mergeGroups(first.base, other.base, path) };
        }
      }
    }
    handedOn.push(path);
    return other;
  };
  const mergeGroups = (first: object, other: unknown, path: string): object => {
    const members: PropertyDescriptorMap = { ...Object.getOwnPropertyDescriptors(first) };
    for (const [key, part] of innerParts(first)) {
      const value = merge(part, innerParts(other).get(key), `${path}.${key}`);
      members[key] = { value, enumerable: true };
    }
    return Object.defineProperties({}, members);
  };
  return { given: merge(call.value, second, call.path), handedOn };
}

function isValueOf({ value }: Sibling, part: unknown): boolean {
  // A list that stands alone in the result has been copied. Only an empty one needs a sibling's type.
  if (Array.isArray(part) && Array.isArray(value) && !part.length) return !value.length;
  return Object.is(unwatched(part), value);
}

/** The getters of inner groups are not called for this. */
function writtenAt(group: object, [first = "", ...rest]: readonly string[]): unknown {
  return rest.reduce(
    (outer, key) => {
      const inner = isDeclaration(outer) ? outer.base : outer;
      return innerParts(inner).get(key);
    },
    Reflect.get(group, first),
  );
}

/** What a builder was made from, or the members of a group that are no getters. */
function innerParts(given: unknown): Map<string, unknown> {
  if (isDeclaration(given)) return new Map([["", given.from]]);
  const members = isPlainObject(given) ? Object.getOwnPropertyDescriptors(given) : {};
  return new Map(
    Object.entries(members).flatMap(([key, member]) =>
      member.enumerable && !member.get ? [[key, member.value]] : [],
    ),
  );
}

function partsIn(given: unknown, seen: Set<unknown>): unknown[] {
  if (seen.has(given)) return [];
  seen.add(given);
  return [given, ...[...innerParts(given).values()].flatMap((part) => partsIn(part, seen))];
}

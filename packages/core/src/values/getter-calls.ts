// Calls the getters of a group, and notes what each one reads.
import { isPlainObject } from "@arglet/path";
import { DefinitionError } from "../issues/errors";
import type { Field, Getter, GetterCall } from "../model";
import { copy } from "./copy";
import { isSame } from "./same";

type Values = Record<string, unknown>;

/** What a getter sees as `this`. A value is asked for only when the getter reads it. */
export interface Siblings {
  readonly group: Field;
  readonly keys: readonly string[];
  read(key: string): unknown;
}

/**
 * Makes a function that calls one of a group's getters, once.
 *
 * A getter may do work, such as making a folder. So one of the `calls` is used again if the getter
 * would read the same values now. Each new call is added to them.
 */
export function getterRunner(
  siblings: Siblings,
  getters: ReadonlyMap<string, Getter>,
  calls: GetterCall[],
): (key: string) => GetterCall {
  const done = new Map<string, GetterCall>();
  const pending = new Set<string>();

  return (key) => {
    const known = done.get(key);
    if (known) return known;
    const path = siblings.group.path ? `${siblings.group.path}.${key}` : key;
    if (pending.has(key)) throw new DefinitionError(path, "the value is circular");
    pending.add(key);
    const getter = getters.get(key) as Getter;
    let call = calls.find(
      (earlier) =>
        earlier.getter === getter && earlier.path === path && isCurrent(earlier, siblings),
    );
    if (!call) {
      call = callGetter(getter, path, siblings);
      if (!("thrown" in call)) calls.push(call);
    }
    pending.delete(key);
    done.set(key, call);
    return call;
  };
}

function callGetter(getter: Getter, path: string, siblings: Siblings): GetterCall {
  const reads: GetterCall["reads"] = [];
  try {
    const result = getter.call(watch(siblings, [], siblings.keys, reads));
    // A copy would end the getters inside a group. A builder or a group is copied when it is declared.
    return { getter, path, reads, value: isPlainObject(result) ? result : copy(result, path) };
  } catch (thrown) {
    return { getter, path, reads, thrown };
  }
}

function isCurrent({ reads }: GetterCall, siblings: Siblings): boolean {
  try {
    return reads.every(({ keys, value }) => isSame(readAt(siblings, keys), value));
  } catch {
    return false;
  }
}

function readAt(siblings: Siblings, [first = "", ...rest]: readonly string[]): unknown {
  return rest.reduce((inner, key) => Object(inner)[key], siblings.read(first));
}

/** For each object that a getter was given in place of a group's values, those values. */
const watched = /* @__PURE__ */ new WeakMap<object, unknown>();

/** The value that a getter read, given what it received for it. */
export function unwatched(received: unknown): unknown {
  return watched.get(received as object) ?? received;
}

/** Stands for a group's values, and adds each read to `reads`. It is no proxy, which `structuredClone` refuses. */
function watch(
  siblings: Siblings,
  outerKeys: readonly string[],
  ownKeys: readonly string[],
  reads: GetterCall["reads"],
): Values {
  const self: Values = {};
  for (const key of ownKeys) {
    const keys = [...outerKeys, key];
    let isNoted = false;
    Object.defineProperty(self, key, {
      enumerable: true,
      configurable: true,
      get() {
        const value = readAt(siblings, keys);
        if (!isNoted) reads.push({ keys, value });
        isNoted = true;
        if (!memberAt(siblings.group, keys)?.members || !isPlainObject(value)) return value;
        const inner = watch(siblings, keys, Object.keys(value), reads);
        watched.set(inner, value);
        return inner;
      },
      set: (value) => Object.defineProperty(self, key, { value, writable: true }),
    });
  }
  return self;
}

export function memberAt(group: Field, keys: readonly string[]): Field | undefined {
  return keys.reduce<Field | undefined>(
    (outer, key) => outer?.members?.find((member) => member.key === key),
    group,
  );
}

import type { Declared } from "@arglet/core";

/**
 * The defaults that give the result `T`. They have a field for each member, so that `Config`, the paths
 * of rules and a command's inherited flags treat them as any others.
 */
export type SchemaDefaults<T, Depth extends unknown[] = []> = {
  readonly [K in keyof T]: IsGroup<NonNullable<T[K]>, Depth> extends true
    ? Declared<"group", SchemaDefaults<NonNullable<T[K]>, [...Depth, K]>, false, never, false, T[K]>
    : Declared<"option", T[K], false, never, false, T[K]>;
};

/** Whether it is one object with named members. A recursive one has paths only to some depth. */
type IsGroup<T, Depth extends unknown[], Whole = T> = Depth["length"] extends 6
  ? false
  : T extends Record<string, unknown>
    ? string extends keyof T
      ? false
      : [Whole] extends [T]
        ? true
        : false
    : false;

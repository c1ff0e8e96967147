import type { Declared } from "./declared";

export type IsNever<T> = [T] extends [never] ? true : false;
type IsAny<T> = 0 extends 1 & T ? true : false;
type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** Keeps a type parameter from being inferred here. (`NoInfer` would need TypeScript 5.4.) */
export type Given<T> = [T][T extends unknown ? 0 : never];

/** The host's `URL`, named so that these types also compile without Node's or the DOM's. */
type Url = typeof globalThis extends { URL: { prototype: infer T } } ? T : never;

export type Scalar = string | number | boolean | bigint | Date | Url;

export type Constructor =
  | StringConstructor
  | NumberConstructor
  | BooleanConstructor
  | BigIntConstructor
  | DateConstructor
  | (typeof globalThis extends { URL: infer T } ? T : never);

/** The type that a sample or a constructor reads. */
type Read<T> = T extends string | StringConstructor
  ? string
  : T extends number | NumberConstructor
    ? number
    : T extends boolean | BooleanConstructor
      ? boolean
      : T extends bigint | BigIntConstructor
        ? bigint
        : T extends Date | DateConstructor
          ? Date
          : Url;

/** One literal is only a default, so it widens. A union of them was asked for, so it stays. */
export type Widen<T> = [T] extends [Scalar] ? (true extends IsUnion<T> ? T : Read<T>) : Read<T>;

/** The items of a list default. Those of `as const` are a union only because there are several. */
export type ItemOf<List extends readonly unknown[]> =
  IsNever<List[number]> extends true
    ? string
    : [List[number]] extends [Scalar | Constructor]
      ? number extends List["length"]
        ? Widen<List[number]>
        : Read<List[number]>
      : Sampled<List[number]>;

/** An item of a sample keeps its type, unless a member shows none and so reads text, or is a tuple. */
type Sampled<T> = WithText<T, false> extends T ? T : WithText<T, true>;

/** With `KeepsTuples`, a tuple only loses its `readonly`, as a list does. */
type WithText<T, KeepsTuples> = true extends IsUnion<T> | IsAny<T>
  ? T
  : [T] extends [null]
    ? string | null
    : [T] extends [readonly (infer Item)[]]
      ? [KeepsTuples, IsTuple<T>] extends [true, true]
        ? { -readonly [K in keyof T]: WithText<T[K], true> }
        : (IsNever<Item> extends true ? string : WithText<Item, KeepsTuples>)[]
      : IsNever<GroupOf<T>> extends true
        ? T
        : { [K in keyof T]: WithText<T[K], KeepsTuples> };

/** `[]` does not count: it is a list that shows no type. */
type IsTuple<T extends readonly unknown[]> = T extends readonly []
  ? false
  : "0" extends keyof T
    ? true
    : T[number][] extends T
      ? false
      : true;

/** Objects that are passed through. A class shows itself by members that a mapped type loses. */
type IsInstance<T> = T extends
  | ((...args: never) => unknown)
  | (abstract new (
      ...args: never
    ) => unknown)
  | { readonly [Symbol.toStringTag]: string }
  | Iterable<unknown>
  | RegExp
  ? true
  : { [K in keyof T]: T[K] } extends T
    ? false
    : true;

/** A field's whole value, given the type of one item. */
export type Whole<K, Item, List> = K extends "group"
  ? Config<Item>
  : K extends "record"
    ? Record<string, Item>
    : List extends true
      ? Item[]
      : Item;

/** The result type of a builder: its own value, or else what its schema makes of that. */
type DeclaredValue<T extends Declared, P extends Declared["~arglet"] = T["~arglet"]> =
  IsNever<P["output"]> extends true
    ? Whole<P["kind"], P["item"], P["list"]> | Unless<P["required"], P["fallback"]>
    : P["output"] | Unless<P["required"], Extract<P["fallback"], null | undefined>>;

/** A required field never has its fallback. */
type Unless<Required, Fallback> = Required extends true ? never : Fallback;

/** The result type of a default that is neither `null` nor `undefined`. */
type Present<T> = [T] extends [Constructor]
  ? Read<T> | undefined
  : [T] extends [Scalar]
    ? Widen<T>
    : T extends Declared
      ? DeclaredValue<T>
      : T extends readonly unknown[]
        ? ItemOf<T>[]
        : T extends object
          ? IsInstance<T> extends true
            ? T
            : Config<T>
          : T;

/** The result type of one value of the defaults. */
export type Value<T> =
  IsAny<T> extends true
    ? T
    : [T] extends [null | undefined]
      ? string | T
      : Present<Exclude<T, null | undefined>> | Extract<T, null | undefined>;

/**
 * Nothing, once `D` is known. An intersection with it keeps its name while `D` is a type parameter,
 * so a generic wrapper's declaration is short, and then gives way, so a result hovers as a plain object.
 */
type Pending<D> = D extends never ? unknown : unknown;

/**
 * The result for these defaults: the same shape, with each value's type widened.
 *
 * @example
 * const defaults = { port: 3000, name: String };
 * type Settings = Config<typeof defaults>; // { port: number; name: string | undefined }
 */
export type Config<D> = { -readonly [K in keyof D]: Value<D[K]> } & Pending<D>;

/** The defaults of `T` if it is a group, and otherwise `never`. */
export type GroupOf<T> = T extends Declared
  ? T["~arglet"]["kind"] extends "group"
    ? T["~arglet"]["item"]
    : never
  : T extends Scalar | readonly unknown[]
    ? never
    : T extends object
      ? IsInstance<T> extends true
        ? never
        : T
      : never;

/** What a failed parse holds: any field may be absent. */
export type PartialConfig<D> = {
  -readonly [K in keyof D]?: IsNever<GroupOf<D[K]>> extends true
    ? Value<D[K]>
    : PartialConfig<GroupOf<D[K]>>;
} & Pending<D>;

/** The dotted path of each field of the defaults; any text, if their keys are not known. */
export type FieldPath<D> = [keyof D] extends [never]
  ? string
  : {
      [K in keyof D & (string | number)]-?: IsNever<GroupOf<D[K]>> extends true
        ? `${K}`
        : `${K}.${FieldPath<GroupOf<D[K]>>}`;
    }[keyof D & (string | number)];

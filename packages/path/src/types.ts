/** Values that a `Path` does not look into. */
type Leaf =
  | readonly unknown[]
  | ((...args: never) => unknown)
  | Date
  | RegExp
  | URL
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>;

type Paths<T, Depth extends unknown[]> = T extends Leaf
  ? never
  : T extends object
    ? // A recursive type has no end, so past this depth any text will do.
      Depth["length"] extends 10
      ? string
      : {
          [K in keyof T & (string | number)]: `${K}` | `${K}.${Paths<T[K], [...Depth, K]>}`;
        }[keyof T & (string | number)]
    : never;

/** Every dotted path into `T`: `"server" | "server.port"`. */
export type Path<T> = Paths<T, []>;

type Keys<P> = P extends `${infer Key}.${infer Rest}` ? [Key, ...Keys<Rest>] : [P];

type Child<T, Key> = T extends null | undefined
  ? undefined
  : Key extends keyof T
    ? T[Key]
    : Key extends `${infer Index extends number & keyof T}`
      ? T[Index] | (number extends keyof T ? undefined : never)
      : unknown;

type Follow<T, P> = P extends readonly []
  ? T
  : P extends readonly [infer Key, ...infer Rest]
    ? Follow<Child<T, Key>, Rest>
    : unknown;

/** The type at a path of `T`, given dotted or as a list of keys; `unknown` if there is none. */
export type PathValue<T, P> = string extends P
  ? unknown
  : Follow<T, P extends string ? Keys<P> : P>;

export type { Config } from "@arglet/core";

/** The options that mini has. They mean what they do in `@arglet/core`. */
export interface Options {
  /** What separates a list's items. `","` by default. */
  arraySeparator?: string | undefined;
  /** Log the defaults, what became of each argument, and the result: to stderr, or to a function. */
  debug?: boolean | ((line: string) => void) | undefined;
}

/**
 * Lets the compiler refuse the defaults that only core reads. It looks into object literals alone,
 * because it cannot tell an interface from a class.
 */
export type Supported<T> = T extends { readonly "~arglet": unknown }
  ? "a builder needs @arglet/core"
  : T extends readonly (infer Item)[]
    ? [Extract<Item, Record<string, unknown> | readonly unknown[]>] extends [never]
      ? unknown
      : "a list of objects or lists needs @arglet/core"
    : T extends Record<string, unknown>
      ? { [Key in keyof T]: Supported<T[Key]> }
      : unknown;

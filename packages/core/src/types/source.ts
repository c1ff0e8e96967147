import type { Field } from "./field";

export type Env = Readonly<Record<string, string | undefined>>;

/** What a source is given. */
export interface SourceContext {
  readonly fields: readonly Field[];
  readonly env: Env;
  /** The values that flags and the environment have set, by path. */
  readonly supplied: ReadonlyMap<string, unknown>;
}

/** One set of values, such as one file's. */
export interface Layer {
  /** What origins and messages call it. */
  name: string;
  /** Text or typed values, by exact key: nested, dotted or both. */
  values?: object;
  /** Variables, read under the same names as the environment. The others are ignored. */
  env?: Env;
  /** The source's own findings. One with a `path` is a warning if a higher layer sets that field. */
  issues?: readonly { message: string; hint?: string; path?: string; warning?: boolean }[];
}

/** Values from somewhere else, for the `sources` option. `source` makes one. */
export interface Source {
  /** There only for the type checker. */
  readonly "~arglet": "source";
}

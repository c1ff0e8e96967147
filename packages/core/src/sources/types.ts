import type { Expansion, Table } from "../data";
import type { Field } from "../result/fields";
import type { Variable } from "../result/variables";
import type { Env, Source } from "../types/options";

/** What a source is given. All the sources of one parse get the same object. */
export interface SourceContext {
  readonly fields: readonly Field[];
  readonly env: Env;
  /** The values that flags and the environment have set, by path. */
  readonly supplied: ReadonlyMap<string, unknown>;
  /** The option of that name. */
  readonly envPrefix?: string | undefined;
  /** All the sources of this parse, lowest first. */
  readonly sources?: readonly Source[];
  /** What a field would make of this text from a variable, or `undefined` if it would refuse it. */
  readonly read?: (path: string, text: string) => unknown;
  /**
   * In a program with commands: sorts the entries of one file into its top level, named `""`, and the
   * sections that count for this command, lowest first. `open` gives the entries inside an entry, if it has any.
   * A source needs it only if it matches keys itself, and then gives each layer its `section`.
   */
  readonly splitSections?:
    | (<Entry extends { key: string }>(
        entries: readonly Entry[],
        open: (entry: Entry) => readonly Entry[] | undefined,
      ) => [section: string, entries: Entry[]][])
    | undefined;
}

/** One set of values, such as one file's. */
export interface Layer {
  /** What origins and messages call it. */
  name: string;
  /** Text or typed values, nested, dotted or both. Keys may be spelled as freely as flags. */
  values?: object;
  /** What stands before each key where it was written, such as `"build."`. Left out, `values` may hold sections. */
  section?: string;
  /** Variables, read under the same names as the environment. The others are ignored. */
  env?: Env;
  /** The source's own findings. One with a `path` is a warning if a higher layer sets that field. */
  issues?: readonly { message: string; hint?: string; path?: string; warning?: boolean }[];
  /** For values that were made from other text, as from `${NAME}`, and may hold a secret. */
  asWritten?: {
    /** The fields that have such a value. `debug` masks them. */
    paths: readonly string[];
    /** Rewords a message about the field at `path` or, with no path, one that a validator wrote. */
    reword(message: string, path?: string): string;
  };
  /** Called once every layer is in, with the fields that sources have set. It returns warnings. */
  review?: (
    settled: ReadonlyMap<string, { value: unknown; layer: string }>,
  ) => readonly { message: string; hint?: string; path?: string }[];
}

/** A field's value before the sources have their say. */
export interface Preview {
  readonly value: unknown;
  /** What the value would be if no layer had set the field itself. */
  readonly default: unknown;
  /** The paths of the other fields that it was worked out from. */
  readonly inputs: readonly string[];
}

/** For a source that depends on a field's value. */
export interface Previews {
  /**
   * The value that a getter gives a field, or that flags leave in a list that they edit, with only the
   * flags, the environment and the variables of these layers (lowest first). Nothing for any other field.
   */
  preview(path: string, envLayers: readonly Layer[]): Preview | undefined;
  /** Has a field's final value checked, once the result is finished. The check returns warnings. */
  reviewFinal(path: string, check: (value: unknown) => NonNullable<Layer["issues"]>): void;
}

/** What a source of `@arglet/config` is given. */
export interface InternalContext extends SourceContext, Previews {
  /** Every variable that this parse reads: also those of the members of items, and of a parent command. */
  readonly variables: readonly Variable[];
  /** The names of the variables that any command of the program reads. */
  programVariables(): readonly string[];
  /** A source adds each variable that `${NAME}` reads. */
  readonly usedVariables: Set<string>;
}

/** What a source of `@arglet/config` may give. */
export interface InternalLayer extends Layer {
  /** What a file holds, in place of `values`. */
  data?: Table;
  /** In a file, `null` sets nothing and a key given twice is an error. */
  fromFile?: boolean;
  /** The lines of a .env file that name no variable of this parse. */
  unreadLines?: readonly [name: string, text: string][];
  /** How `${NAME}` made the text of some variables in `env`. */
  expansions?: ReadonlyMap<string, Expansion>;
  /** Called once every layer is in. It gives a layer beneath them all, and may ask which fields have a value. */
  lastResort?: (hasValue: (path: string) => boolean) => InternalLayer;
}

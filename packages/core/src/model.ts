// The data that passes from stage to stage. None of it is public.
import type { ValueType } from "@arglet/coerce";
import type { Lexer, Token } from "@arglet/tokenizer";
import type { Issue, Origin, Problem } from "./issues/issue";
import type { Field, FieldKind, FieldSettings } from "./types/field";
import type { Options } from "./types/options";

/** What the defaults and options declare. It is read once, and no parse changes it. */
export interface Schema {
  options: Options;
  /** Every group and leaf, parents first. The first is the root. */
  slots: Slot[];
  /** More flags for the same fields: short ones, aliases and shortcuts. */
  variants?: Slot[];
  /** The slots and their variants. */
  flags: Slot[];
  /** The same, as a hash table by name. */
  buckets: (Slot | undefined)[];
  /** Whether unknown flags and surplus operands are errors. */
  strict: boolean;
  /** Whether an operand can mean something: positionals or commands are declared. */
  takesOperands: boolean;
  /** Slots by path, there only if a rule needs them. */
  paths?: Map<string, Slot>;
  /** Whether any field reads a variable. */
  readsEnv?: boolean;
  /** The public description, once it has been asked for. */
  fields?: readonly Field[];

  // Hooks, which the builders set.
  /** Finds a flag that has no entry in the table. */
  findOther?(schema: Schema, name: string): Slot | undefined;
  /** Gives the operands to their fields. */
  placeOperands?(schema: Schema, steps: Step[]): void;
  /** Masks the surplus operands that may be secrets. */
  conceal?(schema: Schema, steps: Step[]): void;
  /** Masks secrets in a message that the author or a validator wrote. */
  redact?(message: string, run: Run): string;
}

/**
 * One key of the defaults: a field, a group, or a value that is passed through.
 *
 * A plain default has no hooks, and each stage does its usual thing. A setting works by wrapping
 * a hook, so its code is in the bundle, and on the path, only of programs that use a builder.
 * A hook refuses a value by throwing a `Problem` or a `CoerceError`.
 */
export interface Slot {
  /** Its place in `Schema.slots`, and in a run's arrays. */
  index: number;
  key: string;
  path: string;
  /** The flag's name, before it is spelled in kebab-case. Empty if there is no flag. */
  name: string;
  /** The name's hash, and the next flag in its bucket. */
  hash: number;
  next: Slot | undefined;
  /** `-p` is a flag, but `--p` is not. */
  shortOnly?: boolean;
  kind: FieldKind;
  type: ValueType | "custom" | undefined;
  list: boolean;
  /** A private copy. For a group, the object that each result starts as. */
  default: unknown;
  settings: FieldSettings;
  children: Slot[] | undefined;
  /** Reads one item from text. Only fields have it. */
  read: ((text: string, run: Run) => unknown) | undefined;
  env?: string;
  /** What messages call a field that has no flag. */
  label?: string;
  secret?: boolean;
  hidden?: boolean;
  separator?: string;

  /** Takes a flag's words from the lexer. */
  take?(step: Step, lexer: Lexer, run: Run): void;
  /** Gives the value of one use of a flag, or of one operand. */
  evaluate?(step: Step, run: Run): unknown;
  /** Gives the field's value after a use. `previous` is `undefined` on the first. */
  merge?(previous: unknown, step: Step, run: Run): unknown;
  /** Takes what a variable or a source holds for this field. */
  offer?<Raw>(input: Input, raw: Raw, run: Run, decode: Decode<Raw>): void;
  /** Checks, and may replace, the final value. */
  finish?(value: unknown, run: Run): unknown;
}

/** Reads what a layer holds as a field's value. */
export type Decode<Raw> = (slot: Slot, raw: Raw, run: Run) => unknown;

/** One attempt to set a field. */
export interface Input {
  slot: Slot | undefined;
  /** How far below the arguments it stands: nothing for them, 1 for the environment, then the sources. */
  depth?: number;
  /** Arguments have neither of these two: their token tells. */
  name?: string;
  origin?: Origin | undefined;
  value?: unknown;
  issue?: Issue | undefined;
}

/** One token of the arguments, and what became of it. */
export interface Step extends Input {
  token: Token;
  /** The place in argv of the last argument that it took. */
  end: number;
  /** The flag's value, or the operand. */
  text: string | undefined;
  /** In place of `text`, where that must not be shown. */
  shown?: string;
  /** In place of `text`, for a flag that takes several. */
  words?: string[];
  negated: boolean;
  /** What is wrong with it, as far as can be told without reading a value. */
  problem: Problem | undefined;
  /** It may be the value of the mistaken flag before it, so it is no mistake of its own. */
  doubtful: boolean;
  /** An operand that the caller took, as `skipOperands` said. */
  skipped?: boolean;
}

/** The state of one parse. The arrays after `steps` go by slot index. */
export interface Run {
  schema: Schema;
  argv: readonly string[];
  issues: Issue[];
  warnings: Issue[];
  steps: Step[];
  /** The input that set each field, if one did. */
  inputs: (Input | undefined)[];
  values: unknown[];
  /** The fields that an issue already concerns. */
  failed: boolean[];
  /** The depth of the last source's layer that was read. */
  depth?: number;
  /** Some input could not be placed, so nobody can tell what is missing. */
  incomplete?: boolean;
  /** What hooks remember during this parse, each under its own key. */
  notes?: Map<unknown, unknown>;
}

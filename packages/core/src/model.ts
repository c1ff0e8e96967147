// The data that passes from stage to stage. None of it is public.
import type { ValueType } from "@arglet/coerce";
import type { Lexer, Token } from "@arglet/tokenizer";
import type { Data, Expansion } from "./data";
import type { FieldKind } from "./types/declared";
import type { Issue, Origin, Problem } from "./types/issue";
import type { Options } from "./types/options";

/** Something that is still being declared. */
export type Draft<T> = { -readonly [Key in keyof T]: T[Key] };

/** What the defaults and options declare. No parse changes it. */
export interface Schema {
  readonly options: Options;
  /** Parents first, so the first is the root. */
  readonly fields: Field[];
  /** The flags that fields have beside their own: short ones, aliases and shortcuts. */
  readonly extraFlags: Flag[];
  /** Every flag, as a hash table by name. */
  readonly buckets: readonly (Flag | undefined)[];
  /** Whether any field reads a variable. */
  readonly readsEnv: boolean;
  /** Whether unknown flags and surplus operands are errors. */
  readonly strict: boolean;
  /** Whether an operand can mean something: positionals or commands are declared. */
  readonly takesOperands: boolean;
  /** For a command that uses a parent's names again: the schema as it reads the argument at this index. */
  readonly at?: (index: number) => Schema;
  /** Whether the argument at this index is the name of a command, where one is expected. */
  readonly isCommand?: ((index: number) => boolean) | undefined;
  /** Where in argv the commands on the way are named. A list of words ends there. */
  readonly commandsAt?: readonly number[] | undefined;
  /** Gives the operands to their fields. `positional` and `rest` bring it. */
  readonly placeOperands: ((schema: Schema, steps: Step[]) => void) | undefined;
  /** Gives words after `--` to required positionals that no layer has set. `rest` brings it. */
  readonly fillFromRest?: (run: Run) => void;
  /** Each adds fields that have a `target`, once all others are declared. `record` and `fromSchema` bring them. */
  readonly addFields?: readonly ((schema: Draft<Schema>) => void)[];
  /** The calls of getters for the defaults. With them, a group that is declared twice calls each once. */
  readonly getterCalls?: GetterCall[];
  /** The `secret` setting brings it. */
  readonly secrets: Secrets | undefined;
}

export type Getter = (this: object) => unknown;

/** One call of a getter: what it read from `this`, and what it gave or threw. */
export interface GetterCall {
  readonly getter: Getter;
  readonly path: string;
  readonly reads: { keys: readonly string[]; value: unknown }[];
  readonly value?: unknown;
  readonly thrown?: unknown;
}

/** The code that only a program with secrets needs. */
export interface Secrets {
  /** Takes a secret that starts with a dash, which must not come back as an unknown flag. */
  take: Stages["take"];
  /** Masks the surplus operands that may be secrets. */
  conceal(schema: Schema, steps: Step[]): void;
  search: Search;
}

/** A secret is masked everywhere. What `${NAME}` made is masked in `debug` and in issues. */
export type Sensitivity = "secret" | "expanded";

/** Looks for what a parse knows to be sensitive, in text that did not come from Arglet. */
export interface Search {
  /** Masks it in a validator's message. */
  mask(run: Run, message: string): string;
  /** Whether a value has a secret in it. */
  holdsSecret(run: Run, value: unknown): boolean;
}

/** What one parse has found to be sensitive. */
export interface Sensitive {
  readonly secrets: unknown[];
  readonly expansions: Expansion[];
  /** The fields of the whole result that have an expanded value, or one inside. */
  readonly expanded: Set<Field>;
  /** The `asWritten.reword` of each custom source. */
  readonly rewordings: ((message: string) => string)[];
  /** A secret or a source brings it. */
  search: Search | undefined;
}

/** One key of the defaults: a leaf, a group of fields, or a value that is passed through. */
export interface Field {
  /** Its place among the schema's fields, and among a run's cells. */
  readonly index: number;
  readonly key: string;
  readonly path: string;
  /** Its flag's name, before that is spelled in kebab-case. Empty if it has no flag. */
  readonly name: string;
  /** What messages call it if it has no flag: `<file>`. */
  readonly label: string | undefined;
  readonly kind: FieldKind;
  /** The type of its value, or of each item. Only what can be set has one. */
  readonly type: ValueType | "custom" | undefined;
  readonly list: boolean;
  /** It takes data of any shape, as `json()` does. */
  readonly takesData?: boolean;
  /** A private copy. For a group, the object that each result starts as. */
  readonly default: unknown;
  readonly members: readonly Field[] | undefined;
  /** The getter that works out its default from its siblings, as it was called for their defaults. */
  readonly getter: GetterCall | undefined;
  /** For a key that is a getter: copies of its fields, with the defaults that this result of it gives. */
  readonly follow?: (result: unknown, run: Run) => readonly Field[];
  /** The member that has taken a group's name, and so takes a single value that is given to the group. */
  readonly mainMember: Field | undefined;
  /** What each item or entry of a list or a record is, where that is more than one plain value. */
  readonly item: Schema | undefined;
  /** The variable that it reads. Empty if it must have none. */
  readonly env: string | undefined;
  /** The variables by which a parent command reads it, the nearest first. They lie beneath `env`. */
  readonly inheritedEnv: readonly string[];
  /** What separates a list's items. Empty for nothing. */
  readonly separator: string;
  /** Whether its value is a secret, or has one inside. */
  readonly secret: boolean;
  readonly hidden: boolean;
  /** What its author gave to a builder. */
  readonly settings: object | undefined;
  readonly stages: Stages;
  /** For a field that only names a value inside a record's entry or inside JSON: the cell that holds that value. */
  readonly target?: (run: Run) => Cell;
}

/** One way to name a field on the command line. */
export interface Flag {
  readonly name: string;
  readonly field: Field;
  /** `-p` is a flag, but `--p` is not. */
  readonly shortOnly: boolean;
  /** What a shortcut stores. */
  readonly shortcut: { readonly value: unknown } | undefined;
  /** The entry that `--define.key` names. */
  readonly key?: string;
  /** For a flag that leads into an item, such as `--users.0.name`: the list or record it starts at. */
  readonly container?: Field;
  /** For such a flag, follows the way to the item whose field it names. */
  reach?(run: Run, step: Step): Run;
  /** The next flag in its bucket. */
  readonly next: Flag | undefined;
}

/**
 * What happens to a field's value, in order. There is one set for plain defaults, in
 * `values/plain.ts`, and one for fields whose settings act on the value, in `settings/stages.ts`,
 * which a program with no builder leaves out. A stage refuses a value by throwing a `Refusal` or a
 * `CoerceError`.
 */
export interface Stages {
  /** Finds the flag for something inside the field: `0.port` in `--upstreams.0.port`. */
  findInside(field: Field, rest: string): Flag | undefined;
  /** Takes a flag's words from the lexer. */
  take(step: Step, lexer: Lexer, schema: Schema): void;
  /** Reads one item from text, and holds it to the limits. */
  read(cell: Cell, text: string, input: Input): unknown;
  /** Merges one use of a flag, or one operand, into the cell. */
  use(cell: Cell, step: Step): void;
  /** Takes what a variable or a source holds, unless a higher layer has set the cell. */
  offer(cell: Cell, data: Data, input: Input): void;
  /** Gives the final value, checked. `given` replaces the default inside a default item. */
  finish(cell: Cell, given?: unknown): unknown;
}

/** One attempt to set a field, and where it was made. */
export interface Input {
  /** How far below the arguments it stands: nothing for them, 1 for the environment, then the sources. */
  readonly depth?: number | undefined;
  /** An argument has a token, and anything else an origin. */
  readonly token?: Token | undefined;
  readonly origin?: Origin | undefined;
  /** What messages call it, unless that is its flag. */
  readonly name?: string | undefined;
  /** What it is a part of, such as a file. Messages then say `port in app.yaml`. */
  readonly place?: string | undefined;
  /** What stands before its path in that place: `build.` in the section of a command. */
  readonly section?: string;
  /** The layer of a source that holds it. */
  readonly layer?: object;
  /** In a file, `null` sets nothing and a key given twice is an error. */
  readonly fromFile?: boolean;
  /** How `${NAME}` made its text. */
  readonly expansion?: Expansion | undefined;
  issue?: Issue | undefined;
}

/** One token of the arguments, and what became of it. */
export interface Step extends Input {
  readonly token: Token;
  /** The place in argv of the last argument that it took. */
  end: number;
  flag: Flag | undefined;
  /** The field that it names or fills. */
  field: Field | undefined;
  /** The flag's value, or the operand. */
  text: string | undefined;
  /** In place of `text`, where that must not be shown. */
  masked?: string;
  /** In place of `text`, for a flag that takes several. */
  words?: string[];
  negated: boolean;
  /** What is wrong with it, as far as can be told without reading a value. */
  problem: Problem | undefined;
  /** It may be the value of the mistaken flag before it, so it is no mistake of its own. */
  readonly followsMistake: boolean;
  /** An operand that the caller took, as `skipOperands` said. */
  skipped?: boolean;
  cell: Cell | undefined;
  value: unknown;
}

/** One field's value during one parse. A stage writes only to the cell that it is given. */
export interface Cell {
  readonly field: Field;
  readonly run: Run;
  /** The input that set it, if one did. */
  input: Input | undefined;
  value: unknown;
  /** The input that gave `value`. It differs from `input` where a flag such as `--tags.0` edits that value. */
  valueFrom?: Input;
  /** The root cell of each item or entry that has a run of its own, by index or key. */
  items?: Record<string, Cell> | undefined;
  /** For a getter's value: the most sensitive thing that the getter read. */
  madeFrom?: Sensitivity | undefined;
  /** A source made its value, or an item of it that has no cell, from other text. */
  wasExpanded?: boolean;
  /** The text that `parse` made each of its items from. */
  parsedFrom?: Map<unknown, string>;
  /** The value that its validator was given. A schema may have made another of it. */
  validated?: { readonly input: unknown };
  /** For a record: the keys that each source gave, the lowest first, as its file lists them. */
  keyOrder?: string[];
  /** The argument that gave each of its parts, once a check has asked. */
  given?: Map<unknown, Step>;
  /** For a member of an item: how many layers of variables it has been offered. */
  variablesOffered?: number;
  /** Whether an issue concerns it already. */
  failed?: true;
}

/**
 * One parse. Each item of a list or a record is read as a small configuration of its own, by a run
 * that shares its steps, issues, `sensitive` and `layers`. Only `report` adds to the issues.
 */
export interface Run {
  readonly schema: Schema;
  readonly fields: readonly Field[];
  /** Where the item stands in the whole result. */
  readonly path: string;
  /** For an item: the list or the record of the whole result that it is inside. */
  readonly owner?: Field;
  readonly argv: readonly string[];
  readonly steps: readonly Step[];
  /** By the index of their fields. `cellOf` makes them. */
  readonly cells: (Cell | undefined)[];
  readonly issues: Issue[];
  readonly warnings: Issue[];
  /** Some input could not be placed, so nobody can tell what is missing. */
  incomplete: boolean;
  readonly sensitive: Sensitive;
  /** What the layers beneath the arguments have left, as far as they have been read. */
  readonly layers: {
    /** The environment and each source that has variables, the highest first. */
    readonly variables: { readonly depth: number; offer(cell: Cell): void }[];
    /** The lines of .env files that no field has read. */
    readonly unreadLines: [name: string, text: string][];
    /** What waits until every layer is in. */
    readonly deferred: (() => void)[];
  };
  /** The variables that `${NAME}` has read in the sources. */
  usedVariables?: Set<string>;
  /** The calls of getters that this parse may use again. */
  getterCalls?: GetterCall[];
  /** What sources asked to have done with the finished result. */
  resultReviews?: ((config: unknown) => void)[];
}

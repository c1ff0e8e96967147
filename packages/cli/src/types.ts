import type { Config, Declared, Issue, Options, Origin } from "@arglet/core";

/** Where text goes. Node's streams fit. */
export interface Output {
  write(text: string): unknown;
  isTTY?: boolean | undefined;
  columns?: number | undefined;
}

/** The outside world, for a test or a host that has its own. */
export interface Io {
  stdout: Output;
  stderr: Output;
  /** Empty unless given. */
  env?: Readonly<Record<string, string | undefined>>;
}

/** What help says about a program or a command. */
interface Description {
  /** What it does. Its first line is also its entry in the list of commands. */
  describe?: string;
  /** Whole command lines, each with an optional explanation. */
  examples?: readonly (string | { command: string; describe?: string })[];
  /** Text for the end of the help. */
  epilogue?: string;
}

/** What only the program as a whole has. */
interface Program {
  /** What `--version` prints. Without one there is no such flag. */
  version?: string;
  /** The exit code after a mistake in the arguments; 2 by default. */
  exitCode?: number;
  /** Replaces what is printed after such a mistake. `standard` is what would have been. */
  formatFailure?(issues: readonly Issue[], standard: string): string;
}

type ParseOptions<D, Result> = Omit<Options<D, Result>, "skipOperands">;

/** The options of `cli`: those of `arglet`, and what a program needs. */
export interface CliOptions<D = unknown, Result = unknown>
  extends ParseOptions<D, Result>,
    Description,
    Program {
  /** The program's name; by default that of its bin in package.json, or else of its script. */
  name?: string;
}

/** What a handler is given beside its config. */
export interface Context extends Required<Io> {
  /** Where each value came from, by path. */
  readonly origins: Readonly<Record<string, Origin>>;
  /** The words that nothing took, under `unknown: "ignore"`. */
  readonly leftover: readonly string[];
}

/** Carries out a command with the defaults `D`. What it throws is printed, and the program fails. */
export type Handler<D> = (config: Config<D>, context: Context) => unknown;

/** Keeps a type parameter from being inferred here. */
type Given<T> = [T][T extends unknown ? 0 : never];

interface Action<Own, Inherited, All = Inherited & Given<Own>>
  extends Omit<ParseOptions<All, never>, "validate">,
    Description {
  /** Its own defaults. Its parents' flags are added to them. */
  config?: Own;
  /** Checks the whole config, of this command and of those under it. */
  validate?: Extract<Options<All>["validate"], (...args: never) => unknown>;
  run?: Handler<All>;
  /** In place of `run`: loads the handler, only when the command is run. */
  load?: () => Promise<Handler<All> | { default: Handler<All> }>;
}

/** The settings of `command`. */
export interface ProgramSettings<Own = unknown> extends Action<Own, unknown>, Program {
  name: string;
}

/** The settings of a command under another. Options that it leaves out are its parent's. */
export interface CommandSettings<Own = unknown, Inherited = unknown>
  extends Action<Own, Inherited> {
  /** More names. */
  alias?: string | readonly string[];
  /** Keep it out of help, completion and suggestions. */
  hidden?: boolean;
  /** Run it when no command is named. */
  default?: boolean;
}

/** Operands belong to the command that declares them. */
type FlagsOf<D> = {
  [K in keyof D as D[K] extends Declared<"positional" | "rest"> ? never : K]: D[K];
};

/** A program, or one of its commands. `D` is its defaults, with those it inherits. */
export interface Command<D = unknown> {
  /**
   * Adds a command under this one, and returns the new one.
   * @throws {DefinitionError} if a name or a flag is taken.
   */
  command<Own extends object = object>(
    name: string,
    settings?: CommandSettings<Own, FlagsOf<D>>,
  ): Command<FlagsOf<D> & Own>;
  /**
   * Runs the whole program, and resolves to the exit code. It never forces an exit: it sets
   * `process.exitCode` after a failure, or with `io` given leaves the process alone.
   */
  run(argv?: readonly string[], io?: Io): Promise<number>;
}

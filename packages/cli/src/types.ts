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
  env?: Readonly<Record<string, string | undefined>> | undefined;
}

/** Where text comes from. Node's streams fit. */
export type Input = AsyncIterable<string | Uint8Array> & { isTTY?: boolean | undefined };

/** `AbortSignal`, in a project whose types have one. */
type Signal = typeof globalThis extends { AbortSignal: { prototype: infer S } }
  ? S
  : {
      readonly aborted: boolean;
      addEventListener(type: "abort", listener: () => void): void;
      removeEventListener(type: "abort", listener: () => void): void;
    };

/** All that `run` takes in place of the process. */
export interface RunIo extends Io {
  /** Empty unless given. */
  stdin?: Input | undefined;
  /** Aborting it stands for Ctrl-C. */
  signal?: Signal | undefined;
}

/** What help says about a program or a command. */
interface Description {
  /** What it does. Its first line is also its entry in the list of commands. */
  describe?: string | undefined;
  /** In place of the generated usage line: one or several, each starting with the program's name. */
  usage?: string | readonly string[] | undefined;
  /** Whole command lines, each with an optional explanation. */
  examples?: readonly (string | { command: string; describe?: string | undefined })[] | undefined;
  /** Text for the end of the help. */
  epilogue?: string | undefined;
}

/** A method, so that an author may take the issues as a plain array. */
interface Formatter {
  format(issues: readonly Issue[], standard: string): string;
}

/** What only the program as a whole has. */
interface Program {
  /** What `--version` prints. Without one there is no such flag. */
  version?: string | undefined;
  /**
   * Other flags for what is built in, or `false` for none.
   * @example { version: ["-v", "--version"], completion: false }
   */
  builtIns?:
    | {
        [Kind in "help" | "version" | "completion" | "printConfig"]?:
          | string
          | readonly string[]
          | false
          | undefined;
      }
    | undefined;
  /** The exit code after a mistake in the arguments; 2 by default. */
  exitCode?: number | undefined;
  /** Replaces what is printed after such a mistake. `standard` is what would have been. */
  formatFailure?: Formatter["format"] | undefined;
}

type ParseOptions<D, Result> = Omit<Options<D, Result>, "skipOperands">;

/** The options of `cli`: those of `arglet`, and what a program needs. */
export interface CliOptions<D = unknown, Result = unknown>
  extends ParseOptions<D, Result>,
    Description,
    Program {
  /** The program's name; by default that of its bin in package.json, or else of its script. */
  name?: string | undefined;
}

/** The part of a handler's context that is plain data, and so is easy to build in a test. */
export interface Context extends Io {
  env: NonNullable<Io["env"]>;
  /** Where each value came from, by path. */
  readonly origins: Readonly<Record<string, Origin>>;
  /** The words that nothing took, under `unknown: "ignore"`. */
  readonly leftover: readonly string[];
}

/** TypeScript knows only of a class's getters that a spread leaves them out. */
declare class Getters {
  get stdin(): Input;
  /** Aborts on SIGINT, SIGTERM or a closed stdout. A handler that reads it is trusted to stop. */
  get signal(): Signal;
}

/** The members of a context that a spread leaves out. */
export interface OnDemand extends Getters {}

type Running = {
  /** The names of the commands that lead here, without the program's: `["remote", "add"]`. */
  readonly command: readonly string[];
  /** Runs `work` when the command ends, in whatever way. The last to be deferred runs first. */
  defer(work: () => unknown): void;
};

/** What a handler is given beside its config. `Shared` is what each `setup` on the way returned. */
export type RunContext<Shared = unknown> = Context & Running & OnDemand & Shared;

/**
 * Carries out a command with the defaults `D`. What it throws is printed, and the program fails.
 *
 * @example
 * const done: Handler<{ id: number }, RunContext<{ db: Db }>> = ({ id }, { db }) => db.finish(id);
 */
export type Handler<D, C = Context> = (config: Config<D>, context: C) => unknown;

/** What a `setup` may return: nothing, or members that the context `C` does not have. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no `return` gives void
type Untaken<C> = void | (object & { [K in keyof C | "then"]?: never });
export type SetupResult<C> = Untaken<C> | PromiseLike<Untaken<C>>;

/** What a `setup` that returns `Made` adds to the context. */
export type SharedBy<Made> = [Awaited<Made>] extends [object] ? Awaited<Made> : unknown;

/** Keeps a type parameter from being inferred here. */
type Given<T> = [T][T extends unknown ? 0 : never];

type IsPlainGroup<T> = T extends
  | Declared
  | Date
  | { readonly searchParams: unknown; toJSON(): string }
  | readonly unknown[]
  | ((...args: never) => unknown)
  | (abstract new (
      ...args: never
    ) => unknown)
  ? false
  : T extends object
    ? true
    : false;

/** What is left of a parent's defaults: a key that is declared again gives way, and plain groups merge. */
export type Kept<Inherited, Own> = {
  [K in keyof Inherited]: string extends keyof Own
    ? Inherited[K]
    : K extends keyof Own
      ? IsPlainGroup<Inherited[K]> | IsPlainGroup<Own[K]> extends true
        ? Kept<Inherited[K], Own[K]>
        : unknown
      : Inherited[K];
};

/** The defaults of a command, with those that it inherits. */
type Merged<Inherited, Own> = Kept<Inherited, Own> & Own;

/**
 * The config that a command's functions get. The test that is always true makes each call work it out
 * afresh, once its `Own` is known.
 */
type CommandConfig<Inherited, Own, True = true> = [Own] extends [unknown]
  ? ConfigSoFar<Inherited, Own, True>
  : ConfigSoFar<Inherited, Own, True>;

/**
 * In a generic helper, the compiler cannot tell which keys `Own` declares again. There the config also
 * counts as `Config<Inherited & Own>`, which is what the helper's author writes.
 *
 * Only a type parameter passes this test, by showing no keys and yet having a value at its keys. The
 * objects around both sides keep the compiler from putting the test off, and `True` keeps it from
 * deciding here, where `Own` is a type parameter too.
 */
type ConfigSoFar<Inherited, Own, True> = { keys: { [K in keyof Own]: true }; value: True } extends {
  keys: { "~none"?: never };
  value: { [K in keyof Own]: true }[keyof Own];
}
  ? Config<Inherited & Own> & Config<Merged<Inherited, Own>>
  : Config<Merged<Inherited, Own>>;

type CommandHandler<Inherited, Own, C> = (
  config: CommandConfig<Inherited, Given<Own>>,
  context: C,
) => unknown;

/** The same settings, whose `config` may be a function. */
export type MaybeLazy<Settings, Own> = Omit<Settings, "config"> & {
  /** Its own defaults, or a function that gives them, which is called once and only when they are needed. */
  config?: Own | (() => Own) | undefined;
};

/** A program, less its `run`, which would cost a handler beside it the types of its parameters. */
type Mounted<Own, Its> = {
  readonly "~command"?: { defaults: Own & object; shared: Its };
  command(name: never): unknown;
};

interface Action<Own, Inherited, C, Made, All = Merged<Inherited, Given<Own>>>
  extends Omit<ParseOptions<All, never>, "validate">,
    Description {
  /** Its own defaults. Its parents' flags are added to them. */
  config?: Own | undefined;
  /** Checks the whole config, of this command and of those under it. */
  validate?: Check<CommandConfig<Inherited, Given<Own>>> | undefined;
  /**
   * Runs before the handler of this command, or of any under it. What it returns joins their
   * context. Write it above `run`, or its type does not reach there.
   */
  setup?:
    | ((config: CommandConfig<Inherited, Given<Own>>, context: RunContext<C>) => Made)
    | undefined;
  /** Sees what a handler or a `setup` throws, here or beneath. A `CliError` that it throws takes its place. */
  onError?:
    | ((error: unknown, context: RunContext<C & Partial<SharedBy<Given<Made>>>>) => unknown)
    | undefined;
  run?: CommandHandler<Inherited, Own, C & SharedBy<Given<Made>>> | undefined;
  /** In place of `run`: loads the handler, only when the command is run. */
  load?:
    | (() => Promise<Loaded<CommandHandler<Inherited, Own, C & SharedBy<Given<Made>>>>>)
    | undefined;
}

type AnyCheck = Extract<Options["validate"], (...args: never) => unknown>;
type Check<Value> = (value: Value, context: Parameters<AnyCheck>[1]) => ReturnType<AnyCheck>;

type Loaded<T> = T | { default: T | { default: T } };

/** The settings of `command`. */
export interface ProgramSettings<Own = unknown, C = Context, Made = void>
  extends Action<Own, unknown, C, Made>,
    Program {
  name: string;
}

/** The settings of a command under another. Options that it leaves out are its parent's. */
export interface CommandSettings<Own = unknown, Inherited = unknown, C = Context, Made = void>
  extends Action<Own, Inherited, C, Made> {
  /** More names. */
  alias?: string | readonly string[] | undefined;
  /** Keep it out of help, completion and suggestions. */
  hidden?: boolean | undefined;
  /** Run it when no command is named. */
  default?: boolean | undefined;
}

/** Operands belong to the command that declares them. */
export type FlagsOf<D> = {
  [K in keyof D as D[K] extends Declared<"positional" | "rest"> ? never : K]: D[K];
};

/**
 * A program, or one of its commands. `D` is its defaults, with those it inherits, and `Shared` is
 * what its `setup` and its parents' add to the context.
 */
export interface Command<D = unknown, Shared = unknown> {
  /** There only for the type checker. */
  readonly "~command"?: { defaults: D & object; shared: Shared };
  /** Mounts a program under this one, with more names, hidden or as the default. */
  command<Own, Its>(
    name: string,
    program: Command<Own, Its>,
    place: Pick<CommandSettings, "alias" | "hidden" | "default"> | undefined,
  ): Command<Merged<FlagsOf<D>, Own>, Shared & Its>;
  /**
   * Adds a command under this one, and returns the new one. Given a program, it mounts that with
   * all its commands, and returns it as it stands here.
   * @throws {DefinitionError} if its name is taken, or for a mistake in its `config`.
   */
  command<
    Own extends object = object,
    Made extends SetupResult<RunContext<Shared>> = void,
    Its = unknown,
  >(
    name: string,
    settings?:
      | MaybeLazy<CommandSettings<Own, FlagsOf<D>, RunContext<Shared>, Made>, Own>
      | Mounted<Own, Its>,
  ): Command<Merged<FlagsOf<D>, Own>, Shared & SharedBy<Made> & Its>;
  /**
   * Runs the whole program, and resolves to the exit code. It sets `process.exitCode` after a
   * failure, and forces an exit only after a signal. With `io` given it leaves the process alone.
   */
  run(argv?: readonly string[], io?: RunIo): Promise<number>;
}

// What the eager part hands to the parts that are loaded on demand. None of it is public.
import type { Options, ParseResult, Parser, Step } from "@arglet/core";
import type { CliOptions, CommandSettings, Io } from "../types";

export type Settings = CliOptions & Omit<CommandSettings, "validate">;

export type Success = Extract<ParseResult<unknown>, { ok: true }>;

export type BuiltIn = "help" | "version" | "completion" | "print-config";

/** One command of the tree. A program made by `cli` is a tree of one. */
export interface Node {
  name: string;
  /** The words that lead to it, from the program's name on. */
  path: string[];
  /** The words that choose it: its name and aliases. The root has none. */
  names: string[];
  settings: Settings;
  root: Node;
  children: Node[];
  /** The child that runs when none is named. */
  fallback?: Node;
  /** The built-in flags that apply to it, in their order of precedence. */
  builtIns: BuiltIn[];
  /** Its defaults and options, with what it inherits. */
  defaults: object;
  options: Options;
  parser: Parser<unknown>;
}

/** Where the arguments lead. */
export interface Route {
  /** The last command that was named, whose help is the one asked for. */
  named: Node;
  /** The one to run: `named`, or a default command under it. */
  node: Node;
  /** How many operands are the names of commands. */
  taken: number;
  /** The first operand after them, if it is not for a positional. */
  stray: Step | undefined;
  /** Whether any operand follows them. */
  hasOperand: boolean;
  /** `help` stood in a command's place. */
  help: boolean;
}

/** One run of the program. */
export interface Invocation {
  argv: readonly string[];
  route: Route;
  /** The parser of `route.node`, which knows of the commands before its operands. */
  parser: Parser<unknown>;
  io: Required<Io>;
}

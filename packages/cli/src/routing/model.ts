// What the eager part hands to the parts that are loaded on demand. None of it is public.
import type { ParseResult, Parser, Step } from "@arglet/core";
import type { Io } from "../types";
import type { Node } from "./node";

export type { BuiltIn } from "./built-ins";
export type { Node } from "./node";

export type Success = Extract<ParseResult<unknown>, { ok: true }>;

/** Where the arguments lead. */
export interface Route {
  /** The last command that was named, whose help is the one asked for. */
  named: Node;
  /** The one to run: `named`, or a default command under it. */
  node: Node;
  /** How many operands are the names of commands. */
  taken: number;
  /** Where each command on the way is named. A default one that is not has the place of the next. */
  commandsAt: number[];
  /** Where those names stand, and `help`. */
  words: number[];
  /** Where a built-in flag was taken out. The word that is there now is no optional value. */
  gap: number | undefined;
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
  parser: Parser<unknown> & {
    /** These arguments with their secrets masked. `hasSecrets` says if any command has one. */
    mask(line: readonly string[], hasSecrets: boolean): string[];
  };
  io: Required<Io>;
}

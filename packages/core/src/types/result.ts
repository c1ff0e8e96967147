import type { Token } from "@arglet/tokenizer";
import type { Config, FieldPath, PartialConfig } from "./config";
import type { Issue, Origin } from "./issue";
import type { Validated } from "./options";

/** One token of the arguments, and what became of it. */
export interface Step {
  /** What the lexer saw. */
  token: Token;
  /** Its place in argv. */
  index: number;
  /** The place of the last argument that it took: `index + 1` for `--port 80`. */
  end: number;
  /** Where in its own argument its value starts: 7 for `--port=80`, 0 for an operand. */
  valueAt?: number;
  status: "applied" | "ignored" | "refused";
  /** The field that it names or fills. For `--users.0.name`, that is `users`. */
  path?: string;
  /** The value that was read. A secret's is masked, here and in `token`. */
  value?: unknown;
  /** Why it was refused. */
  issue?: Issue;
}

// A class, so that the types know what a spread of the result leaves out: the getters.
declare class Account<D> {
  /** Every mistake. Empty when `ok`. */
  issues: Issue[];
  warnings: Issue[];
  /** Where each field's value came from, by path. */
  get origins(): Record<FieldPath<D>, Origin>;
  /** Every word that nothing took, verbatim and in order, fit to hand to a child process. */
  get leftover(): string[];
  /** What became of each token. */
  get steps(): Step[];
}

/** What `parse` returns when the user made no mistake. */
export interface ParseSuccess<D, Output = never> extends Account<D> {
  ok: true;
  config: Validated<Config<D>, Output>;
}

/** What `parse` returns after a mistake. */
export interface ParseFailure<D> extends Account<D> {
  ok: false;
  /** What could be read. */
  config: PartialConfig<D>;
}

/** What `parse` returns for the defaults `D`. */
export type ParseResult<D, Output = never> = ParseSuccess<D, Output> | ParseFailure<D>;

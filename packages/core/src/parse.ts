import { Result } from "./result/result";
import { complete, startFrom } from "./run";
import type { Options } from "./types/options";
import type { ParseResult } from "./types/result";

// No call fits both signatures by its length, so the compiler reports a mistake against only one.
/** Reads these arguments by the defaults, with options. */
export function parse<D extends object, Output = never>(
  defaults: D,
  argv: readonly string[] | undefined,
  options: Options<D, Output> | undefined,
): ParseResult<D, Output>;
/**
 * Like `arglet`, but a user's mistake is part of the result, not an exception. The result also
 * tells where each value came from, and what became of each argument.
 *
 * @example
 * const { ok, config, issues } = parse({ port: 3000 }, ["--port", "many"]);
 * @throws {DefinitionError} for a mistake in the defaults or options.
 */
export function parse<D extends object, Output = never>(
  defaults: D,
  argvOrOptions?: Options<D, Output> | readonly string[],
): ParseResult<D, Output>;
export function parse(defaults: object, second?: unknown, third?: unknown): unknown {
  const run = startFrom(defaults, second, third);
  return new Result(run, complete(run));
}

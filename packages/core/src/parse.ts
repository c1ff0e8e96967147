import { createSchema } from "./fields/schema";
import { Result } from "./result/result";
import { complete, sortParameters, start } from "./run";
import type { Options } from "./types/options";
import type { ParseResult } from "./types/result";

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
  argv?: readonly string[],
  options?: Options<D, Output>,
): ParseResult<D, Output>;
export function parse<D extends object, Output = never>(
  defaults: D,
  options?: Options<D, Output>,
): ParseResult<D, Output>;
export function parse(defaults: object, second?: unknown, third?: unknown): unknown {
  const [argv, options] = sortParameters(second, third);
  const run = start(createSchema(defaults, options), argv);
  return new Result(run, complete(run));
}

import { ArgletError } from "./issues/errors";
import { complete, startFrom } from "./run";
import type { Config } from "./types/config";
import type { Issue } from "./types/issue";
import type { Options, Validated } from "./types/options";

// No call fits both signatures by its length, so the compiler reports a mistake against only one.
/** Reads these arguments by the defaults, with options. */
export function arglet<D extends object, Output = never>(
  defaults: D,
  argv: readonly string[] | undefined,
  options: Options<D, Output> | undefined,
): Validated<Config<D>, Output>;
/**
 * Merges the command line into a configuration object. The keys are the flags, the values are the
 * defaults, and each value's type says how the user's text is read.
 *
 * @example
 * const config = arglet({ input: "src", watch: false, server: { port: 3000 } });
 * // node cli.js --watch --server.port 8080
 * // { input: "src", watch: true, server: { port: 8080 } }
 * @throws {ArgletError} with every mistake that the user made.
 * @throws {DefinitionError} for a mistake in the defaults or options.
 */
export function arglet<D extends object, Output = never>(
  defaults: D,
  argvOrOptions?: Options<D, Output> | readonly string[],
): Validated<Config<D>, Output>;
export function arglet(defaults: object, second?: unknown, third?: unknown): unknown {
  const run = startFrom(defaults, second, third);
  const config = complete(run);
  for (const warning of run.warnings) (run.schema.options.onWarning ?? printWarning)(warning);
  const { issues } = run;
  if (issues.length) throw new ArgletError(issues);
  return config;
}

function printWarning({ message, hint }: Issue): void {
  console.error(`warning: ${message}${hint ? ` (${hint})` : ""}`);
}

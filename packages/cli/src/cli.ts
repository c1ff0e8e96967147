import { type Config, type Options, userArguments, type Validated } from "@arglet/core";
import { Node } from "./routing/node";
import { execute } from "./running/execute";
import { inProcess, processHost } from "./running/host";
import type { CliOptions } from "./types";

// No call fits both signatures by its length, so the compiler reports a mistake against only one.
/** Reads these arguments by the defaults, with options. */
export function cli<D extends object, Output = never>(
  defaults: D,
  argv: readonly string[] | undefined,
  options: CliOptions<D, Output> | undefined,
): Promise<Validated<Config<D>, Output>>;
/**
 * `arglet`, with what a program needs: `--help`, `--version`, `--completion`, `--print-config`,
 * readable errors and exit codes. After any of those it exits, so it returns only a valid config.
 *
 * @example
 * const { port } = await cli({ port: 3000 }, { name: "serve", version: "1.2.0" });
 */
export function cli<D extends object, Output = never>(
  defaults: D,
  argvOrOptions?: CliOptions<D, Output> | readonly string[],
): Promise<Validated<Config<D>, Output>>;
export async function cli(defaults: object, second?: unknown, third?: unknown): Promise<unknown> {
  // A string is meant as the arguments, and is refused as such.
  const hasArgv = Array.isArray(second) || typeof second === "string";
  const options = ((hasArgv ? third : (second ?? third)) ?? {}) as CliOptions & Options;
  const root = new Node(options.name ?? "", defaults, options);

  const argv = hasArgv ? (second as string[]) : userArguments();
  const outcome = await execute(root, argv, processHost());
  if (typeof outcome === "object") return outcome.result.config;
  return process.exit(await inProcess(async () => outcome));
}

import { isPlainObject } from "@arglet/path";
import { userArguments } from "./arguments";
import { show } from "./debug";
import { refuseDefinition } from "./errors";
import { declare, type Field, isBuilder } from "./fields";
import { applyArguments } from "./parse";
import type { Config, Options, Supported } from "./types";

/** Reads these arguments by the defaults, with options. */
export function arglet<D extends object>(
  defaults: D & Supported<D>,
  argv: readonly string[] | undefined,
  options: Options | undefined,
): Config<D>;
/**
 * Merges the command line into a configuration object. The keys are the flags, the values are the
 * defaults, and each value's type says how the user's text is read.
 *
 * @example
 * const config = arglet({ input: "src", watch: false, server: { port: 3000 } });
 * // node cli.js --watch --server.port 8080
 * // { input: "src", watch: true, server: { port: 8080 } }
 * @throws An error named `ArgletError` for the user's first mistake.
 */
export function arglet<D extends object>(
  defaults: D & Supported<D>,
  argvOrOptions?: Options | readonly string[],
): Config<D>;
export function arglet(defaults: object, second?: unknown, third?: unknown): unknown {
  if (!isPlainObject(defaults) || isBuilder(defaults) || typeof second === "string")
    refuseDefinition("use a plain object and a list of arguments, or @arglet/core");
  const argv = Array.isArray(second) ? second : undefined;
  const options = ((argv ? third : (second ?? third)) ?? {}) as Options;
  for (const [key, value] of Object.entries(options)) {
    if (value !== undefined && key !== "arraySeparator" && key !== "debug")
      refuseDefinition(`${key} needs @arglet/core`);
  }
  const { arraySeparator = ",", debug } = options;
  const print = debug === true ? console.error : debug;
  const log = print ? (line: string): void => print(`arglet: ${line}`) : undefined;

  const fields: Field[] = [];
  const config = declare(defaults, fields);
  log?.(`defaults ${show(config)}`);
  applyArguments(fields, argv ?? userArguments(), arraySeparator, log);
  log?.(`result ${show(config)}`);
  return config;
}

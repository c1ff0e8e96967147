import { describeFields } from "./fields/describe";
import { createSchema } from "./fields/schema";
import { Result } from "./result/result";
import { describeSteps } from "./result/steps";
import { complete, start } from "./run";
import type { Field } from "./types/field";
import type { Options } from "./types/options";
import type { ParseResult, Step } from "./types/result";

/** Defaults and options, read once. It keeps no state, so it can be used any number of times. */
export interface Parser<D, Output = never> {
  /** What the defaults declare, for help, completion and schemas. */
  readonly fields: readonly Field[];
  /** As `parse(defaults, argv, options)`. */
  parse(argv?: readonly string[]): ParseResult<D, Output>;
  /**
   * Only tells which field each argument belongs to, as completion and commands need to know.
   * It reads no value, variable or source, and calls none of the author's functions.
   */
  scan(argv: readonly string[]): Step[];
}

/**
 * Reads the defaults once, for parsing many command lines or for looking at the fields.
 *
 * @example
 * const parser = compile({ port: 3000 });
 * parser.parse(["--port=80"]).config; // { port: 80 }
 * @throws {DefinitionError} for a mistake in the defaults or options.
 */
export function compile<D extends object, Output = never>(
  defaults: D,
  options: Options<D, Output> = {},
): Parser<D, Output> {
  const schema = createSchema(defaults, { ...options } as Options);
  return {
    get fields() {
      return describeFields(schema);
    },
    parse(argv) {
      const run = start(schema, argv);
      return new Result(run, complete(run)) as ParseResult<D, Output>;
    },
    scan: (argv) => describeSteps(start(schema, argv)),
  };
}

import { createSchema } from "./fields/schema";
import type { Schema } from "./model";
import { describeFields, type Field } from "./result/fields";
import { Result } from "./result/result";
import { describeSteps } from "./result/steps";
import { complete, start } from "./run";
import { scan } from "./tokens/scan";
import type { Options } from "./types/options";
import type { ParseResult, Step } from "./types/result";

/** The options that may differ from one use of a parser to the next. */
type UseOptions = Pick<Options, "env" | "skipOperands" | "ignoreKey">;

/** Defaults and options, read once. It keeps no state, so it can be used any number of times. */
export interface Parser<D, Output = never> {
  /** What the defaults declare, for help, completion and schemas. */
  readonly fields: readonly Field[];
  /** As `parse(defaults, argv, options)`. The options given here replace those given to `compile`. */
  parse(argv?: readonly string[], options?: UseOptions): ParseResult<D, Output>;
  /**
   * Only tells which field each argument belongs to, as completion and commands need to know.
   * It reads no value, variable or source, and calls none of the author's functions.
   */
  scan(argv: readonly string[], options?: UseOptions): Step[];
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
    parse(argv, changes) {
      const run = start(withOptions(schema, changes), argv);
      return new Result(run, complete(run)) as ParseResult<D, Output>;
    },
    scan: (argv, changes) =>
      describeSteps({ argv, issues: [], steps: scan(withOptions(schema, changes), argv) }),
  };
}

function withOptions(schema: Schema, changes: UseOptions | undefined): Schema {
  // `lines.map(parser.parse)` passes an index.
  if (typeof changes !== "object") return schema;
  const takesOperands = schema.takesOperands || changes.skipOperands !== undefined;
  return { ...schema, options: { ...schema.options, ...changes }, takesOperands };
}

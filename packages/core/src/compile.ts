import { BRAND } from "./brand";
import { withoutUndefined } from "./builders/declaration";
import { createSchema } from "./fields/schema";
import type { Schema } from "./model";
import { describeFields, type Field } from "./result/fields";
import { Result } from "./result/result";
import { describeSteps } from "./result/steps";
import { complete, start } from "./run";
import type { SourceContext } from "./sources/types";
import { type Levels, levelsOf, tableAt } from "./tokens/levels";
import { scan } from "./tokens/scan";
import type { Options } from "./types/options";
import type { ParseResult, Step } from "./types/result";

/** What may differ from one use of a parser to the next. */
export interface UseOptions
  extends Pick<Options, "env" | "skipOperands" | "ignoreKey">,
    Pick<SourceContext, "splitSections"> {
  /**
   * For the parser of a command: where in argv each command on the way to it is named, from the top
   * down. A name that two of them have is that of the last one named before the argument.
   */
  commandsAt?: readonly number[] | undefined;
  /** Whether the argument at this index names a command. A flag's optional value is never one. */
  isCommand?: ((index: number) => boolean) | undefined;
}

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

/** What the parser of a command needs of its parent's. */
interface Parent {
  [BRAND]: { readonly schema: Schema; schemaFor(use: UseOptions): Schema; levels(): Levels };
}

/**
 * Reads the defaults once, for parsing many command lines or for looking at the fields.
 *
 * @param parent For a command, the parser of the one above it, whose names it may then use again.
 * The defaults are still the command's whole, with those that it inherits.
 * @example
 * const parser = compile({ port: 3000 });
 * parser.parse(["--port=80"]).config; // { port: 80 }
 * @throws {DefinitionError} for a mistake in the defaults or options.
 */
export function compile<D extends object, Output = never>(
  defaults: D,
  options: Options<D, Output> = {},
  parent?: Pick<Parser<unknown>, "scan">,
): Parser<D, Output> {
  // `all.map(compile)` passes other things here.
  const above = (parent as Partial<Parent> | undefined)?.[BRAND]?.levels();
  let levels: Levels | undefined;
  const file = (draft: Schema): Schema["buckets"] => {
    levels = levelsOf(draft, above ?? []);
    return tableAt(levels, levels.length);
  };
  const schema = createSchema(defaults, { ...options } as Options, above && file);

  const schemaFor = (use: UseOptions | undefined): Schema => {
    // So does `lines.map(parser.parse)`.
    if (typeof use !== "object") return schema;
    const { commandsAt, isCommand, skipOperands } = use;
    const takesOperands = schema.takesOperands || skipOperands !== undefined;
    const changed = {
      ...schema,
      options: { ...schema.options, ...(withoutUndefined(use) as Options) },
      takesOperands,
      isCommand,
      commandsAt,
    };
    return levels && commandsAt ? byLevel(changed, levels, commandsAt) : changed;
  };
  const parser: Parser<D, Output> & Parent = {
    get fields() {
      return describeFields(schema);
    },
    parse(argv, use) {
      const run = start(schemaFor(use), argv);
      return new Result(run, complete(run)) as ParseResult<D, Output>;
    },
    scan: (argv, use) => describeSteps(scan(schemaFor(use), argv), argv),
    [BRAND]: { schema, schemaFor, levels: () => levels ?? levelsOf(schema, []) },
  };
  return parser;
}

function byLevel(schema: Schema, levels: Levels, commandsAt: readonly number[]): Schema {
  const views: Schema[] = [];
  const at = (index: number): Schema => {
    let level = 0;
    while ((commandsAt[level] ?? index) < index) level++;
    if (level >= levels.length - 1) return schema;
    views[level] ??= { ...schema, buckets: tableAt(levels, level) };
    return views[level] as Schema;
  };
  return { ...schema, at };
}

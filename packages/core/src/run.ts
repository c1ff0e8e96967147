import { checkRules } from "./checks/rules";
import { DefinitionError } from "./issues/errors";
import type { Run, Schema, Slot } from "./model";
import { build } from "./result/build";
import { logRun } from "./result/debug";
import { userArguments } from "./tokens/argv";
import { scan } from "./tokens/scan";
import type { Options } from "./types/options";
import { applyArguments } from "./values/arguments";
import { applyLayers } from "./values/layers";

/** Sorts out the two optional parameters of `arglet` and `parse`. */
export function sortParameters(
  second: unknown,
  third: unknown,
): [argv: readonly string[] | undefined, options: Options] {
  if (typeof second === "string") throw new DefinitionError("argv", "must be a list");
  return Array.isArray(second) ? [second, third ?? {}] : [undefined, second ?? third ?? {}];
}

/** Begins a parse: the arguments become steps. No value is read yet, and no callback is called. */
export function start(schema: Schema, argv: readonly string[] = userArguments()): Run {
  const run: Run = {
    schema,
    argv,
    issues: [],
    warnings: [],
    steps: [],
    inputs: new Array(schema.slots.length),
    values: new Array(schema.slots.length),
    failed: [],
  };
  scan(run);
  return run;
}

/** The rest of a parse: values, then checks, then the result. */
export function complete(run: Run): unknown {
  const { readsEnv, paths, slots, options } = run.schema;
  const { debug } = options;
  applyArguments(run);
  if (readsEnv || options.sources) applyLayers(run);
  if (paths) checkRules(run);
  const config = build(slots[0] as Slot, run);
  if (debug) logRun(run, config, debug === true ? console.error : debug);
  return config;
}

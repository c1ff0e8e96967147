import { allCells, rootOf } from "./cells";
import { checkRules, hasRules } from "./checks/rules";
import { validate } from "./checks/validate";
import { createSchema } from "./fields/schema";
import { userArguments } from "./host";
import { DefinitionError } from "./issues/errors";
import type { Run, Schema } from "./model";
import { logRun } from "./result/debug";
import { nothingSensitive } from "./secrecy/sensitivity";
import { scan } from "./tokens/scan";
import { applyArguments, applySources, applyVariable } from "./values/layers";

/** Begins a parse from the parameters of `arglet` and `parse`, of which the last two are optional. */
export function startFrom(defaults: object, second: unknown, third: unknown): Run {
  if (typeof second === "string") throw new DefinitionError("argv", "must be a list");
  return Array.isArray(second)
    ? start(createSchema(defaults, third ?? {}), second)
    : start(createSchema(defaults, second ?? third ?? {}));
}

/** Begins a parse: the arguments become steps. */
export function start(schema: Schema, argv: readonly string[] = userArguments()): Run {
  const steps = scan(schema, argv);
  return {
    schema,
    fields: schema.fields,
    path: "",
    argv,
    steps,
    cells: new Array(schema.fields.length),
    issues: [],
    warnings: [],
    incomplete: false,
    sensitive: nothingSensitive(schema),
    layers: { variables: [], unreadLines: [], deferred: [] },
  };
}

/** The rest of a parse: the layers from the highest down, the rules, then the result. */
export function complete(run: Run): unknown {
  const { sources, validate: validator, debug } = run.schema.options;
  const root = rootOf(run);
  applyArguments(run);
  run.layers.variables.push({ depth: 1, offer: applyVariable });
  if (run.schema.readsEnv) allCells(run).forEach(applyVariable);
  if (sources) applySources(run, sources);
  run.schema.fillFromRest?.(run);
  if (hasRules(run.schema)) checkRules(run);

  let config = root.field.stages.finish(root);
  for (const review of run.resultReviews ?? []) review(config);
  if (validator && config) config = validate(root, validator, config);
  if (debug) logRun(run, config, debug === true ? console.error : debug);
  return config;
}

import { cellOf } from "../cells";
import { createSchema } from "../fields/schema";
import { ArgletError } from "../issues/errors";
import { report } from "../issues/report";
import type { Field, Run, Schema } from "../model";
import { complete, start } from "../run";
import { mayHaveTakenOperands } from "../settings/arity";
import { settingsOf } from "../settings/setting";
import type { Config, Given } from "../types/config";
import type { Issue } from "../types/issue";
import type { Options } from "../types/options";
import { isSame } from "../values/same";
import { leaveToGetters } from "./getters";
import { hasSecret } from "./json";
import { layouts } from "./layouts";

/**
 * The arguments that reproduce `config`: with no other layer, `arglet(d, toArgv(d, c))` equals `c`.
 * Values that equal their defaults are left out.
 *
 * @example
 * toArgv({ port: 3000, watch: false }, { port: 80, watch: true }); // ["--port=80", "--watch"]
 * @throws {ArgletError} for a value that arguments cannot express, and for a changed secret, which
 * other users could read in the process list.
 */
export function toArgv<D extends object>(
  defaults: D,
  config: Config<Given<D>>,
  options: Options<D> = {},
): string[] {
  const schema = createSchema(defaults, {
    ...(options as Options),
    env: {},
    sources: [],
    debug: false,
  });
  const wanted = leafValues(schema, config);
  const leaves = [...wanted.keys()];
  /** The fields to which a parse gives another value than the wanted one. */
  const missedBy = (run: Run): Field[] => {
    const got = leafValues(schema, complete(run));
    return leaves.filter((field) => !isSame(wanted.get(field), got.get(field)));
  };
  const changed = new Set(missedBy(start(schema, [])));
  const plan = { values: new Map(wanted), changed };
  const inGetters = leaveToGetters(schema, plan);

  const secrets = leaves.filter(
    (field) =>
      inGetters.includes(field) ||
      (field.secret &&
        (changed.has(field) || (settingsOf(field).required && wanted.get(field))) &&
        (!field.item || hasSecret(field, wanted.get(field)))),
  );
  if (secrets.length) {
    throw new ArgletError(refusals(schema, secrets, "it is a secret: pass it in the environment"));
  }

  // A required secret that `config` lacks is left for the environment to give, and what `parse`
  // says about text that was made up here would only confuse.
  const unheard = leaves.filter(
    (field) => !field.item && (field.secret || field.type === "custom"),
  );

  // Parsing is the judge: the first layout that gives the config back is the answer.
  const failures: Issue[][] = [];
  let withWarning: string[] | undefined;
  for (const argv of layouts(schema, plan.values, changed)) {
    const run = start(schema, argv);
    const missed = missedBy(run);
    const issues = run.issues.filter(({ path }) => !unheard.some((field) => field.path === path));
    if (!missed.length && !issues.length) {
      if (!run.steps.some((step) => mayHaveTakenOperands(run, step))) return argv;
      withWarning ??= argv;
    }
    const unexplained = missed.filter(
      (field) => !run.cells[field.index]?.failed || unheard.includes(field),
    );
    failures.push([...issues, ...refusals(schema, unexplained)]);
  }
  if (withWarning) return withWarning;
  throw new ArgletError(
    failures.reduce((best, other) => (other.length < best.length ? other : best)),
  );
}

/** A config's value for each field that is no group. */
function leafValues(schema: Schema, config: unknown): Map<Field, unknown> {
  const values = new Map<Field, unknown>();
  const visit = (field: Field, value: unknown): void => {
    if (!field.members) values.set(field, value);
    for (const child of field.members ?? []) visit(child, Object(value)[child.key]);
  };
  visit(schema.fields[0] as Field, config);
  return values;
}

function refusals(schema: Schema, fields: Field[], hint?: string): Issue[] {
  const run = start(schema, []);
  for (const field of fields) {
    const message = "{name} cannot be given this value by arguments";
    report(cellOf(run, field), {}, { code: "inexpressible", message, hint });
  }
  return run.issues;
}

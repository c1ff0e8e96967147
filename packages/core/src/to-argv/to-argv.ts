import { createSchema } from "../fields/schema";
import { ArgletError } from "../issues/errors";
import { report } from "../issues/report";
import type { Run, Schema, Slot } from "../model";
import { complete, start } from "../run";
import type { Config, Given } from "../types/config";
import type { Options } from "../types/options";
import { layouts } from "./layouts";
import { isSame } from "./same";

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
  const wanted = leavesOf(schema, config);
  const leaves = [...wanted.keys()];
  /** The slots to which a parse gives another value than the wanted one. */
  const missedBy = (run: Run): Slot[] => {
    const got = leavesOf(schema, complete(run));
    return leaves.filter((slot) => !isSame(wanted.get(slot), got.get(slot)));
  };
  const changed = new Set(missedBy(start(schema, [])));

  const secrets = leaves.filter(
    (slot) => slot.secret && (changed.has(slot) || (slot.settings.required && wanted.get(slot))),
  );
  if (secrets.length)
    refuse(start(schema, []), secrets, "it is a secret: pass it in the environment");

  // A required secret that `config` lacks is left for the environment to give, and what `parse`
  // says about text that was made up here would only confuse.
  const unheard = leaves.filter((slot) => slot.secret || slot.type === "custom");

  // Parsing is the judge: the first layout that gives the config back is the answer.
  const failures: [Run, Slot[]][] = [];
  for (const argv of layouts(schema, wanted, changed)) {
    const run = start(schema, argv);
    const missed = missedBy(run);
    run.issues = run.issues.filter(({ path }) => !unheard.some((slot) => slot.path === path));
    if (!missed.length && !run.issues.length) return argv;
    failures.push([
      run,
      missed.filter((slot) => !run.failed[slot.index] || unheard.includes(slot)),
    ]);
  }
  const faults = ([run, missed]: [Run, Slot[]]): number => run.issues.length + missed.length;
  return refuse(...failures.reduce((best, other) => (faults(other) < faults(best) ? other : best)));
}

/** A config's value for each slot that is no group. */
function leavesOf(schema: Schema, config: unknown): Map<Slot, unknown> {
  const values = new Map<Slot, unknown>();
  const visit = (slot: Slot, value: unknown): void => {
    if (!slot.children) values.set(slot, value);
    for (const child of slot.children ?? []) visit(child, Object(value)[child.key]);
  };
  visit(schema.slots[0] as Slot, config);
  return values;
}

function refuse(run: Run, slots: Slot[], hint?: string): never {
  for (const slot of slots) {
    const message = "{name} cannot be given this value by arguments";
    report(run, { slot }, { code: "inexpressible", message, hint });
  }
  throw new ArgletError(run.issues);
}

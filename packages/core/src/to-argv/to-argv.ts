import { createSchema } from "../fields/schema";
import { ArgletError } from "../issues/errors";
import { report } from "../issues/report";
import type { Run, Schema, Slot } from "../model";
import { complete, start } from "../run";
import { itemsOf, textOf } from "../settings/items";
import type { Config, Given } from "../types/config";
import type { Options } from "../types/options";
import { flagsFor } from "./flags";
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
  const unset = leavesOf(schema, complete(start(schema, [])));
  const changed = new Set(
    [...wanted.keys()].filter((slot) => !isSame(wanted.get(slot), unset.get(slot))),
  );

  const secrets = [...wanted.keys()].filter(
    (slot) => slot.secret && (changed.has(slot) || (slot.settings.required && wanted.get(slot))),
  );
  if (secrets.length)
    refuse(start(schema, []), secrets, "it is a secret: pass it in the environment");

  // A required secret that `config` lacks is left for the environment to give, and what `parse` says about text that
  // was made up here would only confuse. For these fields, the value alone decides.
  const quiet = schema.slots.filter((slot) => slot.secret || slot.type === "custom");
  const unheard = new Set<string | undefined>(quiet.map((slot) => slot.path));

  // Parsing is the judge: the first layout that gives the config back is the answer.
  let best: { run: Run; wrong: Slot[] } | undefined;
  for (const argv of layouts(schema, wanted, changed)) {
    const run = start(schema, argv);
    const got = leavesOf(schema, complete(run));
    run.issues = run.issues.filter(({ path }) => !unheard.has(path));
    const wrong = [...wanted.keys()].filter(
      (slot) =>
        (unheard.has(slot.path) || !run.failed[slot.index]) &&
        !isSame(wanted.get(slot), got.get(slot)),
    );
    const faults = wrong.length + run.issues.length;
    if (!faults) return argv;
    if (!best || faults < best.wrong.length + best.run.issues.length) best = { run, wrong };
  }
  return refuse(best?.run as Run, best?.wrong as Slot[]);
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

/** Ways to lay out the flags, operands and rest, the plainest first. */
function* layouts(
  schema: Schema,
  wanted: Map<Slot, unknown>,
  changed: Set<Slot>,
): Iterable<string[]> {
  const fields = [...wanted.keys()].filter((slot) => slot.read && !slot.secret);
  const isDue = (slot: Slot): boolean => changed.has(slot) || !!slot.settings.required;
  const wordsOf = (slot: Slot): string[] => itemsOf(slot, wanted.get(slot)).map(textOf);

  const due = fields.filter(isDue);
  const flags = due.flatMap((slot) => (slot.label ? [] : flagsFor(schema, slot, wanted.get(slot))));
  const rest = due.filter((slot) => slot.kind === "rest").flatMap(wordsOf);
  const tail = rest.length ? ["--", ...rest] : [];
  // An operand may need the unchanged ones around it to land in the right field.
  for (const slots of [due, fields]) {
    const operands = slots.filter((slot) => slot.kind === "positional").flatMap(wordsOf);
    yield [...flags, ...operands, ...tail];
    yield [...flags, "--", ...operands, ...rest];
    yield [...operands, ...flags, ...tail];
    yield [...flags, ...operands, ...rest];
  }
}

function refuse(run: Run, slots: Slot[], hint?: string): never {
  for (const slot of slots) {
    const message = "{name} cannot be given this value by arguments";
    report(run, { slot }, { code: "inexpressible", message, hint });
  }
  throw new ArgletError(run.issues);
}

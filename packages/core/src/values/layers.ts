import { BRAND } from "../brand";
import { DefinitionError } from "../issues/errors";
import { problemOf, report } from "../issues/report";
import type { Decode, Input, Run, Slot } from "../model";
import { host } from "../tokens/argv";
import type { Env } from "../types/source";
import { readText } from "./arguments";

/** What `source` returns. It brings its own code, which a program with no source leaves out. */
export interface Applicable {
  [BRAND]?(run: Run, env: Env): void;
}

/**
 * Fills what the arguments left open from the environment, then from the sources.
 * The layers go from the highest down, because a source may depend on what was set above it.
 */
export function applyLayers(run: Run): void {
  const { env = host.process?.env ?? {}, sources = [] } = run.schema.options;
  for (const slot of run.schema.slots) {
    const name = slot.env;
    if (name && env[name]) {
      const input: Input = { slot, depth: 1, name, origin: { kind: "env", name } };
      (slot.offer ?? offer)(input, env[name], run, readText);
    }
  }
  for (const { [BRAND]: apply } of [...sources].reverse() as Applicable[]) {
    if (!apply) throw new DefinitionError("sources", "wrap each in source()");
    apply(run, env);
  }
}

/**
 * Takes a variable's or a source's value, unless a higher layer has set the field. It is read
 * either way: a bad value that is overridden today would be an error tomorrow, so it is a warning.
 */
export function offer<Raw>(input: Input, raw: Raw, run: Run, decode: Decode<Raw>): void {
  const slot = input.slot as Slot;
  const overridden = !!run.inputs[slot.index];
  try {
    input.value = decode(slot, raw, run);
    if (overridden) return;
    run.values[slot.index] = input.value;
    run.inputs[slot.index] = input;
  } catch (thrown) {
    report(run, input, problemOf(thrown, input), overridden);
  }
}

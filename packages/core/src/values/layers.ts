// The layers go from the highest down, because a source may depend on what was set above it.

import { BRAND } from "../brand";
import { cellOf, hasFailed, rootOf } from "../cells";
import { type Scalar, textData } from "../data";
import { host } from "../host";
import { DefinitionError } from "../issues/errors";
import { refuse, report } from "../issues/report";
import type { Cell, Field, Input, Run, Schema } from "../model";
import type { Env } from "../types/options";
import { reportUnknown, warnOfSingleDash } from "./flag-problems";
import { overridden } from "./plain";

/** Reads each step's value into its field's cell, and reports the steps that are wrong. */
export function applyArguments(run: Run, steps = run.steps): void {
  for (const step of steps) {
    const { flag, field, problem } = step;
    const cell = field ? cellOf(flag?.reach?.(run, step) ?? run, field) : rootOf(run);
    step.cell = cell;
    if (problem) report(cell, step, problem);
    else if (field) {
      try {
        field.stages.use(cell, step);
        cell.input = step;
        warnOfSingleDash(cell, step);
      } catch (thrown) {
        refuse(cell, step, thrown);
      }
    } else if (!step.followsMistake && !step.skipped) reportUnknown(cell, step);
  }
}

export function environmentOf({ options }: Schema): Env {
  return options.env ?? host.process?.env ?? {};
}

/** The variables that a field reads: its own, and beneath it those of the commands above. */
export function variableNames({ env, inheritedEnv }: Field): readonly string[] {
  return env ? [env, ...inheritedEnv] : inheritedEnv;
}

export function applyVariable(cell: Cell): void {
  for (const name of variableNames(cell.field)) {
    const text = environmentOf(cell.run.schema)[name];
    if (text)
      offerVariable(cell, textData(text), { depth: 1, name, origin: { kind: "env", name } });
  }
}

export function offerVariable(cell: Cell, data: Scalar, input: Input): void {
  const { stages, item, settings } = cell.field;
  // A whole item gets its variable last, when a lower layer may have set it already.
  if ((cell.input?.depth ?? 0) > (input.depth as number)) cell.input = undefined;
  // `jobs: [{ name: "a" }]` never asked for `APP_JOBS`, so text that is no JSON may be meant for other code.
  const isSample = item && !item.fields[0]?.settings && !Object(settings).env;
  if (isSample && !/^\s*[[{]/.test(data.text)) {
    const trial = overridden(cell);
    stages.offer(trial, data, input);
    if (hasFailed(trial)) return;
  }
  stages.offer(cell, data, input);
}

/** What `source` returns. Each brings the code that reads them all, which a program with none leaves out. */
export interface Applicable {
  [BRAND]?(run: Run): void;
}

export function applySources(run: Run, sources: readonly object[]): void {
  if (!sources.every((source) => BRAND in source)) {
    throw new DefinitionError("sources", "wrap each in source()");
  }
  (sources[0] as Applicable | undefined)?.[BRAND]?.(run);
}

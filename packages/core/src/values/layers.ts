// The layers go from the highest down, because a source may depend on what was set above it.

import { BRAND } from "../brand";
import { cellOf, hasFailed, rootOf } from "../cells";
import { type Scalar, textData } from "../data";
import { host } from "../host";
import { DefinitionError } from "../issues/errors";
import { spell } from "../issues/names";
import { refuse, report } from "../issues/report";
import { didYouMean, meant } from "../issues/suggest";
import type { Cell, Field, Input, Run, Schema, Step } from "../model";
import { flagsOf } from "../tokens/table";
import { isSwitch } from "../tokens/take";
import type { Env } from "../types/options";
import { overridden } from "./plain";

/** Reads each step's value into its field's cell, and reports the steps that are wrong. */
export function applyArguments(run: Run): void {
  for (const step of run.steps) {
    const { flag, field, problem } = step;
    const cell = field ? cellOf(flag?.reach?.(run, step) ?? run, field) : rootOf(run);
    step.cell = cell;
    if (problem) report(cell, step, problem);
    else if (field) {
      try {
        field.stages.use(cell, step);
        cell.input = step;
      } catch (thrown) {
        refuse(cell, step, thrown);
      }
    } else if (run.schema.strict && !step.followsMistake && !step.skipped)
      reportUnknown(cell, step);
  }
}

function reportUnknown(root: Cell, step: Step): void {
  const { token, masked: text = step.text } = step;
  if (token.kind === "positional") {
    report(root, step, {
      code: "unexpected-argument",
      message: "unexpected argument {text}",
      text,
    });
  } else if (token.kind === "option") {
    const { argv, schema } = root.run;
    // The whole argument is compared, since `-port` is more likely a typo than a cluster.
    const [typed = ""] = (argv[token.index] as string).split("=", 1);
    const positive = typed.replace(/^--no-/, "");
    const flag = meant(root.run, positive, () => flagsOf(schema).filter(({ field }) => field.type));
    const negation = flag && positive !== typed && isSwitch(flag.field) ? "no-" : "";
    report(root, step, {
      code: "unknown-flag",
      message: "unknown flag {name}",
      ...didYouMean(flag && spell(negation + flag.name)),
    });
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

import { cellOf } from "../cells";
import type { Field, Run, Schema, Step } from "../model";
import { settingsOf } from "../settings/setting";
import { applyArguments } from "../values/layers";

/** Gives each operand to a positional or to the rest. Those that remain are surplus. */
export function placeOperands(schema: Schema, steps: Step[]): void {
  const positionals = schema.fields.filter((field) => field.kind === "positional");
  const required = positionals.filter((field) => settingsOf(field).required);
  const rest = schema.fields.find((field) => field.kind === "rest");

  let operands: Step[] = [];
  let terminated = false;
  for (const step of steps) {
    terminated ||= step.token.kind === "option-terminator";
    if (step.token.kind !== "positional" || step.field || step.problem || step.skipped) continue;
    if (terminated && rest) step.field = rest;
    else operands.push(step);
  }
  if (schema.strict) {
    // The word after a mistyped flag is probably its value, unless a required field needs it.
    let spare = operands.length - required.length;
    operands = operands.filter((step) => !step.followsMistake || spare-- <= 0);
  }

  const served = new Set([...new Set([...required, ...positionals])].slice(0, operands.length));
  const used = share(
    operands,
    positionals.filter((field) => served.has(field)),
  );
  if (rest && schema.options.stopEarly) for (const step of operands.slice(used)) step.field = rest;
}

/** Each field gets one operand, and the list among them gets the remainder. Tells how many were used. */
function share(operands: readonly Step[], fields: readonly Field[]): number {
  let next = 0;
  for (const field of fields) {
    const end = next + 1 + (field.list ? operands.length - fields.length : 0);
    for (const step of operands.slice(next, end)) step.field = field;
    next = end;
  }
  return next;
}

/**
 * Under `stopEarly`, `again -- echo hi` means what `again echo hi` does. A variable or a source may give
 * the program's name instead, so this waits until every layer is in.
 */
export function fillFromRest(run: Run): void {
  const rest = run.fields.find(({ kind }) => kind === "rest");
  if (!rest || !run.schema.options.stopEarly) return;
  const words = run.steps.filter(({ field }) => field === rest);
  const missing = run.fields.filter((field) => {
    if (field.kind !== "positional" || !settingsOf(field).required) return false;
    const { input, failed } = cellOf(run, field);
    return !input && !failed;
  });
  if (!missing.length || !words.length) return;
  share(words, missing.slice(0, words.length));
  run.cells[rest.index] = undefined;
  applyArguments(run, words);
}

import type { Schema, Step } from "../model";
import { settingsOf } from "../settings/setting";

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

  // Each field gets one operand while they last, and the list gets the remainder.
  const served = new Set([...new Set([...required, ...positionals])].slice(0, operands.length));
  let next = 0;
  for (const field of positionals.filter((candidate) => served.has(candidate))) {
    const end = next + 1 + (field.list ? operands.length - served.size : 0);
    for (const step of operands.slice(next, end)) step.field = field;
    next = end;
  }
  if (rest && schema.options.stopEarly) for (const step of operands.slice(next)) step.field = rest;
}

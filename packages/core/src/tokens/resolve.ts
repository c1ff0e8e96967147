import { findSlot } from "../fields/lookup";
import { flagOf } from "../fields/names";
import type { Schema, Slot, Step } from "../model";

/** `no` as a word of its own, first in a name or after a dot: `no-watch`, `noWatch`, `server.no-tls`. */
const NEGATION = /(?<![^.])(?:[Nn][Oo][-_.]|[Nn]o(?=[A-Z]))/;

/** Finds what a long flag names, and notes it on the step. Tells whether anything fits. */
export function resolveLong(schema: Schema, step: Step, name: string): boolean {
  if (resolve(schema, step, name)) return true;
  const positive = name.replace(NEGATION, "");
  step.negated = positive !== name && resolve(schema, step, positive);
  return step.negated;
}

function resolve(schema: Schema, step: Step, name: string): boolean {
  const found = findSlot(schema, name) ?? schema.findOther?.(schema, name);
  if (Array.isArray(found)) {
    const detail = found.map((slot) => `--${slot.name}`).join(", ");
    step.problem = { code: "ambiguous-flag", message: "{name} could be any of {detail}", detail };
  } else step.slot = found;
  return !!found;
}

/** Refuses a flag that names a group, or a value that is only passed through. */
export function notSettable(slot: Slot, spell = flagOf): NonNullable<Step["problem"]> {
  const fields = ({ children = [] }: Slot): Slot[] =>
    children.flatMap((child) => (child.hidden ? [] : child.read ? child : fields(child)));
  const detail = fields(slot).map(spell).join(", ");
  return detail
    ? { code: "group", message: "{name} is a group: use {detail}", detail }
    : { code: "not-settable", message: "{name} cannot be set" };
}

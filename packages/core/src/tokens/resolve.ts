import { findSlot } from "../fields/lookup";
import { flagOf } from "../fields/names";
import type { Problem } from "../issues/issue";
import type { Schema, Slot, Step } from "../model";

/** `no` as a word of its own, first in a name or after a dot: `no-watch`, `noWatch`, `server.no-tls`. */
const NEGATION = /(?<![^.])(?:[Nn][Oo][-_.]|[Nn]o(?=[A-Z]))/;

export function findShort(schema: Schema, letter: string): Slot | undefined {
  return findSlot(schema, letter, true) as Slot | undefined;
}

/** Finds what a long flag names, and notes it on the step. Tells whether anything fits. */
export function resolveLong(schema: Schema, step: Step, name: string): boolean {
  let found = find(schema, name);
  if (found === undefined) {
    const positive = name.startsWith("no-") ? name.slice(3) : name.replace(NEGATION, "");
    found = positive === name ? undefined : find(schema, positive);
    step.negated = found !== undefined;
  }
  if (Array.isArray(found)) step.problem = ambiguous(found);
  else step.slot = found;
  return found !== undefined;
}

function find(schema: Schema, name: string): Slot | Slot[] | undefined {
  return findSlot(schema, name) ?? schema.findOther?.(schema, name);
}

function ambiguous(slots: Slot[]): Problem {
  const detail = slots.map((slot) => `--${slot.name}`).join(", ");
  return { code: "ambiguous-flag", message: "{name} could be any of {detail}", detail };
}

/** Refuses a flag that names a group, or a value that is only passed through. */
export function notSettable(slot: Slot, spell = flagOf): Problem {
  const fields = ({ children = [] }: Slot): Slot[] =>
    children.flatMap((child) => (child.hidden ? [] : child.read ? child : fields(child)));
  const detail = fields(slot).map(spell).join(", ");
  return detail
    ? { code: "group", message: "{name} is a group: use {detail}", detail }
    : { code: "not-settable", message: "{name} cannot be set" };
}

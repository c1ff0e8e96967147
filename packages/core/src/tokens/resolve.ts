import { MAX_DEPTH } from "@arglet/path";
import type { Field, Flag, Schema, Step } from "../model";
import type { Problem } from "../types/issue";
import { findFlag } from "./table";

/** `no` as a word of its own, first in a name or after a dot: `no-watch`, `noWatch`, `server.no-tls`. */
const NEGATION = /(?<![^.])(?:[Nn][Oo][-_.]|[Nn]o(?=[A-Z]))/;

/** Finds what a long flag names, and notes it on the step. Tells whether anything fits. */
export function resolveLong(schema: Schema, step: Step, name: string): boolean {
  let found = findLong(schema, name);
  if (!found) {
    found = findLong(schema, name.replace(NEGATION, ""));
    step.negated = !!found;
  }
  if (Array.isArray(found)) step.problem = ambiguous(found);
  else step.flag = found;
  return found !== undefined;
}

function ambiguous(flags: Flag[]): Problem {
  const detail = flags.map((flag) => `--${flag.name}`).join(", ");
  return { code: "ambiguous-flag", message: "{name} could be any of {detail}", detail };
}

/** A declared name, or else a path that leads into a field. */
export function findLong(schema: Schema, name: string): Flag | Flag[] | undefined {
  const found = findFlag(schema, name);
  return !found || isLostIndex(found, name) ? findByPath(schema, name) : found;
}

/** Spellings ignore `.` and `-`, but `--tags.-` aims inside the list, and must not replace it. */
function isLostIndex(found: Flag | Flag[], name: string): boolean {
  if (Array.isArray(found) || found.name === name) return false;
  return (found.field.list || found.field.kind === "record") && /\.[-_]*$/.test(name);
}

/** Tries each dot, from the left, as the end of a field's name. */
function findByPath(schema: Schema, name: string): Flag | undefined {
  let dot = name.indexOf(".", 1);
  for (let depth = 0; dot >= 0 && depth < MAX_DEPTH; depth++) {
    const outer = findFlag(schema, name.slice(0, dot));
    const field = Array.isArray(outer) ? undefined : outer?.field;
    const found = field?.stages.findInside(field, name.slice(dot + 1));
    if (found) return found;
    dot = name.indexOf(".", dot + 1);
  }
  return undefined;
}

export const NOT_SETTABLE: Problem = { code: "not-settable", message: "{name} cannot be set" };

/** Refuses a value for a group, or for something that is only passed through. */
export function notSettable(field: Field, spell: (member: Field) => string): Problem {
  const detail = visibleLeaves(field).map(spell).join(", ");
  return detail
    ? { code: "group", message: "{name} is a group: use {detail}", detail }
    : NOT_SETTABLE;
}

function visibleLeaves({ members = [] }: Field): Field[] {
  return members
    .filter((member) => !member.hidden)
    .flatMap((member) => (member.type ? member : visibleLeaves(member)));
}

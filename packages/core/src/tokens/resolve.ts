import { MAX_DEPTH } from "@arglet/path";
import type { Field, Flag, Schema, Step } from "../model";
import type { Problem } from "../types/issue";
import { findFlag } from "./table";

/** `no` as a word of its own, first in a name or after a dot: `no-watch`, `noWatch`, `server.no-tls`. */
const NEGATION = /(?<![^.])(?:[Nn][Oo][-_.]|[Nn]o(?=[A-Z]))/;

/** Finds what a long flag names, and notes it on the step. Tells whether anything fits. */
export function resolveLong(schema: Schema, step: Step, name: string): boolean {
  let found = findLong(schema, name);
  if (found === undefined) {
    found = findLong(schema, name.startsWith("no-") ? name.slice(3) : name.replace(NEGATION, ""));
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
  return findFlag(schema, name) ?? findByPath(schema, name);
}

function findByPath(schema: Schema, name: string): Flag | undefined {
  let found: Flag | undefined;
  for (let dot = 0, depth = 0; found === undefined && depth++ < MAX_DEPTH; ) {
    dot = name.indexOf(".", dot + 1);
    if (dot < 0) break;
    const field = (findFlag(schema, name.slice(0, dot)) as Flag | undefined)?.field;
    found = field?.stages.findInside(field, name.slice(dot + 1));
  }
  return found;
}

export const NOT_SETTABLE: Problem = { code: "not-settable", message: "{name} cannot be set" };

/** Refuses a value for a group, or for something that is only passed through. */
export function notSettable(field: Field, spell: (member: Field) => string): Problem {
  const leavesOf = ({ members = [] }: Field): Field[] =>
    members.flatMap((member) => (member.hidden ? [] : member.type ? member : leavesOf(member)));
  const detail = leavesOf(field).map(spell).join(", ");
  return detail
    ? { code: "group", message: "{name} is a group: use {detail}", detail }
    : NOT_SETTABLE;
}

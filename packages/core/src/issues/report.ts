import type { CoerceError } from "@arglet/coerce";
import { pathOf } from "../cells";
import type { Cell, Input, Run } from "../model";
import type { Details, Issue, Problem } from "../types/issue";
import { flagOf, originOf, typedFlag } from "./names";
import { excerpt, MASK, printable } from "./text";

/** Words a problem and records it. One that concerns no field is the root cell's. */
export function report(cell: Cell, input: Input, problem: Problem, warning?: boolean): void {
  const { run, field } = cell;
  const { code, text, expected, hint } = problem;
  const details: Details = { name: printable(nameOf(cell, input)), ...problem };
  if (text !== undefined) details.text = field.secret ? MASK : `"${printable(excerpt(text))}"`;
  if (expected) {
    details.expected = say(run, expected, details);
    details.detail &&= say(run, details.detail, details);
  }

  const issue: Issue = { code, message: say(run, code, details, problem.message) };
  const origin = originOf(input);
  if (pathOf(cell)) issue.path = pathOf(cell);
  if (origin) issue.origin = origin;
  if (hint) issue.hint = say(run, hint, details);

  if (warning) run.warnings.push(issue);
  else {
    run.issues.push(issue);
    input.issue = issue;
    cell.failed = true;
    // The value was meant for one of the group's fields, but nobody can tell which.
    run.incomplete ||= code === "group";
  }
}

/** Reports what a stage threw: a problem, or a reader's error. Anything else is thrown on. */
export function refuse(cell: Cell, input: Input, thrown: unknown): void {
  let problem = thrown as Problem;
  if (thrown instanceof Error) {
    const { expected, text, reason } = thrown as CoerceError;
    if (!expected) throw thrown;
    problem = {
      code: "invalid-value",
      message: "{name} expects {expected}",
      hint: reason ? "got {text}: {detail}" : "got {text}",
      expected: cell.field.list && expected === "a number" ? "numeric values" : expected,
      text,
      detail: reason,
    };
  }
  report(cell, input, problem);
}

/** Fills in a template, or what `messages` has under its key. */
export function say(run: Run, key: string, details: Details, template = key): string {
  const wording = run.schema.options.messages?.[key] ?? template;
  return typeof wording === "string"
    ? wording.replace(/{(\w+)}/g, (blank, name: keyof Details) => printable(details[name] ?? blank))
    : wording(details);
}

/** What to call a value's place: the long flag as it was typed, the variable, or the source's key. */
export function nameOf(cell: Cell, input: Input, path = pathOf(cell)): string {
  const { run, field } = cell;
  const typed = typedFlag(input);
  if (input.place !== undefined) {
    const name = excerpt((input.section ?? "") + path, 200);
    return say(run, "{name} in {detail}", { name, detail: input.place });
  }
  return input.name ?? (!path || typed[1] === "-" ? typed : run.path ? `--${path}` : flagOf(field));
}

/** The input of a part of what this one gave, which messages call by its path and its place. */
export function partOf(cell: Cell, input: Input): Input {
  return {
    ...input,
    token: undefined,
    origin: originOf(input),
    place: input.place ?? nameOf(cell, input),
  };
}

export function reportMissing(cell: Cell): void {
  const { run, field, failed } = cell;
  if (failed || run.incomplete) return;
  const whole = run.cells[0]?.input;
  const hint = field.env && "it can also be set by {detail}";
  const problem: Problem = {
    code: "required",
    message: "{name} is required",
    hint,
    detail: field.env,
  };
  report(cell, whole?.place ? whole : {}, problem);
}

/** The problem that an author's function or a validator threw or returned, with no secret in it. */
export function rejection(run: Run, reason: unknown): Problem {
  const message = String(Object(reason).message ?? (reason || ""));
  const detail = excerpt(run.schema.secrets?.redact(message, run) ?? message, 500);
  return detail
    ? { code: "validation", message: "{name}: {detail}", detail }
    : { code: "rejected", message: "{name} is not valid" };
}

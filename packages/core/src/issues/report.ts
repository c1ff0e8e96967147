import type { CoerceError } from "@arglet/coerce";
import { pathOf } from "../cells";
import type { Cell, Field, Input, Run } from "../model";
import { MASK, maskStart, quotable } from "../secrecy/mask";
import type { Details, Issue, Problem } from "../types/issue";
import { flagOf, originOf, typedFlag } from "./names";
import { excerpt, printable } from "./text";

const quoting = /* @__PURE__ */ new WeakSet<Issue>();

/** Whether an issue's hint is just `got "x"`, which a program that marks the argument need not print. */
export function onlyQuotesValue(issue: Issue): boolean {
  return quoting.has(issue);
}

/** Words a problem and records it. One that concerns no field is the root cell's. */
export function report(cell: Cell, input: Input, problem: Problem, warning?: boolean): void {
  const { run, field } = cell;
  const { expansion = input.expansion, isVariant, ...parts } = problem;
  const { code, text, expected, hint } = parts;
  const details: Details = { name: printable(describeInput(cell, input)), ...parts };
  if (text !== undefined) {
    const shown = quotable(field, text, expansion);
    details.text = shown === undefined ? MASK : `"${printable(excerpt(shown))}"`;
  }
  if (expected) {
    details.expected = say(run, expected, details);
    details.detail &&= say(run, details.detail, details);
  }

  const key = isVariant ? problem.message : code;
  const issue: Issue = { code, message: say(run, key, details, problem.message) };
  const origin = originOf(input);
  if (pathOf(cell)) issue.path = pathOf(cell);
  if (origin) issue.origin = origin;
  if (hint) issue.hint = say(run, hint, details);
  if (hint === "got {text}") quoting.add(issue);

  if (warning) run.warnings.push(issue);
  else {
    run.issues.push(issue);
    input.issue = issue;
    cell.failed = true;
    // The value was meant for one of the group's fields, but nobody can tell which.
    run.incomplete ||= code === "group";
  }
}

/** What a stage throws to refuse a value. It never leaves the parse. */
export class Refusal extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** Reports what a stage threw. */
export function refuse(cell: Cell, input: Input, thrown: unknown): void {
  report(cell, input, toProblem(cell.field, thrown));
}

/**
 * The problem in a `Refusal` or a `CoerceError`. Anything else is thrown on. They are told by their
 * members, since a builder may come from the other copy of this package.
 */
export function toProblem(field: Field, thrown: unknown): Problem {
  const { problem, expected, text, reason } = Object(thrown) as Refusal & CoerceError;
  if (problem) return problem;
  if (!expected) throw thrown;
  return {
    code: "invalid-value",
    message: "{name} expects {expected}",
    hint: reason ? "got {text}: {detail}" : "got {text}",
    expected: field.list && expected === "a number" ? "numeric values" : expected,
    text,
    detail: reason,
  };
}

/** A problem whose message is a whole sentence already, as a source's own findings are. */
export function sourceProblem(message: string, hint?: string): Problem {
  const advice = hint && { hint: "{suggestion}", suggestion: hint };
  return { code: "source", message: "{detail}", detail: message, ...advice };
}

/** Fills in a template, or what `messages` has under its key. */
export function say(run: Run, key: string, details: Details, template = key): string {
  const wording = run.schema.options.messages?.[key] ?? template;
  return typeof wording === "string"
    ? wording.replace(/{(\w+)}/g, (blank, name: keyof Details) => printable(details[name] ?? blank))
    : wording(details);
}

/** What to call a value's place: the long flag as it was typed, the variable, or the source's key. */
export function describeInput(cell: Cell, input: Input, path = pathOf(cell)): string {
  const { run, field } = cell;
  const typed = typedFlag(input);
  if (input.place !== undefined) {
    const name = excerpt((input.section ?? "") + path, 200);
    return say(run, "{name} in {detail}", { name, detail: input.place });
  }
  return input.name ?? (!path || typed[1] === "-" ? typed : run.path ? `--${path}` : flagOf(field));
}

/** The input of a part of what this one gave, which messages call by its path and its place. */
export function inputForPart(cell: Cell, input: Input): Input {
  return {
    ...input,
    token: undefined,
    origin: originOf(input),
    place: input.place ?? describeInput(cell, input),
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
  const detail = excerpt(maskStart(run.sensitive.search?.mask(run, message) ?? message), 500);
  return detail
    ? { code: "validation", message: "{name}: {detail}", detail }
    : { code: "rejected", message: "{name} is not valid" };
}

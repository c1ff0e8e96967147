import type { CoerceError } from "@arglet/coerce";
import { flagOf } from "../fields/names";
import type { Input, Run, Step } from "../model";
import type { Details, Issue, Origin, Problem } from "./issue";
import { excerpt, MASK, printable } from "./text";

/** Words a problem and records it, as an issue or as a warning. */
export function report(run: Run, input: Input, problem: Problem, warning?: boolean): void {
  const { slot } = input;
  const { code, text, expected, hint } = problem;
  const details: Details = { name: printable(nameOf(input)), ...problem };
  if (text !== undefined) details.text = slot?.secret ? MASK : `"${printable(excerpt(text))}"`;
  if (expected) {
    details.expected = say(run, expected, details);
    details.detail &&= say(run, details.detail, details);
  }

  const issue: Issue = { code, message: say(run, code, details, problem.message) };
  const origin = originOf(input);
  if (slot?.path) issue.path = slot.path;
  if (origin) issue.origin = origin;
  if (hint) issue.hint = say(run, hint, details);

  (warning ? run.warnings : run.issues).push(issue);
  if (warning) return;
  input.issue = issue;
  // The value was meant for one of the group's fields, but nobody can tell which.
  if (code === "group") run.incomplete = true;
  if (slot) run.failed[slot.index] = true;
}

/** Fills in a template, or what `messages` has under its key. */
export function say(run: Run, key: string, details: Details, template = key): string {
  const wording = run.schema.options.messages?.[key] ?? template;
  return typeof wording === "string"
    ? wording.replace(/{(\w+)}/g, (blank, name: keyof Details) => printable(details[name] ?? blank))
    : wording(details);
}

/** Turns what a reader or a setting threw into a problem. Anything else is thrown on. */
export function problemOf(thrown: unknown, { slot }: Input): Problem {
  if (!(thrown instanceof Error)) return thrown as Problem;
  const { expected, text, reason } = thrown as CoerceError;
  if (!expected) throw thrown;
  return invalid(slot?.list && expected === "a number" ? "numeric values" : expected, text, reason);
}

export function invalid(expected: string, text: string, detail?: string): Problem {
  const hint = detail ? "got {text}: {detail}" : "got {text}";
  return {
    code: "invalid-value",
    message: "{name} expects {expected}",
    hint,
    expected,
    text,
    detail,
  };
}

export function originOf(input: Input): Origin | undefined {
  const { token } = input as Step;
  if (!token) return input.origin;
  const named = token.kind === "option" && { name: excerpt(token.rawName) };
  return { kind: "argv", ...named, index: token.index };
}

/** What to call a value's place: the long flag as it was typed, the variable, or the source's key. */
export function nameOf(input: Input): string {
  const { slot, token } = input as Step;
  const typed = token?.kind === "option" ? excerpt(token.rawName) : "";
  return input.name ?? (slot && typed[1] !== "-" ? flagOf(slot) : typed);
}

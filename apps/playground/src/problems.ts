import type { Issue, ParseResult } from "@arglet/core";
import type { Row } from "./table";

export function describeIssue({ message, hint }: Pick<Issue, "message" | "hint">): string {
  return hint ? `${message} (${hint})` : message;
}

/** The warnings, and the errors that no argument shows as its outcome, such as those of a file. */
export function listOtherProblems({ issues, warnings, steps }: ParseResult<unknown>): Row[] {
  const shown = new Set(steps.map(({ issue }) => issue));
  const errors = issues.filter((issue) => !shown.has(issue));
  return [
    ...errors.map((error): Row => [{ text: "error:", style: "red" }, describeIssue(error)]),
    ...warnings.map(
      (warning): Row => [{ text: "warning:", style: "yellow" }, describeIssue(warning)],
    ),
  ];
}

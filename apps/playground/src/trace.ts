import type { Issue, Parser, Step } from "@arglet/core";
import { quote } from "@arglet/tokenizer";
import { toJson } from "./json";
import { table } from "./table";
import { finalValues } from "./values";

/** What became of each token, where each value came from, and the result. All is read from `parse`. */
export function trace(parser: Parser<unknown>, argv: readonly string[]): string {
  const result = parser.parse(argv);
  const { ok, config, steps, issues, warnings } = result;
  const tokens = steps.map((step) => [
    quote(argv.slice(step.index, step.end + 1)),
    describeToken(step),
    step.path ?? "",
    step.status,
    describeOutcome(step),
  ]);
  const values = finalValues(parser.fields, result).map(({ path, value, origin }) => [
    path,
    value,
    origin,
  ]);
  // Those of the arguments are in the table already.
  const elsewhere = [
    ...issues
      .filter(({ origin }) => origin?.kind !== "argv")
      .map((issue) => `error: ${describeIssue(issue)}`),
    ...warnings.map((warning) => `warning: ${describeIssue(warning)}`),
  ];
  return [
    table([["ARGUMENT", "TOKEN", "PATH", "STATUS", "VALUE"], ...tokens]),
    table([["PATH", "VALUE", "ORIGIN"], ...values]),
    elsewhere.join("\n"),
    `${ok ? "Result" : "Refused. What could be read"}:\n${toJson(config, 2)}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

function describeToken({ token }: Step): string {
  return token.kind === "option" ? `option ${token.rawName}` : token.kind;
}

function describeOutcome({ token, issue, status, value }: Step): string {
  if (issue) return describeIssue(issue);
  if (token.kind === "option-terminator") return "ends the flags";
  if (status === "applied") return toJson(value);
  return token.kind === "option" ? "no field has this name" : "no field takes an operand";
}

function describeIssue({ message, hint }: Issue): string {
  return hint ? `${message} (${hint})` : message;
}

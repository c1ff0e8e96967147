import { type Options, parse, type Step } from "@arglet/core";
import { quote } from "@arglet/tokenizer";
import { toJson } from "./json";
import { table } from "./table";

/** What became of each token, then the result. All of it is read from `parse`. */
export function trace(defaults: object, argv: readonly string[], options: Options = {}): string {
  const { ok, config, steps } = parse(defaults, argv, options as object);
  const rows = steps.map((step) => [
    quote(argv.slice(step.index, step.end + 1)),
    describeToken(step),
    step.path ?? "",
    step.status,
    describeOutcome(step),
  ]);
  return [
    table([["ARGUMENT", "TOKEN", "PATH", "STATUS", "VALUE"], ...rows]),
    `${ok ? "Result" : "Refused. What could be read"}:\n${toJson(config, 2)}`,
  ].join("\n\n");
}

function describeToken({ token }: Step): string {
  return token.kind === "option" ? `option ${token.rawName}` : token.kind;
}

function describeOutcome({ token, issue, status, value }: Step): string {
  if (issue) return issue.hint ? `${issue.message} (${issue.hint})` : issue.message;
  if (token.kind === "option-terminator") return "ends the flags";
  if (status === "applied") return toJson(value);
  return token.kind === "option" ? "no field has this name" : "no field takes an operand";
}

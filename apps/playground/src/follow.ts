import type { ParseResult, Step } from "@arglet/core";
import { fold } from "@arglet/path";
import { quote } from "@arglet/tokenizer";
import { describeConversion } from "./conversion";
import { toJson } from "./json";
import { describeIssue } from "./problems";
import type { Subject } from "./subject";

/** What each of the four packages did with one token. */
export interface Journey {
  /** The arguments that the token was made from. */
  typed: string;
  tokenizer: string;
  path: string;
  coerce: string;
  /** What core did with it, in a word and in detail. */
  status: Step["status"];
  outcome: string;
}

/** Follows each token of `argv` through the parse that gave `result`. */
export function follow(
  subject: Subject,
  argv: readonly string[],
  result: ParseResult<unknown>,
): Journey[] {
  const { parser } = subject;
  // A scan stops before any value is read, so what it refuses never reaches coerce.
  const scanned = parser.scan(argv);
  return result.steps.map((step, at) => {
    const { path, status } = scanned[at] as Step;
    const field = parser.fields.find((candidate) => candidate.path === path);
    const text = findText(step, argv);
    const isRead = field && status === "applied" && text !== undefined;
    const suggestion =
      status === "ignored" ? suggestFlag(subject, argv[step.index] as string) : undefined;
    return {
      typed: quote(argv.slice(step.index, step.end + 1)),
      tokenizer: describeToken(step, text),
      path: path === undefined ? "no field" : `finds ${path}`,
      coerce: isRead ? describeConversion(text, field, step) : "nothing to convert",
      status: step.status,
      outcome: describeOutcome(step, path, suggestion),
    };
  });
}

/** The text of the value: `80` in `--port=80`, and in `--port 80`. */
function findText({ index, end, valueAt }: Step, argv: readonly string[]): string | undefined {
  if (valueAt !== undefined) return argv[index]?.slice(valueAt);
  return end > index ? argv[end] : undefined;
}

function describeToken({ token }: Step, text: string | undefined): string {
  if (token.kind === "option-terminator") return token.kind;
  if (token.kind === "positional") return `positional ${toJson(token.value)}`;
  return `option ${token.rawName}${text === undefined ? "" : `, value ${toJson(text)}`}`;
}

function describeOutcome(
  step: Step,
  path: string | undefined,
  suggestion: string | undefined,
): string {
  const { token, issue, status, value } = step;
  if (issue) return describeIssue(issue);
  if (token.kind === "option-terminator") return "ends the flags";
  if (token.kind === "positional") return `no field takes the operand ${toJson(token.value)}`;
  if (path === undefined)
    return describeIssue({ message: `unknown flag ${token.rawName}`, hint: suggestion });
  if (status === "ignored") return `${path} has no such item`;
  return `${namesItem(token.name, path) ? token.name : path} gets ${toJson(value)}`;
}

/** Whether a flag leads into its field, as `--ids.0` does, however it is spelled. */
function namesItem(name: string, path: string): boolean {
  return /\.\d/.test(name) && fold(name) !== fold(path) && fold(name).startsWith(fold(path));
}

function suggestFlag({ strictParser }: Subject, argument: string): string | undefined {
  return strictParser.parse([argument]).issues.find(({ code }) => code === "unknown-flag")?.hint;
}

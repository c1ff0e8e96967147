import type { Issue, Step } from "@arglet/core";
import { onlyQuotesValue } from "@arglet/core/internal";
import widthOf from "fast-string-width";
import type { Invocation, Node } from "../../routing/model";
import { builtInsOf } from "../help/built-ins";
import { screenOf } from "../terminal/screen";
import { wrap } from "../terminal/wrap";
import { wordingOf } from "../wording";
import { advise, commandIssues } from "./advice";
import { echo } from "./echo";
import { maskedArguments } from "./mask";

/** Prints the user's mistakes, and gives the exit code. */
export function printFailure(invocation: Invocation, found: readonly Issue[]): number {
  const { route, parser, argv, io } = invocation;
  const { root } = route.node;
  const say = wordingOf(route.node);
  const screen = screenOf(io.stderr, io.env);
  // A log or a pipe has no width, and there the whole line is worth more.
  const width = io.stderr.isTTY || io.env.COLUMNS ? screen.width : 200;
  const words = maskedArguments(invocation);
  const steps = new Map(parser.scan(argv).map((step) => [step.index, step]));
  const issues = advise(invocation, found, words);

  const lines = issues.flatMap((issue) => {
    const heading = `${screen.error(`${say("error")}:`)} ${issue.message}`;
    const step = steps.get(issue.origin?.index as number);
    const hintLines = (hint: string | undefined): string[] =>
      hint ? wrap(`  ${hint}`, width) : [];
    if (!step) return [heading, ...hintLines(issue.hint)];

    const inJson = takesJson(argv, step);
    const { line, start, length } = echo(root.name, words, issue, step, inJson, width - 2);
    const carets = `  ${" ".repeat(start)}${screen.error("^".repeat(length))}`;
    // Under JSON the carets cover more than the text at fault.
    const isPart = inJson && issue.path !== step.path;
    const hint = !isPart && onlyQuotesValue(issue) ? undefined : issue.hint;
    const fitsBeside = hint && 3 + start + length + widthOf(hint) <= width;
    return [
      heading,
      `  ${line}`,
      ...(fitsBeside ? [`${carets} ${hint}`] : [carets, ...hintLines(hint)]),
    ];
  });

  const help = builtInsOf(route.named)
    .find(({ kind }) => kind === "help")
    ?.flags.at(-1);
  if (help)
    lines.push(say("Run {detail} for usage.", { detail: [...route.named.path, help].join(" ") }));
  const standard = `${lines.join("\n")}\n`;
  const text = root.settings.formatFailure?.(issues, standard) ?? standard;
  io.stderr.write(text && !text.endsWith("\n") ? `${text}\n` : text);
  return root.settings.exitCode ?? 2;
}

export function printCommandFailure(invocation: Invocation): number {
  return printFailure(invocation, commandIssues(invocation));
}

/** Whether a flag's value is a JSON object or array, also as the value of `key=value`. */
function takesJson(argv: readonly string[], { index, end, valueAt }: Step): boolean {
  const value = end > index ? argv[end] : argv[index]?.slice(valueAt ?? Infinity);
  return /^(?:[^=]+=)?\s*[[{]/.test(value ?? "");
}

export function printWarnings(
  { route: { node }, io }: { route: { node: Node }; io: Invocation["io"] },
  warnings: readonly Issue[],
): void {
  for (const warning of warnings) {
    if (node.options.onWarning) node.options.onWarning(warning);
    else {
      const label = screenOf(io.stderr, io.env).warning(`${wordingOf(node)("warning")}:`);
      io.stderr.write(`${label} ${warning.message}\n${warning.hint ? `  ${warning.hint}\n` : ""}`);
    }
  }
}

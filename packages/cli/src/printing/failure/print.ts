import type { Issue, Step } from "@arglet/core";
import { onlyQuotesValue } from "@arglet/core/internal";
import widthOf from "fast-string-width";
import type { Invocation, Node } from "../../routing/model";
import { builtInsOf } from "../help/built-ins";
import { buildPage } from "../help/page";
import { renderHelp, renderUsage } from "../help/print";
import { screenOf } from "../terminal/screen";
import { fill, wordsOf, wrap } from "../terminal/wrap";
import { wordingOf } from "../wording";
import { advise } from "./advice";
import { commandIssues } from "./commands";
import { echo } from "./echo";
import { maskedArguments } from "./mask";

/** Prints the user's mistakes, and gives the exit code. */
export function printFailure(invocation: Invocation, found: readonly Issue[]): number {
  const { route, parser, argv, io } = invocation;
  const { root } = route.node;
  const say = wordingOf(route.node);
  const screen = screenOf(io.stderr, io.env);
  // A log or a pipe has no width, and there the whole line is worth more.
  const width = hasWidth(io) ? screen.width : 200;
  const words = maskedArguments(invocation);
  const steps = new Map(parser.scan(argv).map((step) => [step.index, step]));
  const issues = advise(invocation, found, words);

  const lines = issues.flatMap((issue) => {
    const heading = renderHeading(screen.error(`${say("error")}:`), issue.message, io);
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

  if (issues.some((issue) => isMissingOperand(invocation, issue)))
    lines.push(...renderUsage(buildPage(route.node), screen));
  const help = findHelpFlag(route.named);
  if (help)
    lines.push(say("Run {detail} for usage.", { detail: [...route.named.path, help].join(" ") }));
  return finish(invocation, issues, `${lines.join("\n")}\n`);
}

export function printCommandFailure(invocation: Invocation): number {
  const { argv, route, io } = invocation;
  const issues = commandIssues(invocation);
  // Whoever types only names is finding out what there is, which the help says best.
  const hasOnlyNames = !route.stray && argv.length === route.words.length;
  return hasOnlyNames && findHelpFlag(route.node)
    ? finish(invocation, issues, renderHelp(route.node, screenOf(io.stderr, io.env)))
    : printFailure(invocation, issues);
}

/** Prints the standard text or the author's own, and gives the exit code. */
function finish({ route, io }: Invocation, issues: Issue[], standard: string): number {
  const { root } = route.node;
  const text = root.settings.formatFailure?.(issues, standard) ?? standard;
  io.stderr.write(text && !text.endsWith("\n") ? `${text}\n` : text);
  return root.settings.exitCode ?? 2;
}

function hasWidth({ stderr, env }: Invocation["io"]): boolean {
  return !!(stderr.isTTY || env.COLUMNS);
}

/** In a log a message stays on one line, to be searched for. An author's own line breaks are kept too. */
function renderHeading(label: string, message: string, io: Invocation["io"]): string {
  if (!hasWidth(io) || message.includes("\n")) return `${label} ${message}`;
  const margin = widthOf(label) + 1;
  const lines = fill(wordsOf(message), screenOf(io.stderr, io.env).width - margin);
  return `${label} ${lines.join(`\n${" ".repeat(margin)}`)}`;
}

function isMissingOperand({ parser }: Invocation, { code, path }: Issue): boolean {
  return (
    code === "required" && parser.fields.some((field) => field.path === path && !field.flags.length)
  );
}

function findHelpFlag(node: Node): string | undefined {
  return builtInsOf(node)
    .find(({ kind }) => kind === "help")
    ?.flags.at(-1);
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
      const heading = renderHeading(label, warning.message, io);
      const hint = warning.hint ? `  ${warning.hint}\n` : "";
      io.stderr.write(`${heading}\n${hint}`);
    }
  }
}

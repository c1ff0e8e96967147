import { printable } from "@arglet/core/internal";
import type { Page } from "../printing/help/page";
import type { Row } from "../printing/help/rows";
import { linesOf } from "../printing/terminal/text";
import { type AnyCommand, buildPages, unwrapCommand } from "./nodes";

/** The reference of a command and of those under it, as Markdown. */
export function toMarkdown(command: AnyCommand): string {
  const pages = buildPages(unwrapCommand(command));
  return `${pages
    .flatMap((page, at) => renderPage(page, at ? "##" : "#"))
    .filter(Boolean)
    .join("\n\n")}\n`;
}

function renderPage(
  { name, describe, usage, sections, examples, epilogue, say }: Page,
  level: string,
): string[] {
  const heading = (title: string): string => `${level}# ${text(title, " ")}`;
  return [
    `${level} ${text(name, " ")}`,
    text(describe),
    fenced(usage.map((words) => words.join(" ")).join("\n")),
    ...sections.flatMap((section) => [
      heading(section.title),
      text(section.describe),
      section.rows.map(item).join("\n"),
    ]),
    examples.length ? heading(say("Examples")) : "",
    ...examples.flatMap((example) => [text(example.describe), fenced(example.command)]),
    text(epilogue),
  ];
}

function item({ term, describe, notes }: Row): string {
  const about = [describe, ...notes.map((note) => `(${note})`)].filter(Boolean).join(" ");
  const ticks = makeFence(term, 1);
  const space = ticks.length > 1 ? " " : "";
  return `- ${ticks}${space}${printable(term)}${space}${ticks}${about && `: ${text(about, " ")}`}`;
}

/** An author's text, with nothing in it that Markdown would act on. */
function text(source = "", lineEnd = "\n"): string {
  const escapeLine = (line: string): string =>
    line
      .trim()
      .replace(/[\\`*_[\]<>&|~#$]/g, "\\$&")
      .replace(/^[-+=:]/, "\\$&")
      .replace(/^(\d+)([.)])/, "$1\\$2");
  return linesOf(source.trim()).map(escapeLine).join(lineEnd);
}

function fenced(code: string): string {
  const fence = makeFence(code, 3);
  return [`${fence}sh`, ...linesOf(code), fence].join("\n");
}

/** More backticks than any run of them in the code. */
function makeFence(code: string, least: number): string {
  return "`".repeat(
    (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least),
  );
}

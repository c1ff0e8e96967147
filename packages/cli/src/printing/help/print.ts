import { printable } from "@arglet/core/internal";
import widthOf from "fast-string-width";
import type { Invocation, Node } from "../../routing/model";
import { withoutColour } from "../terminal/colour";
import { type Screen, screenOf } from "../terminal/screen";
import { linesOf } from "../terminal/text";
import { fill, padding, wrap, wrapColoured } from "../terminal/wrap";
import { buildPage, type Page, type Section } from "./page";
import type { Row } from "./rows";

/** With less room than this beside the terms, descriptions go under them. */
const LEAST_TEXT = 32;
const STACKED_INDENT = 8;

export function printHelp({ route, io }: Invocation): number {
  io.stdout.write(renderHelp(route.named, screenOf(io.stdout, io.env)));
  return 0;
}

/** An author's colours stay in prose. Titles, terms and commands have the page's own. */
export function renderHelp(node: Node, screen: Screen): string {
  const { width, coloured } = screen;
  const page = coloured ? buildPage(node) : withoutColour(buildPage(node));
  const aligned = page.sections.map(alignLongFlags);
  const shared = chooseColumn(
    aligned.flatMap(({ rows, hasCommands }) => (hasCommands ? [] : rows)),
    width,
  );
  // An indented flag would look like a description, where those go under the terms.
  const sections = shared ? aligned : page.sections;
  const blocks = [
    page.describe ? wrapColoured(page.describe, width) : [],
    renderUsage(page, screen),
    // Commands have short names, which the flags' column would leave far from their descriptions.
    ...sections.map((section) =>
      renderSection(
        section,
        section.hasCommands ? chooseColumn(section.rows, width) : shared,
        screen,
      ),
    ),
    renderExamples(page, screen),
    page.epilogue ? wrapColoured(page.epilogue, width) : [],
  ];
  return `${blocks.flatMap((lines) => (lines.length ? lines.join("\n") : [])).join("\n\n")}\n`;
}

export function renderUsage({ usage, say }: Page, { width, bold }: Screen): string[] {
  const title = `${say("Usage")}:`;
  const margin = widthOf(title) + 1;
  const lines = withoutColour(usage).flatMap((words) =>
    fill(spaced(words.map(printable)), width - margin, "  "),
  );
  return [`${bold(title)} ${lines[0]}`, ...indent(lines.slice(1), margin)];
}

function renderSection(
  { title, describe, rows }: Section,
  column: number,
  screen: Screen,
): string[] {
  const { width, bold } = screen;
  return [
    ...wrap(`${withoutColour(title)}:`, width).map(bold),
    ...indent(describe ? wrapColoured(describe, width - 2) : [], 2),
    ...rows.flatMap((row) => renderRow(row, column, screen)),
  ];
}

/** Where a section has short flags, the long ones line up under each other. */
function alignLongFlags(section: Section): Section {
  if (!section.rows.some(({ term }) => /^-[^-]/.test(term))) return section;
  const rows = section.rows.map((row) =>
    row.term.startsWith("--") ? { ...row, term: `    ${row.term}` } : row,
  );
  return { ...section, rows };
}

/** Where descriptions start, or 0 if they go under the terms. A very long term does not push it out. */
function chooseColumn(rows: Row[], width: number): number {
  const most = Math.min(width / 2, width - LEAST_TEXT);
  const fitting = rows.map(({ term }) => widthOf(term) + 4).filter((column) => column <= most);
  return fitting.length * 2 < rows.length ? 0 : fitting.reduce((a, b) => Math.max(a, b), 0);
}

function renderRow(
  { term, describe, notes }: Row,
  column: number,
  { width, literal }: Screen,
): string[] {
  const margin = column || STACKED_INDENT;
  const text = describeWithNotes(describe, notes, width - margin);
  const terms = wrap(withoutColour(term), width - 2).map((line) => line.replace(/\S.*/, literal));
  if (!text.length || widthOf(term) + 4 > column)
    return [...indent(terms, 2), ...indent(text, margin)];
  return [`  ${terms[0]}${padding(term, column - 2)}${text[0]}`, ...indent(text.slice(1), margin)];
}

/** A note is broken only if it does not fit on a line of its own. */
function describeWithNotes(describe: string, notes: string[], width: number): string[] {
  const lines = describe ? wrapColoured(describe.trim(), width) : [];
  for (const note of notes) {
    const wrapped = wrapColoured(`[${note}]`, width);
    const joined = `${lines.at(-1)} ${wrapped[0]}`;
    if (lines.length && wrapped.length === 1 && widthOf(joined) <= width)
      lines[lines.length - 1] = joined;
    else lines.push(...wrapped);
  }
  return lines;
}

function renderExamples({ examples, say }: Page, { width, bold, literal }: Screen): string[] {
  const lines = examples.flatMap(({ command, describe }) => [
    ...(describe ? wrapColoured(describe, width - 4).map((line) => `# ${line}`) : []),
    ...linesOf(withoutColour(command))
      .flatMap((line) => continued(line, width - 2))
      .map(literal),
  ]);
  return lines.length ? [bold(`${say("Examples")}:`), ...indent(lines, 2)] : [];
}

/** Breaks a command outside its quotes, with backslashes, so that it can still be pasted. */
function continued(command: string, width: number): string[] {
  if (widthOf(command) <= width) return [command];
  const words: string[] = command.match(/ *(?:"[^"]*"|'[^']*'|\\ |\S)+/g) ?? [];
  // A backslash does not continue a comment.
  if (words.some((word) => word.trimStart().startsWith("#"))) return [command];
  const lines = fill(words, width - 2, "  ");
  return lines.map((line, at) => (at < lines.length - 1 ? `${line} \\` : line));
}

function spaced(words: string[]): string[] {
  return words.map((word, at) => (at ? ` ${word}` : word));
}

function indent(lines: string[], columns: number): string[] {
  return lines.map((line) => line && " ".repeat(columns) + line);
}

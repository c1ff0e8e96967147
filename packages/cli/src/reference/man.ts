import { firstLine, type Page } from "../printing/help/page";
import { linesOf } from "../printing/terminal/text";
import { wordsOf } from "../printing/terminal/wrap";
import { type AnyCommand, buildPages, unwrapCommand } from "./nodes";

/** The reference of a command and of those under it, as one page for section 1 of the manual. */
export function toManPage(command: AnyCommand): string {
  const node = unwrapCommand(command);
  const [page, ...others] = buildPages(node) as [Page, ...Page[]];
  const title = node.path.join("-");
  const source = [node.root.name, node.root.settings.version ?? []].flat().join(" ");
  const heading = (macro: string) => (text: string) =>
    `${macro} ${quoteArgument(macro === ".SH" ? text.toUpperCase() : text)}`;

  return `${[
    '.\\" -*- coding: UTF-8 -*-',
    `.TH ${quoteArgument(title.toUpperCase())} 1 "" ${quoteArgument(source)}`,
    // Flags must stay whole, to be searched for and copied.
    ".nh",
    ".ad l",
    ...nameSection(title, firstLine(page.describe) || title),
    heading(".SH")(page.say("Synopsis")),
    ...renderUsage(page),
    ...(page.describe
      ? [heading(".SH")(page.say("Description")), ...paragraphs(page.describe)]
      : []),
    ...renderBody(page, heading(".SH")),
    ...others.flatMap((other) => [
      heading(".SH")(other.name),
      ...renderUsage(other),
      ...(other.describe ? [".PP", ...paragraphs(other.describe)] : []),
      ...renderBody(other, heading(".SS")),
    ]),
  ].join("\n")}\n`;
}

/** `whatis` reads this section without roff, and understands neither `\[u00F6]` nor `\:` in it. */
function nameSection(title: string, summary: string): string[] {
  const unspaced = new Set(summary.match(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]/gu));
  return [
    // Tells groff that a line may break before each of these.
    ...(unspaced.size ? [`.if \\n(.g .cflags 66 ${line([...unspaced].join(" "))}`] : []),
    ".SH NAME",
    `${unicodeLine(title)} \\- ${unicodeLine(summary)}`,
  ];
}

function renderUsage({ usage }: Page): string[] {
  return usage.flatMap((words, at) => [...(at ? [".br"] : []), line(words.join(" "))]);
}

function renderBody(
  { sections, examples, epilogue, say }: Page,
  heading: (text: string) => string,
): string[] {
  return [
    ...sections.flatMap(({ title, describe, rows }) => [
      heading(title),
      ...paragraphs(describe),
      ...rows.flatMap(({ term, describe: about, notes }) => [
        ".TP",
        `\\fB${line(term)}\\fR`,
        ...paragraphs([about, ...notes.map((note) => `[${note}]`)].join(" ")),
      ]),
    ]),
    ...(examples.length ? [heading(say("Examples"))] : []),
    ...examples.flatMap(({ command, describe }) => [
      ".PP",
      ...paragraphs(describe),
      ".RS 4",
      ".nf",
      ...linesOf(command).map(line),
      ".fi",
      ".RE",
    ]),
    ...(epilogue ? [".PP", ...paragraphs(epilogue)] : []),
  ];
}

function paragraphs(text = ""): string[] {
  const lines = text.trim() ? linesOf(text.trim()) : [];
  return lines.flatMap((part, at) => (part.trim() ? [...(at ? [".br"] : []), prose(part)] : ".sp"));
}

/** Roff breaks lines at spaces and at `\:`. Chinese and Japanese have no spaces. */
function prose(text: string): string {
  return wordsOf(text)
    .map((word, at) => (at && !word.startsWith(" ") ? "\\:" : "") + line(word))
    .join("");
}

/** Roff would make typography of these, or read them as its own. */
const GLYPHS: Record<string, string> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  "`": "\\(ga",
  '"': "\\(dq",
  "^": "\\(ha",
  "~": "\\(ti",
};

/** An author's text as one line in which roff finds no request. */
function unicodeLine(text: string): string {
  return linesOf(text)
    .join(" ")
    .replace(/[-\\'`"^~]/g, (char) => GLYPHS[char] as string)
    .replace(/^\./, "\\&.");
}

/** The same in ASCII, which every roff reads alike. */
function line(text: string): string {
  const code = (char: string): string =>
    (char.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
  return unicodeLine(text).replace(/[^ -~]/gu, (char) => `\\[u${code(char)}]`);
}

function quoteArgument(text: string): string {
  return `"${line(text)}"`;
}

import { type Page, pageOf, summaryOf } from "../help/page";
import { linesOf } from "../terminal/text";
import { type AnyCommand, nodeOf, withDescendants } from "./nodes";

/** The reference of a command and of those under it, as one page for section 1 of the manual. */
export function toManPage(command: AnyCommand): string {
  const node = nodeOf(command);
  const [page, ...others] = withDescendants(node).map(pageOf) as [Page, ...Page[]];
  const title = node.path.join("-");
  const source = [node.root.name, node.root.settings.version ?? []].flat().join(" ");
  const heading = (macro: string) => (text: string) =>
    `${macro} ${argument(macro === ".SH" ? text.toUpperCase() : text)}`;

  return `${[
    `.TH ${argument(title.toUpperCase())} 1 "" ${argument(source)}`,
    // Flags must stay whole, to be searched for and copied.
    ".nh",
    ".ad l",
    ".SH NAME",
    `${line(title)} \\- ${line(summaryOf(page.describe) || title)}`,
    heading(".SH")(page.say("Synopsis")),
    ...usageOf(page),
    ...(page.describe
      ? [heading(".SH")(page.say("Description")), ...paragraphs(page.describe)]
      : []),
    ...bodyOf(page, heading(".SH")),
    ...others.flatMap((other) => [
      heading(".SH")(other.name),
      ...usageOf(other),
      ...(other.describe ? [".PP", ...paragraphs(other.describe)] : []),
      ...bodyOf(other, heading(".SS")),
    ]),
  ].join("\n")}\n`;
}

function usageOf({ usage }: Page): string[] {
  return usage.flatMap((words, at) => [...(at ? [".br"] : []), line(words.join(" "))]);
}

function bodyOf(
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
  return lines.flatMap((part, at) => (part.trim() ? [...(at ? [".br"] : []), line(part)] : ".sp"));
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
function line(text: string): string {
  const code = (char: string): string =>
    (char.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
  return linesOf(text)
    .join(" ")
    .replace(/[-\\'`"^~]|[^ -~]/gu, (char) => GLYPHS[char] ?? `\\[u${code(char)}]`)
    .replace(/^\./, "\\&.");
}

function argument(text: string): string {
  return `"${line(text)}"`;
}

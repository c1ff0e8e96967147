// One description of a command, from which the help, the Markdown and the man page are all drawn.
import type { Field } from "@arglet/core";
import { fieldsForHelp } from "@arglet/core/internal";
import type { Node } from "../../routing/model";
import { type Say, wordingOf } from "../wording";
import { builtInsOf } from "./built-ins";
import { buildRows, operandTerm, type Row } from "./rows";
import { withWrittenNames } from "./spelling";
import { readUsage } from "./usage";

export interface Section {
  title: string;
  describe?: string | undefined;
  rows: Row[];
  /** Its rows are commands, and not flags or operands. */
  hasCommands?: boolean;
}

type Heading = Omit<Section, "rows">;

export interface Page {
  name: string;
  describe: string | undefined;
  /** Each way to call it, as words. */
  usage: string[][];
  sections: Section[];
  examples: { command: string; describe?: string }[];
  epilogue: string | undefined;
  say: Say;
}

export function visibleChildren(node: Node): Node[] {
  return node.children.filter(({ settings }) => !settings.hidden);
}

export function visibleFields(node: Node): Field[] {
  return usableFields(node).filter(({ hidden }) => !hidden);
}

/** A command that only leads to others never reads its operands. */
function usableFields({ parser, isRunnable }: Node): Field[] {
  const fields = fieldsForHelp(parser).map(withWrittenNames);
  if (isRunnable) return fields;
  return fields.filter(({ kind }) => kind !== "positional" && kind !== "rest");
}

export function firstLine(text = ""): string {
  return text.trim().split(/\r?\n/, 1)[0] as string;
}

export function buildPage(node: Node): Page {
  const say = wordingOf(node);
  const { describe, examples = [], epilogue } = node.settings;
  return {
    name: node.path.join(" "),
    describe,
    usage: buildUsage(node, say),
    sections: buildSections(node, say).filter(({ rows }) => rows.length),
    examples: examples.map((example) =>
      typeof example === "string" ? { command: example } : example,
    ),
    epilogue,
    say,
  };
}

function buildUsage(node: Node, say: Say): string[][] {
  const written = readUsage(node);
  if (written.length) return written;

  const fields = visibleFields(node);
  const start = [...node.path, `[${say("flags")}]`];
  const own = [
    ...fields.filter(({ kind }) => kind === "positional").map(operandTerm),
    ...fields
      .filter(({ kind }) => kind === "rest")
      .map((field) => (node.options.stopEarly ? "" : "-- ") + operandTerm(field)),
  ];
  if (!node.children.length) return [[...start, ...own]];

  const withCommand = [...start, node.defaultChild ? `[${say("command")}]` : `<${say("command")}>`];
  return node.isRunnable ? [[...start, ...own], withCommand] : [withCommand];
}

function buildSections(node: Node, say: Say): Section[] {
  const commands = visibleChildren(node).map(({ names, settings }) => ({
    term: names.join(", "),
    describe: firstLine(settings.describe),
    notes: settings.default ? [say("default")] : [],
  }));
  const operands: Section = { title: say("Arguments"), rows: [] };
  const flags: Section = { title: say("Flags"), rows: [] };
  const sections = new Map([operands, flags].map((section) => [section.title, section]));

  // A default command's flags work without its name, so they belong on this page too.
  const runner = followDefaults(node);
  const own = new Set(usableFields(node).map(({ path }) => path));
  // Until its name is given, a flag that both have is this command's.
  const taken = new Set(usableFields(node).flatMap(({ flags }) => flags));
  const borrowed = visibleFields(runner).flatMap((field) => {
    const flags = field.flags.filter((flag) => !taken.has(flag));
    return own.has(field.path) || (field.flags.length && !flags.length) ? [] : { ...field, flags };
  });
  const elsewhere = { title: `${runner.name} (${say("default")})`, describe: undefined };

  const add = (field: Field, usual: Heading, { options }: Node): void => {
    const { title, describe } = findHeading(field) ?? usual;
    const section = sections.get(title) ?? { title, describe, rows: [] };
    sections.set(title, section);
    section.rows.push(...buildRows(field, say, options));
  };
  // The rest comes last on a command line, wherever it was declared.
  const fields = visibleFields(node).sort(restLast);
  const inherited = fields.filter(({ path }) => node.parent && !node.declares(path));

  for (const field of fields)
    if (!inherited.includes(field)) add(field, field.flags.length ? flags : operands, node);
  for (const field of borrowed.sort(restLast)) add(field, elsewhere, runner);

  // The built-in flags work in every command too. An inherited group keeps its heading, below these.
  const title = inherited.length ? say("Global flags") : flags.title;
  const global = sections.get(title) ?? { title, rows: [] };
  sections.set(title, global);
  for (const field of inherited) add(field, global, node);
  for (const { flags: names, placeholder, describe } of builtInsOf(runner)) {
    // Completion is set up once, for the whole program.
    if (placeholder && node !== node.root) continue;
    const term = names.join(", ") + (placeholder ? ` <${say(placeholder)}>` : "");
    global.rows.push({ term, describe: say(describe), notes: [] });
  }
  return [{ title: say("Commands"), rows: commands, hasCommands: true }, ...sections.values()];
}

function restLast(a: Field, b: Field): number {
  return Number(a.kind === "rest") - Number(b.kind === "rest");
}

function followDefaults(node: Node): Node {
  return node.defaultChild ? followDefaults(node.defaultChild) : node;
}

/** A field's own `section`, or else that of its group, which is named by its path unless it has one. */
function findHeading({ settings, groups, flags }: Field): Heading | undefined {
  if (settings.section) return { title: settings.section };
  const group = groups.findLast((candidate) => candidate.settings.section) ?? groups.at(-1);
  if (!group || !flags.length) return undefined;
  return { title: group.settings.section ?? group.path, describe: group.settings.describe };
}

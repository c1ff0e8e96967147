// One description of a command, from which the help, the Markdown and the man page are all drawn.
import type { Field } from "@arglet/core";
import { fieldsForHelp } from "@arglet/core/internal";
import type { Node } from "../../routing/model";
import { type Say, wordingOf } from "../wording";
import { builtInsOf } from "./built-ins";
import { buildRows, operandTerm, type Row } from "./rows";

export interface Section {
  title: string;
  describe?: string | undefined;
  rows: Row[];
}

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
  const fields = fieldsForHelp(parser);
  if (isRunnable) return fields;
  return fields.filter(({ kind }) => kind !== "positional" && kind !== "rest");
}

export function firstLine(text = ""): string {
  return text.trim().split("\n", 1)[0] as string;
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

  // The rest comes last on a command line, wherever it was declared.
  const fields = [...visibleFields(node), ...borrowed].sort(
    (a, b) => Number(a.kind === "rest") - Number(b.kind === "rest"),
  );

  for (const field of fields) {
    const usual = field.flags.length ? flags : operands;
    const { title, describe } = findHeading(field) ?? (own.has(field.path) ? usual : elsewhere);
    const section = sections.get(title) ?? { title, describe, rows: [] };
    sections.set(title, section);
    section.rows.push(...buildRows(field, say, (own.has(field.path) ? node : runner).options));
  }
  for (const { flags: names, placeholder, describe } of builtInsOf(runner)) {
    // Completion is set up once, for the whole program.
    if (placeholder && node !== node.root) continue;
    const term = names.join(", ") + (placeholder ? ` <${say(placeholder)}>` : "");
    flags.rows.push({ term, describe: say(describe), notes: [] });
  }
  return [{ title: say("Commands"), rows: commands }, ...sections.values()];
}

function followDefaults(node: Node): Node {
  return node.defaultChild ? followDefaults(node.defaultChild) : node;
}

/** A field's own `section`, or else that of its group, which is named by its path unless it has one. */
function findHeading({ settings, groups, flags }: Field): Omit<Section, "rows"> | undefined {
  if (settings.section) return { title: settings.section };
  const group = groups.findLast((candidate) => candidate.settings.section) ?? groups.at(-1);
  if (!group || !flags.length) return undefined;
  return { title: group.settings.section ?? group.path, describe: group.settings.describe };
}

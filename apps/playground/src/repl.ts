import { createInterface } from "node:readline";
import type { Field } from "@arglet/core";
import { SplitError, split } from "@arglet/tokenizer";
import { showChanges } from "./changes";
import { detectScreen, type Screen } from "./screen";
import type { Subject } from "./subject";
import { paragraph, table } from "./table";
import { trace } from "./trace";

const GREETING =
  "Type arguments to see what they change. Type help for the flags, or exit to leave.";

const COMMANDS = [
  ["ARGS", "Show what these arguments change. Each line starts from the defaults again."],
  ["trace ARGS", "Follow them through the four packages"],
  ["help", "Show this help"],
  ["exit", "Leave, as Ctrl+D does"],
];

/** Answers each line of stdin, until it ends or says `exit`. */
export async function repl(subject: Subject): Promise<void> {
  const { stdin, stdout, env } = process;
  const lines = createInterface({ input: stdin, output: stdin.isTTY ? stdout : undefined });
  if (stdin.isTTY) console.log(paragraph(GREETING, detectScreen(stdout, env)));
  lines.prompt();
  for await (const line of lines) {
    if (line.trim() === "exit") return lines.close();
    try {
      // The window may have been resized since the last line.
      if (line.trim()) console.log(answer(subject, split(line), detectScreen(stdout, env)));
    } catch (error) {
      if (!(error instanceof SplitError)) throw error;
      console.error(`error: ${error.message}`);
    }
    if (stdin.isTTY) lines.prompt();
  }
  // Ctrl+D leaves the cursor after the prompt.
  if (stdin.isTTY) console.log();
}

function answer(subject: Subject, words: readonly string[], screen: Screen): string {
  const [first, ...others] = words;
  if (first === "help") return showHelp(subject, screen);
  if (first === "trace")
    return trace(subject, others[0] === "--" ? others.slice(1) : others, screen);
  return showChanges(subject, words, screen);
}

function showHelp({ parser }: Subject, screen: Screen): string {
  const flags = parser.fields.map((field) => [field.flags.join(", "), describeType(field)]);
  return `${table(COMMANDS, screen)}\n\n${table(flags, screen)}`;
}

function describeType({ kind, type, format, list, item, settings }: Field): string {
  if (kind === "count") return kind;
  if (settings.choices) return settings.choices.join(" or ");
  if (list) return item ? "list, as JSON" : `list of ${type}s`;
  return format?.name ?? type;
}

// The usage lines that an author wrote.
import type { Node } from "../../routing/model";

/** A word, where `[-o <file>]` is one, so that no line breaks inside it. */
const PART = /(?:\[[^[\]]*\]|<[^<>]*>|\S)+/g;

/** Each line of the `usage` setting, as words. */
export function readUsage(node: Node): string[][] {
  // Plain JavaScript may give any value here, and only text counts.
  const texts = [node.settings.usage].flat().filter((text) => typeof text === "string");
  return texts
    .flatMap((text) => text.split("\n"))
    .map((line) => followMount(node, line.match(PART) ?? []))
    .filter((words) => words.length);
}

/** A mounted program's line starts with the name that it has alone, which is not what a user types here. */
function followMount(node: Node, words: string[]): string[] {
  let written = node;
  while (written.original) written = written.original;
  const { path } = written;
  const startsWithPath = path.every((name, at) => name === words[at]);
  return startsWithPath ? [...node.path, ...words.slice(path.length)] : words;
}

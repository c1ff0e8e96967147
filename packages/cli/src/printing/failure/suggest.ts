// What the kinds of advice share.
import type { Issue } from "@arglet/core";
import { excerpt, printable } from "@arglet/core/internal";
import { fold } from "@arglet/path";
import type { Node } from "../../routing/model";
import { wordingOf } from "../wording";

export function didYouMean(node: Node, suggestion: string | undefined): string | undefined {
  return suggestion && printable(wordingOf(node)("did you mean {suggestion}?", { suggestion }));
}

/** The name that starts with `typed`. Each list holds the names of one thing, and only one thing may fit. */
export function completePrefix(
  typed: string,
  things: readonly (readonly string[])[],
): string | undefined {
  const start = fold(typed);
  const found = things.flatMap((names) => names.find((name) => fold(name).startsWith(start)) ?? []);
  return start && found.length === 1 ? found[0] : undefined;
}

export function unexpected(node: Node, words: readonly string[], index: number): Issue {
  const code = "unexpected-argument";
  const text = quote(words[index] as string);
  const message = wordingOf(node)("unexpected argument {text}", { text }, code);
  return { code, message, origin: { kind: "argv", index } };
}

export function quote(word: string): string {
  return `"${printable(excerpt(word))}"`;
}

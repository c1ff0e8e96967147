import { parse, positional } from "@arglet/core";

const messages = { "got {text}": "", "did you mean {suggestion}?": "{suggestion}" };

/** The choice that a word is, or is a slip for. Core decides, so that all agree on what is close. */
export function closest(word: string, choices: readonly string[]): string | undefined {
  if (!choices.length) return undefined;
  const [issue] = parse({ word: positional(String, { choices }) }, ["--", word], {
    messages,
  }).issues;
  return issue ? issue.hint || undefined : word;
}

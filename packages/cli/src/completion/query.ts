import { summaryOf } from "../help/page";
import type { Invocation } from "../model";
import { printable } from "../terminal/text";
import type { Io } from "../types";
import { readLine, replacement } from "./bash";
import { type Offer, offerFor } from "./candidates";

/** Answers a completion script, which sends its shell's name and then what was typed. */
export async function answerQuery(
  [shell, ...typed]: readonly string[],
  invoke: (words: string[]) => Invocation,
  io: Io,
): Promise<number> {
  const [line = "", part = ""] = typed;
  const bash = shell === "bash" ? readLine(line) : undefined;
  const words = bash ? bash.words.slice(1) : typed.slice(0, -1);
  const current = bash ? bash.current : (typed.at(-1) ?? "");

  // An author's `complete` may fail, and the middle of someone's typing is no place to say so.
  const { candidates, paths } = await offerFor(invoke(words), current).catch(
    (): Offer => ({ candidates: [] }),
  );
  const lines = candidates
    // A line break or a tab would be taken for the answer's own.
    .filter(({ value }) => value.startsWith(current) && printable(value) === value)
    .map(({ value, describe }) => {
      if (bash) return replacement(line, part, value);
      return describe ? `${value}\t${printable(summaryOf(describe))}` : value;
    });
  io.stdout.write(`${[`${paths?.kind ?? "words"} ${paths?.after ?? 0}`, ...lines].join("\n")}\n`);
  return 0;
}

import type { Issue, Step } from "@arglet/core";
import { printable } from "@arglet/core/internal";
import widthOf from "fast-string-width";

/** For these, the value is at fault and not the flag. */
const ABOUT_THE_VALUE: readonly Issue["code"][] = [
  "invalid-value",
  "invalid-choice",
  "too-small",
  "too-large",
  "validation",
  "rejected",
  "detached-boolean",
];
/** These are about a part of the value, where that is JSON. */
const ABOUT_A_PART: readonly Issue["code"][] = [
  "unknown-key",
  "required",
  "not-settable",
  "group",
  "wrong-count",
];
const LONGEST_WORD = 200;

/** The command line, cut to `width` around the fault, with where the carets start and how many there are. */
export function echo(
  program: string,
  words: readonly string[],
  { code }: Issue,
  step: Pick<Step, "index" | "end" | "valueAt">,
  inJson: boolean,
  width: number,
): { line: string; start: number; length: number } {
  const aboutValue = ABOUT_THE_VALUE.includes(code) || (inJson && ABOUT_A_PART.includes(code));
  const first = aboutValue && step.end > step.index && !step.valueAt ? step.index + 1 : step.index;
  const last = aboutValue ? step.end : first;
  const fault = words
    .slice(first, last + 1)
    .map(showWord)
    .join(" ");
  // In `--port=abc` only `abc` is marked, if the word is shown as it was typed.
  const skipped =
    aboutValue && fault === words[first] && (step.valueAt ?? 0) < fault.length
      ? (step.valueAt ?? 0)
      : 0;

  // The neighbours are added from the fault outwards, while there is room.
  const marked = cut(fault, width - 4);
  let room = width - widthOf(marked) - 4;
  const side = (from: number, direction: 1 | -1, limit: number): string[] => {
    const kept: string[] = [];
    for (let at = from, used = 0; at >= -1 && at < words.length; at += direction) {
      const word = at < 0 ? printable(program) : showWord(words[at] as string);
      const size = widthOf(word) + 1;
      used += size;
      if (used > limit) return [...kept, "…"];
      room -= size;
      kept.push(word);
    }
    return kept;
  };
  const before = side(first - 1, -1, room)
    .reverse()
    .join(" ");
  const after = side(last + 1, 1, room);

  const offset = marked === fault ? widthOf(fault.slice(0, skipped)) : 0;
  return {
    line: [before, marked, ...after].join(" "),
    start: widthOf(before) + 1 + offset,
    length: Math.max(1, widthOf(marked) - offset),
  };
}

function showWord(word: string): string {
  const shown = printable(word.length > LONGEST_WORD ? `${word.slice(0, LONGEST_WORD)}…` : word);
  return /^[^ '"$`;&|<>()]+$/.test(shown) ? shown : `'${shown.replaceAll("'", "'\\''")}'`;
}

function cut(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const chars = [...text].slice(0, width);
  while (widthOf(chars.join("")) >= width) chars.pop();
  return `${chars.join("")}…`;
}

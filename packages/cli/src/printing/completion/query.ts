import { printable } from "@arglet/core/internal";
import type { Invocation } from "../../routing/model";
import type { Io } from "../../types";
import { firstLine } from "../help/page";
import { withoutColour } from "../terminal/colour";
import { readKeptPart, readLine, replacement } from "./bash";
import { type Candidate, findOffer, type Offer, type Paths } from "./candidates";
import { completePath } from "./paths";
import { layOutList } from "./zsh";

/** What was typed, and what the shell that asks can do with an answer. */
interface Query {
  words: string[];
  current: string;
  /** The word at the cursor follows `>` or `<`, so it is not the program's. */
  redirected?: boolean;
  /** Whether the shell can complete a path that follows this much of the word. */
  findsPaths(prefix: string): boolean;
  linesFor(candidates: Candidate[]): string[];
}

const ANY_FILE: Offer = { candidates: [], paths: { kind: "file", prefix: "" } };

/** Answers a completion script, which sends its shell's name and then what was typed. */
export async function answerQuery(
  [shell = "", ...typed]: readonly string[],
  invoke: (words: string[]) => Invocation,
  io: Io,
): Promise<number> {
  const query = shell.startsWith("bash") ? lineQuery(shell, typed) : wordsQuery(shell, typed);
  const { words, current } = query;

  // An author's `complete` may fail, and the middle of someone's typing is no place to say so.
  const offer = query.redirected
    ? ANY_FILE
    : await findOffer(invoke(words), current).catch((): Offer => ({ candidates: [] }));
  const candidates = offer.candidates.filter(({ value }) => value.startsWith(current));
  let paths: Paths | undefined;
  if (offer.paths && query.findsPaths(offer.paths.prefix)) paths = offer.paths;
  else if (offer.paths && !candidates.length)
    for (const value of completePath(current, offer.paths)) candidates.push({ value });

  const heading = paths ? `${paths.kind} ${[...paths.prefix].length}` : "words 0";
  // A line break or a tab would be taken for the answer's own.
  const lines = query.linesFor(candidates.filter(({ value }) => printable(value) === value));
  io.stdout.write(`${[heading, ...lines].join("\n")}\n`);
  return 0;
}

/** Zsh and fish send words, and show descriptions. A saved script may send `zsh`, and gets plain pairs. */
function wordsQuery(shell: string, typed: string[]): Query {
  return {
    words: typed.slice(0, -1),
    current: typed.at(-1) ?? "",
    findsPaths: (prefix) => shell.startsWith("zsh") || /^(--[^=]+=)?$/.test(prefix),
    linesFor: (candidates) =>
      shell === "zsh-list"
        ? layOutList(candidates.map(summarise))
        : candidates
            .map(summarise)
            .map(({ value, describe }) => (describe ? `${value}\t${describe}` : value)),
  };
}

function summarise(candidate: Candidate): Candidate {
  const { describe } = candidate;
  return { ...candidate, describe: describe && printable(firstLine(withoutColour(describe))) };
}

/** Bash sends the line, and the part that it will replace. `bash3` has no `compopt`, so it adds no paths and no space. */
function lineQuery(shell: string, [line = "", part = ""]: string[]): Query {
  const { words, current, quote, redirected } = readLine(line);
  const hasCompopt = shell === "bash";
  return {
    words: words.slice(1),
    current,
    redirected,
    findsPaths: (prefix) => hasCompopt && prefix === readKeptPart(line, part).current,
    // Inside a quote, a space would become part of the word.
    linesFor: (candidates) =>
      candidates.map(
        ({ value }) =>
          replacement(line, part, value) + (hasCompopt || quote || value.endsWith("/") ? "" : " "),
      ),
  };
}

// Which words of the command line are secrets, or may be.
import type { Lexer } from "@arglet/tokenizer";
import { isLetter } from "../issues/names";
import { closest, MOST_SUGGESTIONS } from "../issues/suggest";
import type { Field, Schema, Step } from "../model";
import { resolveLong } from "../tokens/resolve";
import { findShort, flagsOf } from "../tokens/table";
import { MASK, maskStart } from "./mask";

export function takeSecret(step: Step, lexer: Lexer, schema: Schema): void {
  const next = step.field?.secret && step.problem?.code === "missing-value" && lexer.peek(true);
  if (next && !isKnown(schema, next)) lexer.value(true);
}

function isKnown(schema: Schema, word: string): boolean {
  // Whoever asks for help should get it, though only a layer above knows these two.
  if (word === "-h" || word === "--help") return true;
  if (!word.startsWith("--")) return isLetter(word.slice(1)) && !!findShort(schema, word.slice(1));
  return word === "--" || !!fieldNamed(schema, word.slice(2).split("=", 1)[0] as string);
}

function fieldNamed(schema: Schema, name: string): Field | undefined {
  const probe = {} as Step;
  resolveLong(schema, probe, name);
  return probe.flag?.field;
}

/** A secret can end up as a surplus word: `-p hunter2` for `-phunter2`, or `token=hunter2`. */
export function concealOperands(schema: Schema, steps: Step[]): void {
  let followsSecret = false;
  for (const step of steps) {
    const { field, token, text = "" } = step;
    if (field || step.skipped || token.kind !== "positional") {
      followsSecret = !!field?.secret;
      continue;
    }
    const [name = "", value] = text.split("=", 2);
    if (followsSecret) step.masked = MASK;
    else if (value && fieldNamed(schema, name.replace(/^-+/, ""))?.secret) {
      step.masked = `${name}=${MASK}`;
    }
  }
}

/**
 * The steps whose value must not be shown. An unknown flag may be a typo for a secret's flag, so its value
 * is among them, unless it is close to an ordinary flag.
 *
 * @param hasSecrets Whether the program has any, in this command or in another.
 */
export function secretSteps(
  schema: Schema,
  steps: readonly Step[],
  argv: readonly string[],
  hasSecrets: boolean,
): Set<Step> {
  const found = new Set<Step>();
  let unknown = 0;
  for (const [at, step] of steps.entries()) {
    const { field, token, problem } = step;
    const isUnknown = !field && token.kind === "option";
    const isSuspect =
      isUnknown &&
      hasSecrets &&
      (++unknown > MOST_SUGGESTIONS || !isOrdinaryTypo(schema, argv[token.index] as string));
    if (!field?.secret && !isSuspect) continue;
    found.add(step);
    // The flag has left its value behind, as the next word.
    const next = steps[at + 1];
    const tookNothing = step.text === undefined && step.end === token.index;
    if ((isUnknown || problem) && tookNothing && next?.token.kind === "positional" && !next.skipped)
      found.add(next);
  }
  return found;
}

function isOrdinaryTypo(schema: Schema, word: string): boolean {
  const [typed = ""] = word.replace(/^--no-/, "").split("=", 1);
  const meant = closest(typed, flagsOf(schema), ({ name, field }) => (field.type ? name : ""));
  return !!meant && !meant.field.secret;
}

/** The arguments, with the value of each of these steps masked, and any credentials. */
export function maskWords(
  argv: readonly string[],
  steps: readonly Step[],
  secrets: ReadonlySet<Step>,
): string[] {
  const words = [...argv];
  for (const step of steps) {
    const { token, end, text, masked } = step;
    if (masked) words[token.index] = masked;
    if (!secrets.has(step)) continue;
    const word = argv[token.index] as string;
    if (text !== undefined && (end === token.index || step.words))
      words[token.index] = word.slice(0, word.length - text.length) + MASK;
    words.fill(MASK, token.index + 1, end + 1);
  }
  return words.map(maskStart);
}

// What an unknown flag was probably meant to be.
import type { Field, Issue } from "@arglet/core";
import { closest, excerpt, printable } from "@arglet/core/internal";
import type { Invocation } from "../../routing/model";
import { builtInsOf } from "../help/built-ins";
import { visibleFields } from "../help/page";
import { isNegatable } from "../help/rows";
import { wordingOf } from "../wording";
import { findMeantPath } from "./path-typo";
import { completePrefix, didYouMean } from "./suggest";

export interface Advice {
  issue: Issue;
  /** The field that the word was probably meant for, and that is therefore not also missing. */
  meantFor?: string | undefined;
}

/** `words` are the arguments with their secrets masked. */
export function adviseOnFlag(invocation: Invocation, issue: Issue, words: string[]): Advice {
  const { argv, parser, route } = invocation;
  const say = wordingOf(route.node);
  const index = issue.origin?.index as number;
  const [typed, shown] = [beforeValue(argv[index]), beforeValue(words[index])];
  const builtIns = builtInsOf(route.node).flatMap(({ flags }) => flags);
  const meant = findMeantFlag(invocation, typed, shown, issue.hint);
  const hint = didYouMean(route.node, meant) ?? issue.hint;

  // In `-help` the letter is not at fault, but the whole word.
  const isWord = /^-[^-]./.test(typed) && (hint || builtIns.includes(issue.origin?.name ?? ""));
  const name = printable(excerpt(meant === `-${typed}` ? typed : shown));
  const message = isWord ? say("unknown flag {name}", { name }, issue.code) : issue.message;
  if (hint)
    return { issue: { ...issue, message, hint }, meantFor: meant && parser.scan([meant])[0]?.path };

  const operand = findOperandField(invocation, index);
  const tip = operand && { hint: say("to pass it as an operand, put -- before it") };
  return { issue: { ...issue, message, ...tip }, meantFor: operand };
}

function beforeValue(word = ""): string {
  return word.split("=", 1)[0] as string;
}

/** Core has looked for a typo among the fields already, and `hint` is what it found. */
function findMeantFlag(
  { parser, route: { node } }: Invocation,
  typed: string,
  shown: string,
  hint: string | undefined,
): string | undefined {
  if (shown.includes(".")) {
    const isKnown = (flag: string): boolean => parser.scan([flag])[0]?.path !== undefined;
    const isOpen = !hint || /\.\d+(\.|$)/.test(shown);
    const path = isOpen ? findMeantPath(parser.fields, shown, isKnown) : undefined;
    if (path || hint) return path;
  }
  const builtIns = builtInsOf(node).map(({ flags }) => flags);
  if (builtIns.flat().includes(typed)) return undefined;
  // `--out` is more likely short for `--output` than a typo for `--opt`. Two letters prove less.
  const isPrefix = hint ? /^--[\w-]{3,}$/.test(typed) : typed.startsWith("--");
  const whole = isPrefix
    ? completePrefix(typed, [...visibleFields(node).flatMap(listSpellings), ...builtIns])
    : undefined;
  return whole ?? (hint ? undefined : closest(typed, builtIns.flat()));
}

/** A list of flags for each thing that a field's flags can say. */
function listSpellings(field: Field): string[][] {
  const negated = isNegatable(field)
    ? field.flags.map((flag) => flag.replace(/^--?/, "--no-"))
    : [];
  return [[...field.flags], negated, ...field.shortcuts.map(({ flag }) => [flag])];
}

/** The field that this word would fill after a `--`, if every other operand would still have its place. */
function findOperandField({ argv, parser, route }: Invocation, index: number): string | undefined {
  if (!route.node.isRunnable || route.stray || index < (route.words.at(-1) ?? 0)) return undefined;
  const others = argv.toSpliced(index, 1);
  const line = [...others, ...(others.includes("--") ? [] : ["--"]), argv[index] as string];
  const operands = parser.scan(line).filter(({ token }) => token.kind === "positional");
  return operands.every(({ status }) => status === "applied") ? operands.at(-1)?.path : undefined;
}

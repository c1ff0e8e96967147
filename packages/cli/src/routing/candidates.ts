// Which words of a line could name a command. Core tells operands from flags' values.
import type { Step } from "@arglet/core";
import { describeOperands } from "@arglet/core/internal";
import type { Node, Route } from "./model";

export interface Operand {
  step: Step;
  word: string;
  /** It stands right after a flag that this command does not know, and may be its value. */
  followsUnknown: boolean;
}

/** The command that is sure of its name, or else the first whose name only might be a value. */
export function findLikeliestChild(
  { children }: Node,
  argv: readonly string[],
  operandsFor: (reader: Node) => Operand[],
): Node | undefined {
  const claims = children.flatMap((child) => {
    if (!child.names.some((name) => argv.includes(name))) return [];
    const operand = operandsFor(child).find(matchesName(child));
    return operand ? { child, ...operand } : [];
  });
  claims.sort(
    (a, b) => Number(a.followsUnknown) - Number(b.followsUnknown) || a.step.index - b.step.index,
  );
  return claims[0]?.child;
}

export function matchesName({ names }: Node): (operand: Operand) => boolean {
  return ({ word }) => names.includes(word);
}

/** The operands past the route so far, up to the first that is sure to be one, as `reader` reads the line. */
export function leadingOperands(
  reader: Node,
  { node, commandsAt, words, gap }: Route,
  argv: readonly string[],
): Operand[] {
  const after = words.at(-1) ?? -1;
  const isCommand = (index: number): boolean =>
    index === gap ||
    (index > after
      ? !!node.child(argv[index]) || asksForHelp(node, argv, index)
      : words.includes(index));
  // Skipping every operand keeps them from the positionals, and from ending the flags.
  const steps = reader.parser.scan(argv, { skipOperands: Infinity, commandsAt, isCommand });
  const operands: Operand[] = [];
  let followsUnknown = false;
  for (const step of steps) {
    const { token, index, path, status, valueAt } = step;
    if (token.kind === "option-terminator") break;
    if (
      token.kind === "positional" &&
      index > after &&
      path === undefined &&
      status !== "refused"
    ) {
      operands.push({ step, word: token.value, followsUnknown });
      if (!followsUnknown) break;
    }
    followsUnknown = token.kind === "option" && status === "ignored" && valueAt === undefined;
  }
  return operands;
}

/** Where `help` could be an operand, only a command's name after it makes it a request. */
export function asksForHelp(node: Node, argv: readonly string[], index: number): boolean {
  return (
    argv[index] === "help" &&
    (!!node.child(argv[index + 1]) || !usesOperands(node.defaultChild ?? node))
  );
}

/** Operands are not handed down, so those of a command that cannot run are for nobody. */
export function usesOperands(node: Node): boolean {
  return node.isRunnable && describeOperands(node.parser).takesOperands;
}

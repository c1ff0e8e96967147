import type { Step } from "@arglet/core";
import {
  asksForHelp,
  findLikeliestChild,
  leadingOperands,
  matchesName,
  type Operand,
  usesOperands,
} from "./candidates";
import type { Node, Route } from "./model";
import { createRouteParser } from "./parser";

/** Follows the commands that the arguments name. */
export function findRoute(root: Node, argv: readonly string[], gap?: number): Route {
  const route: Route = {
    named: root,
    node: root,
    taken: 0,
    commandsAt: [],
    words: [],
    gap,
    stray: undefined,
    hasOperand: false,
    help: false,
  };
  while (route.node.children.length) {
    const { node, taken } = route;
    // A name that only other names come before is no flag's value, so it needs no scan.
    const isPlain = taken === lastNameIndex(route) + 1 && !node.options.dashless;
    const next = isPlain && node.child(argv[taken]);
    if (next) enter(route, next, route.taken++);
    else if (!advance(route, argv)) break;
  }
  if (lastNameIndex(route) >= route.taken) route.stray ??= findMisreadWord(route, argv);
  return route;
}

function lastNameIndex({ words }: Route): number {
  return words.at(-1) ?? -1;
}

function enter(route: Route, node: Node, index: number): void {
  route.words.push(index);
  while (route.commandsAt.length < node.depth) route.commandsAt.push(index);
  route.named = route.node = node;
}

/** Takes one step where only a scan can tell the way, and says whether the route may go on. */
function advance(route: Route, argv: readonly string[]): boolean {
  const { node } = route;
  const { defaultChild } = node;
  const operandsFor = (reader: Node): Operand[] => leadingOperands(reader, route, argv);
  let operands = operandsFor(node);
  let child = node.child(operands[0]?.word);

  if (operands[0]?.followsUnknown) {
    // That flag may be a command's, and this word its value. So each command reads the line with
    // its own flags, the default one first, and is chosen only if it then finds its own name.
    if (defaultChild) operands = operandsFor(defaultChild);
    const isOpen = !defaultChild || operands.some(({ word }) => node.child(word));
    child = isOpen ? findLikeliestChild(node, argv, operandsFor) : undefined;
    if (child) operands = operandsFor(child);
  } else if (
    !child &&
    !defaultChild &&
    !node.isRunnable &&
    operands[0]?.step.index !== lastNameIndex(route) + 1
  ) {
    // A command that declares one of these flags again may give it more words, or fewer.
    child = findLikeliestChild(node, argv, operandsFor);
    if (child) operands = operandsFor(child);
  }

  if (!child && !defaultChild && !node.isRunnable && operands[0]?.word !== "help") {
    const swallowed = findSwallowedCommand(route, argv);
    if (swallowed) [child, operands] = [node.child(swallowed.word), [swallowed]];
  }

  const [first] = operands;
  const wantsHelp = !child && !!first && asksForHelp(node, argv, first.step.index);
  if (child || wantsHelp) {
    const at = child ? operands.findIndex(matchesName(child)) : 0;
    route.taken += at + 1;
    route.help ||= wantsHelp;
    enter(route, child ?? node, (operands[at] as Operand).step.index);
    return true;
  }
  route.node = defaultChild ?? node;
  route.hasOperand = !!first;
  if (defaultChild && (!first || usesOperands(defaultChild) || defaultChild.children.length))
    return true;
  // After an unknown flag the word is probably its value, and that flag is the mistake.
  if (!usesOperands(node) && !(first?.followsUnknown && route.node.isRunnable))
    route.stray = first?.step;
  return false;
}

/** In `--seed a.js go`, a list of words has taken the name of the command, which the line cannot do without. */
function findSwallowedCommand(route: Route, argv: readonly string[]): Operand | undefined {
  if (!route.node.parser.fields.some(({ list, settings }) => list && settings.arity))
    return undefined;
  for (const [index, word] of argv.entries()) {
    if (index <= lastNameIndex(route) || !route.node.child(word)) continue;
    const tried = { ...route, commandsAt: [...route.commandsAt, index] };
    const [first] = leadingOperands(route.node, tried, argv);
    // An operand before this name stands before every later one too.
    if (first && first.step.index <= index)
      return first.step.index === index && !first.followsUnknown ? first : undefined;
  }
  return undefined;
}

/**
 * The way was found with the parents' flags. If a command has declared one of them again with another
 * type, it may take a name for that flag's value, or the flag's value for a name. Gives that word.
 */
function findMisreadWord(route: Route, argv: readonly string[]): Step | undefined {
  const steps = createRouteParser(route, argv, {}).scan(argv);
  for (const index of route.words) {
    const step = steps.findLast((other) => other.index <= index) as Step;
    if (step.index < index) return { ...step, index };
    if (step.path !== undefined || step.status === "ignored")
      return steps.find(
        (other) => other.token.kind === "positional" && !route.words.includes(other.index),
      );
  }
  return undefined;
}

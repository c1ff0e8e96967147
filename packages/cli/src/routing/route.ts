import type { Step } from "@arglet/core";
import type { Invocation, Node, Route } from "./model";
import { takesOperands } from "./operands";
import { sectionsFor, sharedKeys } from "./sections";

/** Follows the commands that the arguments name. Core tells operands from flags' values. */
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
  let after = -1;
  const enter = (node: Node, index: number): void => {
    after = index;
    route.words.push(index);
    while (route.commandsAt.length < node.depth) route.commandsAt.push(index);
    route.named = route.node = node;
  };

  while (route.node.children.length) {
    const { node } = route;
    // A name that only other names come before is no flag's value, so it needs no scan.
    const isPlain = route.taken === after + 1 && !node.options.dashless;
    const next = isPlain && node.child(argv[after + 1]);
    if (next) {
      enter(next, route.taken++);
      continue;
    }

    const { fallback } = node;
    const operandsFor = (reader: Node): Operand[] => leadingOperands(reader, route, argv);
    let operands = operandsFor(node);
    let child = node.child(operands[0]?.word);

    if (operands[0]?.followsUnknown) {
      // That flag may be a command's, and this word its value. So each command reads the line with
      // its own flags, the default one first, and is chosen only if it then finds its own name.
      if (fallback) operands = operandsFor(fallback);
      const isOpen = !fallback || operands.some(({ word }) => node.child(word));
      child = isOpen ? likeliestChild(node, argv, operandsFor) : undefined;
      if (child) operands = operandsFor(child);
    } else if (!child && !fallback && !isRunnable(node) && operands[0]?.step.index !== after + 1) {
      // A command that declares one of these flags again may give it more words, or fewer.
      child = likeliestChild(node, argv, operandsFor);
      if (child) operands = operandsFor(child);
    }

    const [first] = operands;
    const wantsHelp = !child && !!first && asksForHelp(node, argv, first.step.index);
    if (child || wantsHelp) {
      const at = child ? operands.findIndex(isNameOf(child)) : 0;
      route.taken += at + 1;
      route.help ||= wantsHelp;
      enter(child ?? node, (operands[at] as Operand).step.index);
      continue;
    }
    route.node = fallback ?? node;
    route.hasOperand = !!first;
    if (fallback && (!first || usesOperands(fallback) || fallback.children.length)) continue;
    // After an unknown flag the word is probably its value, and that flag is the mistake.
    if (!usesOperands(node) && !(first?.followsUnknown && isRunnable(route.node)))
      route.stray = first?.step;
    break;
  }
  if (after >= route.taken) route.stray ??= misread(route, argv);
  return route;
}

/** Where `help` could be an operand, only a command's name after it makes it a request. */
function asksForHelp(node: Node, argv: readonly string[], index: number): boolean {
  return (
    argv[index] === "help" &&
    (!!node.child(argv[index + 1]) || !usesOperands(node.fallback ?? node))
  );
}

/**
 * The way was found with the parents' flags. If a command has declared one of them again with another
 * type, it may take a name for that flag's value, or the flag's value for a name. Gives that word.
 */
function misread(route: Route, argv: readonly string[]): Step | undefined {
  const steps = parserFor(route, argv, {}).scan(argv);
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

export function isRunnable({ settings, children }: Node): boolean {
  return !!(settings.run ?? settings.load) || !children.length;
}

/** The parser of a route's command, told of this environment and of the commands' names. */
export function parserFor(
  { node, taken, commandsAt, words, gap }: Route,
  argv: readonly string[],
  env: Invocation["io"]["env"],
): Invocation["parser"] {
  const { parser, options } = node;
  const anywhere = {
    env: options.env ?? env,
    ...(node.root.children.length && {
      skipOperands: taken,
      ignoreKey: sharedKeys(node),
      splitSections: sectionsFor(node),
    }),
  };
  const inLine = {
    ...anywhere,
    commandsAt,
    isCommand: (index: number) => index === gap || words.includes(index),
  };
  // The places of the names mean nothing in other words, such as those after a `--`.
  const useFor = (line: readonly string[] = argv): typeof anywhere =>
    line.every((word, index) => word === (argv[index] ?? word)) ? inLine : anywhere;
  return {
    get fields() {
      return parser.fields;
    },
    parse: (line) => parser.parse(line, useFor(line)),
    scan: (line) => parser.scan(line, useFor(line)),
  };
}

interface Operand {
  step: Step;
  word: string;
  /** It stands right after a flag that this command does not know, and may be its value. */
  followsUnknown: boolean;
}

/** The command that is sure of its name, or else the first whose name only might be a value. */
function likeliestChild(
  { children }: Node,
  argv: readonly string[],
  operandsFor: (reader: Node) => Operand[],
): Node | undefined {
  const claims = children.flatMap((child) => {
    if (!child.names.some((name) => argv.includes(name))) return [];
    const operand = operandsFor(child).find(isNameOf(child));
    return operand ? { child, ...operand } : [];
  });
  claims.sort((a, b) => +a.followsUnknown - +b.followsUnknown || a.step.index - b.step.index);
  return claims[0]?.child;
}

function isNameOf({ names }: Node): (operand: Operand) => boolean {
  return ({ word }) => names.includes(word);
}

/** The operands past the route so far, up to the first that is sure to be one, as `reader` reads the line. */
function leadingOperands(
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

/** Operands are not handed down, so those of a command that cannot run are for nobody. */
function usesOperands(node: Node): boolean {
  return isRunnable(node) && takesOperands(node.parser);
}

import type { Step } from "@arglet/core";
import type { Invocation, Node, Route } from "./model";
import { takesOperands } from "./operands";
import { sharedKeys } from "./shared-keys";

/** Follows the commands that the arguments name. Core tells operands from flags' values. */
export function findRoute(root: Node, argv: readonly string[]): Route {
  const route: Route = {
    named: root,
    node: root,
    taken: 0,
    stray: undefined,
    hasOperand: false,
    help: false,
  };
  let after = -1;

  while (route.node.children.length) {
    const { node } = route;
    // A name that only other names come before is no flag's value, so it needs no scan.
    const isPlain = route.taken === after + 1 && !node.options.dashless;
    const next = isPlain && node.child(argv[after + 1]);
    if (next) {
      after = route.taken++;
      route.named = route.node = next;
      continue;
    }

    const { fallback } = node;
    const operandsFor = (reader: Node): Operand[] => leadingOperands(reader, argv, after);
    let operands = operandsFor(node);
    let child = node.child(operands[0]?.word);

    if (operands[0]?.followsUnknown) {
      // That flag may be a command's, and this word its value. So each command reads the line with
      // its own flags, the default one first, and is chosen only if it then finds its own name.
      if (fallback) operands = operandsFor(fallback);
      const isOpen = !fallback || operands.some(({ word }) => node.child(word));
      child = isOpen ? likeliestChild(node, operandsFor) : undefined;
      if (child) operands = operandsFor(child);
    }

    const [first] = operands;
    // Where `help` could be an operand, only a command's name after it makes it a request.
    const wantsHelp =
      !child &&
      first?.word === "help" &&
      (!usesOperands(fallback ?? node) || !!node.child(argv[first.step.index + 1]));
    if (child || wantsHelp) {
      const at = child ? operands.findIndex(isNameOf(child)) : 0;
      after = (operands[at] as Operand).step.index;
      route.taken += at + 1;
      route.help ||= wantsHelp;
      route.named = route.node = child ?? node;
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
  return route;
}

export function isRunnable({ settings, children }: Node): boolean {
  return !!(settings.run ?? settings.load) || !children.length;
}

/** The parser of a route's command, told of this environment and of the commands' names. */
export function parserFor(
  { node, taken }: Route,
  env: Invocation["io"]["env"],
): Invocation["parser"] {
  const { parser, options } = node;
  const use = {
    env: options.env ?? env,
    ...(node.root.children.length && { skipOperands: taken, ignoreKey: sharedKeys(node) }),
  };
  return {
    get fields() {
      return parser.fields;
    },
    parse: (argv) => parser.parse(argv, use),
    scan: (argv) => parser.scan(argv, use),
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
  operandsFor: (reader: Node) => Operand[],
): Node | undefined {
  const claims = children.flatMap((child) => {
    const operand = operandsFor(child).find(isNameOf(child));
    return operand ? { child, ...operand } : [];
  });
  claims.sort((a, b) => +a.followsUnknown - +b.followsUnknown || a.step.index - b.step.index);
  return claims[0]?.child;
}

function isNameOf({ names }: Node): (operand: Operand) => boolean {
  return ({ word }) => names.includes(word);
}

/** The operands past the argument at `after`, up to the first that is sure to be one, as `node` reads the line. */
function leadingOperands(node: Node, argv: readonly string[], after: number): Operand[] {
  // Skipping every operand keeps them from the positionals, and from ending the flags.
  const steps = node.parser.scan(argv, { skipOperands: Infinity });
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

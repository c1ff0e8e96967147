import { maskArguments } from "@arglet/core/internal";
import type { Invocation, Route } from "./model";
import { ignoreInSections, sectionSplitter } from "./sections";

/** The parser of a route's command, told of this environment and of the commands' names. */
export function createRouteParser(
  { node, taken, commandsAt, words, gap }: Route,
  argv: readonly string[],
  env: Invocation["io"]["env"],
): Invocation["parser"] {
  const { parser, options } = node;
  const anywhere = {
    env: options.env ?? env,
    ...(node.root.children.length && {
      skipOperands: taken,
      ignoreKey: ignoreInSections(node),
      splitSections: options.sources && sectionSplitter(node),
    }),
  };
  const inLine = {
    ...anywhere,
    commandsAt,
    isCommand: (index: number) => index === gap || words.includes(index),
  };
  // The places of the names mean nothing in other words, such as those after a `--`.
  const useFor = (line: readonly string[] = argv): typeof anywhere =>
    line === argv || line.every((word, index) => word === (argv[index] ?? word))
      ? inLine
      : anywhere;
  return {
    get fields() {
      return parser.fields;
    },
    parse: (line) => parser.parse(line, useFor(line)),
    scan: (line) => parser.scan(line, useFor(line)),
    mask: (line, hasSecrets) => maskArguments(parser, line, useFor(line), hasSecrets),
  };
}

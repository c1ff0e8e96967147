// Tries a file before it is printed. Only the parser knows what `parse`, a rule or a source makes of it.
import { compile, type Options, type ParseResult, source } from "@arglet/core";
import type { Invocation, Node } from "../../routing/model";

type Values = Record<string, unknown>;

const NAME = "--print-config";

/** What the command gets from these values and nothing else. */
export function reload({ route }: Invocation, values: Values): ParseResult<unknown> {
  return parseWith(route.node, values, { ...route.node.options, env: {}, sources: [] });
}

/** The paths among these values that a source objects to in a file, as `fileFrom` does to its own field. */
export function refusedBySources(
  { route: { node }, parser, io }: Invocation,
  values: Values,
): string[] {
  const env = { ...(node.options.env ?? io.env) };
  for (const field of parser.fields) if (field.env) delete env[field.env];
  return parseWith(node, values, { ...node.options, env }).warnings.flatMap(({ code, path }) =>
    code === "source" && path ? path : [],
  );
}

function parseWith(
  { defaults, parent }: Node,
  values: Values,
  options: Options,
): ParseResult<unknown> {
  const sources = [...(options.sources ?? []), source(() => ({ name: NAME, values }))];
  return compile(defaults, { ...options, sources, debug: undefined }, parent?.parser).parse(
    [],
  ) as ParseResult<unknown>;
}

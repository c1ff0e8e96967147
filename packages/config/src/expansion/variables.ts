import type { Variable } from "../formats/env";
import type { Expander, LineScope } from "./expander";

/**
 * A line is expanded once, for its own file and for the others. It has no result while that is under
 * way, so lines of two files that name each other find the name unset.
 */
const results = new WeakMap<Variable, Variable | undefined>();

/** Expands a .env file from the top, so that each line can use those before it. */
export function expandVariables(variables: Variable[], expander: Expander): Variable[] {
  const earlier = new Map<string, Variable>();
  return variables.map((line) => {
    const expanded =
      expandLine({ line, findEarlier: (name) => earlier.get(name) }, expander) ?? line;
    earlier.set(line.name, expanded);
    return expanded;
  });
}

/** The last line with a name, for another file. Only the lines that it needs are expanded. */
export function findExpanded(
  name: string,
  variables: Variable[],
  expander: Expander,
  before = Infinity,
): Variable | undefined {
  const line = variables.findLast((one) => one.name === name && one.line < before);
  if (!line) return undefined;
  const findEarlier = (other: string): Variable | undefined =>
    findExpanded(other, variables, expander, line.line);
  return expandLine({ line, findEarlier }, expander);
}

function expandLine(scope: LineScope, expander: Expander): Variable | undefined {
  const { line } = scope;
  if (line.error || line.isLiteral || !line.value.includes("$")) return line;
  if (results.has(line)) return results.get(line);
  results.set(line, undefined);
  const expansion = expander.expand(line.value, scope);
  const nameWithoutBraces = expander.findNameWithoutBraces(line.value, scope);
  const expanded = { ...line, value: expansion?.text ?? line.value, expansion, nameWithoutBraces };
  results.set(line, expanded);
  return expanded;
}

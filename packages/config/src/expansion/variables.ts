import type { Variable } from "../formats/env";
import { shorten } from "../names";
import { FileError } from "../reading/error";
import type { Expander } from "./expander";

/** Expands a .env file from the top, so that each line can use those before it. */
export function expandVariables(variables: Variable[], expander: Expander): Variable[] {
  return variables.map((variable) => {
    const { name, error, isLiteral, line } = variable;
    const expansion = error || isLiteral ? undefined : expander.expand(variable.value);
    const value = expansion?.text ?? variable.value;
    const mistake =
      error &&
      new FileError(`needs ${shorten(name)} from line ${line}: ${error.message}`, error.hint);
    expander.lines.set(name, mistake ?? expansion?.error ?? value);
    return expansion ? { ...variable, value, expansion } : variable;
  });
}

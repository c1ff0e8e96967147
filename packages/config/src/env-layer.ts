import type { Field, Layer } from "@arglet/core";
import type { Variable } from "./formats/env";
import { spellings } from "./names";

/** Picks the fields' variables out of a .env file. The others belong to other programs. */
export function envLayer(name: string, variables: Variable[], fields: readonly Field[]): Layer {
  const paths = new Map(fields.flatMap(({ env, path }) => (env ? [[env, path]] : [])));
  const find = spellings(paths.keys());
  const found = new Map<string, Variable>();
  const repeated = new Set<string>();
  const issues: NonNullable<Layer["issues"]>[number][] = [];

  for (const variable of variables) {
    const { error, value } = variable;
    const [declared, rival] = find(variable.name);
    if (declared === undefined || rival) {
      if (variable.unreadable && error) issues.push({ ...error.describe(name), warning: true });
      continue;
    }
    const first = found.get(declared);
    if (error) issues.push({ ...error.describe(name), path: paths.get(declared) });
    else if (!first) found.set(declared, variable);
    // `http_proxy` beside an equal `HTTP_PROXY` is a custom, not a mistake.
    else if (first.name === variable.name || first.value !== value) {
      if (!repeated.has(declared))
        issues.push({ message: `${name}: ${variable.name} is given twice` });
      repeated.add(declared);
    }
  }
  const env = Object.fromEntries([...found].map(([declared, { value }]) => [declared, value]));
  return { name, env, issues };
}

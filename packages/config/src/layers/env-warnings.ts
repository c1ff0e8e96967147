// Warnings about lines of a .env file that may not do what their writer meant.
import type { InternalContext } from "@arglet/core/internal";
import { envCase } from "@arglet/path";
import type { Variable } from "../formats/env";

interface Warning {
  message: string;
  hint: string;
  warning: true;
}

function warning(message: string, hint: string): Warning {
  return { message, hint, warning: true };
}

/** `all` are the lines that give one variable. */
export function warnOfRepeats(file: string, used: Variable, all: Variable[]): Warning[] {
  // `http_proxy` beside an equal `HTTP_PROXY` is a custom, not a mistake.
  const rivals = all.filter(({ name, value }) => name === used.name || value !== used.value);
  if (rivals.length < 2) return [];
  const lines = rivals.map(({ line }) => line);
  const first = `${lines.slice(0, -1).slice(0, 5).join(", ")}${lines.length > 6 ? ", …" : ""}`;
  const message = `${file}: ${used.name} is given on lines ${first} and ${lines.at(-1)}`;
  return [warning(message, `line ${used.line} is used`)];
}

/** For a line that a field takes. */
export function warnOfLine(file: string, used: Variable, isSecret: boolean): Warning[] {
  const { name, line, nameWithoutBraces } = used;
  const warnings: Warning[] = [];
  if (used.hasCurlyQuotes) {
    const message = `${file}:${line}: the curly quotes are part of the value of ${name}`;
    warnings.push(warning(message, "use straight quotes"));
  }
  if (used.mayBePath) {
    const message = `${file}:${line}: \\n or \\r in ${name} is read as a line break`;
    warnings.push(warning(message, "if it is a path, use single quotes"));
  }
  // A password may well hold a `$`, and the warning would show a part of it.
  if (nameWithoutBraces && !isSecret) {
    const message = `${file}:${line}: ${name} keeps $${nameWithoutBraces} as it is written`;
    const hint = `write \${${nameWithoutBraces}} for the variable, or put the value in single quotes`;
    warnings.push(warning(message, hint));
  }
  return warnings;
}

/** For lines that are named after fields, in a program whose author gave no field a variable. */
export function warnOfUnreadLines(
  file: string,
  lines: Variable[],
  context: InternalContext,
): Warning[] {
  if (context.variables.length || context.envPrefix !== undefined) return [];
  const fields = context.fields.filter(({ settings }) => settings.env !== false);
  const paths = new Map(fields.map(({ path }) => [envCase(path), path]));
  const warnings = lines.flatMap(({ name, value, line }) => {
    const path = paths.get(envCase(name));
    if (!path || !value || context.usedVariables.has(name)) return [];
    const message = `${file}:${line}: ${name} is ignored, since no field has a variable`;
    return warning(message, `the program must give ${path} the setting env, or set envPrefix`);
  });
  // Asked last, since it compiles every command.
  return warnings.length && !context.programVariables().length ? warnings : [];
}

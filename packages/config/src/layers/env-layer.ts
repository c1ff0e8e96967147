import type { Field, Layer, SourceContext } from "@arglet/core";
import type {
  Variable as Declared,
  Expansion,
  InternalContext,
  InternalLayer,
} from "@arglet/core/internal";
import { envCase, fold } from "@arglet/path";
import type { Variable } from "../formats/env";
import { FROM_FILE } from "../reading/folder";
import { warnOfLine, warnOfRepeats, warnOfUnreadLines } from "./env-warnings";
import { fileVariables } from "./file-variables";
import { spellings } from "./spellings";

type Issues = NonNullable<Layer["issues"]>[number][];

/** A line whose name is close to these variables, but is none of them. */
type NearMiss = [line: Variable, near: string[]];

/** Picks the program's variables out of a .env file. The others belong to other programs. */
export function envLayer(name: string, lines: Variable[], given: SourceContext): InternalLayer {
  const context = given as InternalContext;
  const variables = [...context.variables, ...fileVariables(context)];
  const declared = new Map(variables.map((variable) => [variable.name, variable]));
  const find = spellings(declared.keys());
  const linesByName = new Map<string, Variable[]>();
  const issues: Issues = [];
  const nearMisses: NearMiss[] = [];
  const unreadLines: [string, string][] = [];

  for (const line of lines) {
    const near = find(line.name);
    const [match, rival] = near.filter((one) => canStandFor(line.name, one, context));
    if (match && !rival) {
      const matching = linesByName.get(match) ?? [];
      matching.push(line);
      linesByName.set(match, matching);
    } else if (line.isUnreadable && line.error) {
      issues.push({ ...line.error.describe(name), warning: true });
    } else if (near.length) {
      nearMisses.push([line, near]);
    } else {
      unreadLines.push([line.name, line.value]);
    }
  }

  const env = new Map<string, string>();
  const expansions = new Map<string, Expansion>();
  for (const [variable, all] of linesByName) {
    const used = (all.findLast((line) => line.name === variable) ?? all.at(-1)) as Variable;
    const { path, isSecret } = declared.get(variable) as Declared;
    const field = findField(variable, context);
    const { error, expansion } = used;
    const key = `${name}:${used.line}: ${used.name}`;
    if (error) issues.push({ ...error.describe(name), path });
    else if (expansion?.error) {
      const { message, hint } = expansion.error;
      issues.push({ message: `${key} ${message}`, hint, path });
    } else {
      env.set(variable, textForField(used, field));
      if (expansion?.inserted.size) expansions.set(variable, expansion);
      if (expansion?.warning) {
        const { message, hint } = expansion.warning;
        issues.push({ message: `${key} ${message}`, hint, path, warning: true });
      }
    }
    issues.push(...warnOfRepeats(name, used, all));
    issues.push(...warnOfLine(name, used, isSecret || Boolean(field?.secret)));
  }

  return {
    name,
    env: Object.fromEntries(env),
    expansions,
    unreadLines,
    issues,
    ...FROM_FILE,
    lastResort: (hasValue) => nearMissLayer(name, nearMisses, context, hasValue),
    review: () => warnOfUnreadLines(name, lines, context),
  };
}

/**
 * A prefix says whose variable it is, so any spelling will do. Without one, other words are
 * another name: `USERNAME` is the system's, not `USER_NAME`.
 */
function canStandFor(written: string, declared: string, { envPrefix }: SourceContext): boolean {
  if (envPrefix && fold(declared).startsWith(fold(envPrefix))) return true;
  const words = (name: string): string => envCase(name).replace(/_+/g, "_");
  return written.toUpperCase() === declared.toUpperCase() || words(written) === words(declared);
}

/** The field, or the member of an item, that reads a variable. */
function findField(name: string, { fields, variables }: InternalContext): Field | undefined {
  const search = (among: readonly Field[]): Field[] =>
    among.flatMap((field) => (field.env === name ? field : search(field.item ?? [])));
  // No field names the variable by which a parent command reads it.
  const path = variables.find((variable) => variable.name === name)?.path;
  return search(fields)[0] ?? fields.find((field) => field.path === path);
}

function textForField({ value, asList, expansion }: Variable, field: Field | undefined): string {
  const hasItems = field?.list || field?.kind === "record";
  return hasItems && asList && !expansion ? asList : value;
}

/** `APIKEY` is not `API_KEY`. But where that is required and nothing sets it, the line can mean nothing else. */
function nearMissLayer(
  file: string,
  nearMisses: NearMiss[],
  context: InternalContext,
  hasValue: (path: string) => boolean,
): InternalLayer {
  const env: Record<string, string> = {};
  const expansions = new Map<string, Expansion>();
  const issues = nearMisses.map(([line, near]) => {
    const required = context.variables.find((one) => one.name === near[0] && one.isRequired);
    const isUsable = near.length === 1 && line.value && !line.error && !line.expansion?.error;
    const start = `${file}:${line.line}: ${line.name}`;
    if (!required || !isUsable || hasValue(required.path)) {
      const hint = `did you mean ${near.join(" or ")}?`;
      return { message: `${start} is ignored`, hint, warning: true };
    }
    const { name } = required;
    env[name] = textForField(line, findField(name, context));
    if (line.expansion?.inserted.size) expansions.set(name, line.expansion);
    return { message: `${start} is read as ${name}`, hint: `rename it to ${name}`, warning: true };
  });
  return { name: file, env, expansions, issues, ...FROM_FILE };
}

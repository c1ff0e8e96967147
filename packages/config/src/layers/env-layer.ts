import type { Layer, SourceContext } from "@arglet/core";
import { envCase, fold } from "@arglet/path";
import { type Use, withExpansions } from "../expansion/layer";
import type { Variable } from "../formats/env";
import { pointerOf, spellings } from "../names";
import { FROM_FILE } from "../reading/folder";

type Issues = NonNullable<Layer["issues"]>[number][];

/** Picks the fields' variables out of a .env file. The others belong to other programs. */
export function envLayer(name: string, variables: Variable[], context: SourceContext): Layer {
  const paths = new Map(context.fields.flatMap(({ env, path }) => (env ? [[env, path]] : [])));
  const find = spellings(paths.keys());
  const given = new Map<string, Variable[]>();
  const issues: Issues = [];
  const nearMisses: NearMiss[] = [];

  for (const variable of variables) {
    const near = find(variable.name);
    const [declared, rival] = near.filter((one) => canStandFor(variable.name, one, context));
    if (declared && !rival) {
      if (!given.get(declared)?.push(variable)) given.set(declared, [variable]);
    } else if (variable.unreadable && variable.error) {
      issues.push({ ...variable.error.describe(name), warning: true });
    } else if (near.length) {
      nearMisses.push([variable, near]);
    }
  }

  const env = new Map<string, string>();
  const uses: Use[] = [];
  for (const [declared, all] of given) {
    const exact = all.filter((variable) => variable.name === declared);
    const used = (exact.at(-1) ?? all.at(-1)) as Variable;
    const { expansion, line } = used;
    const path = paths.get(declared) as string;
    const key = `${name}:${line}: ${used.name}`;
    if (used.error) issues.push({ ...used.error.describe(name), path });
    else if (expansion?.error)
      issues.push({
        message: `${key} ${expansion.error.message}`,
        hint: expansion.error.hint,
        path,
      });
    else {
      env.set(declared, used.value);
      if (expansion) uses.push({ path, key, expansion });
    }
    issues.push(...doubtsAbout(used, all, name));
  }
  // `secretFiles` looks for these here, as it does in the environment.
  const pointers = new Set(context.fields.map((field) => pointerOf(field, context.fields)));
  for (const { name: pointer, value, error, expansion } of variables) {
    if (pointers.has(pointer) && !error && !expansion?.error) env.set(pointer, value);
  }
  const layer = {
    name,
    env: Object.fromEntries(env),
    issues,
    ...FROM_FILE,
    ...lastResortOf(name, nearMisses, context),
  };
  return withExpansions(layer, uses, context.fields);
}

/** A line whose name is close to these variables, but is none of them. */
type NearMiss = [line: Variable, near: string[]];

/** `APIKEY` is not `API_KEY`. But where that is required and nothing sets it, the line can mean nothing else. */
function lastResortOf(file: string, nearMisses: NearMiss[], { fields }: SourceContext): object {
  const lastResort = (isSet: (path: string) => boolean): Layer => {
    const env: Record<string, string> = {};
    const issues = nearMisses.map(([{ name, line, value, error, expansion }, near]) => {
      const field = fields.find((one) => one.env === near[0] && one.settings.required);
      const isSound = near.length === 1 && value && !error && !expansion?.error;
      const start = `${file}:${line}: ${name}`;
      if (!field?.env || !isSound || isSet(field.path)) {
        const hint = `did you mean ${near.join(" or ")}?`;
        return { message: `${start} is ignored`, hint, warning: true };
      }
      env[field.env] = value;
      const message = `${start} is read as ${field.env}`;
      return { message, hint: `rename it to ${field.env}`, warning: true };
    });
    return { name: file, env, issues, ...FROM_FILE };
  };
  return nearMisses.length ? { lastResort } : {};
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

/** Warnings about the line that is used, of `all` that give one variable. */
function doubtsAbout(used: Variable, all: Variable[], file: string): Issues {
  const doubts: Issues = [];
  // `http_proxy` beside an equal `HTTP_PROXY` is a custom, not a mistake.
  const rivals = all.filter(({ name, value }) => name === used.name || value !== used.value);
  if (rivals.length > 1) {
    const lines = rivals.map(({ line }) => line);
    const first = `${lines.slice(0, -1).slice(0, 5).join(", ")}${lines.length > 6 ? ", …" : ""}`;
    const message = `${file}: ${used.name} is given on lines ${first} and ${lines.at(-1)}`;
    doubts.push({ message, hint: `line ${used.line} is used`, warning: true });
  }
  if (used.hasCurlyQuotes) {
    const message = `${file}:${used.line}: the curly quotes are part of the value of ${used.name}`;
    doubts.push({ message, hint: "use straight quotes", warning: true });
  }
  if (used.mayBePath) {
    const message = `${file}:${used.line}: \\n or \\r in ${used.name} is read as a line break`;
    doubts.push({ message, hint: "if it is a path, use single quotes", warning: true });
  }
  return doubts;
}

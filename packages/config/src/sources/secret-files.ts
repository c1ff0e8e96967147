import { join } from "node:path";
import { type Layer, type Source, source } from "@arglet/core";
import type { InternalContext, Variable } from "@arglet/core/internal";
import { findInEnvFiles } from "../expansion/env-files";
import { fileVariableName, markAsSecretFiles } from "../layers/file-variables";
import { FileError } from "../reading/error";
import { expandHome } from "../reading/home";
import { isAllowed, variable } from "../reading/permissions";
import { isFile, readVerbatim } from "../reading/text";
import { envFileWith, inEnvFiles } from "./file";

interface Warning {
  message: string;
  hint: string;
  path: string;
}

/**
 * Secrets as containers hand them over. A `secret` field whose variable is `APP_TOKEN` reads the file
 * that `APP_TOKEN_FILE` names, or else `APP_TOKEN` or `app_token` in `folder`.
 *
 * @example
 * arglet(defaults, { envPrefix: "APP", sources: [secretFiles({ folder: "/run/secrets" })] });
 */
export function secretFiles(options: { folder?: string | URL | undefined } = {}): Source {
  const self: Source = source((given) => {
    const context = given as InternalContext;
    const folder = options.folder && expandHome(options.folder, context.env);
    const secrets = context.variables.filter(({ isSecret }) => isSecret);
    const layers = secrets.flatMap((secret) => {
      const path = findNamedFile(secret, context) ?? (folder && findInFolder(folder, secret.name));
      return path ? readSecret(path, secret) : [];
    });
    // A command's own variable comes before its parent's, and must lie above it.
    return [
      ...layers.reverse(),
      { name: "secret files", review: () => findIgnored(self, context) },
    ];
  });
  return markAsSecretFiles(self);
}

function findNamedFile({ name }: Variable, context: InternalContext): string | undefined {
  const fileName = fileVariableName(name, context);
  const path = fileName && (variable(context.env, fileName) || inEnvFiles(fileName, context));
  return path ? expandHome(path, context.env) : undefined;
}

function findInFolder(folder: string, name: string): string | undefined {
  return [name, name.toUpperCase(), name.toLowerCase()]
    .map((spelling) => join(folder, spelling))
    .find((path) => isAllowed({ name: "read", path }) && isFile(path));
}

function readSecret(file: string, { name, path }: Variable): Layer {
  try {
    const text = readVerbatim(file)?.replace(/\r?\n$|\r$/, "");
    if (text === undefined) throw new FileError("there is no such file", `${name}_FILE names it`);
    const warning = checkBlanks(text);
    const issues = warning ? [{ message: `${file} ${warning}`, path, warning: true }] : [];
    return { name: file, env: { [name]: text }, issues };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { name: file, issues: [{ ...error.describe(file), path }] };
  }
}

/** Nobody can see a secret, so a stray blank would be hard to find. One of several lines, such as a key, may have them. */
function checkBlanks(text: string): string | undefined {
  const trimmed = text.trim();
  if (!text) return "is empty, so it sets nothing";
  if (trimmed === text || trimmed.includes("\n")) return undefined;
  return "has spaces or blank lines around its text, which count as part of the secret";
}

/** Warns of each file variable that has no effect, or that takes the effect from its secret's variable. */
function findIgnored(self: Source, context: InternalContext): Warning[] {
  const { variables, env, sources = [], usedVariables } = context;
  const sourcesAbove = sources.slice(sources.indexOf(self) + 1);
  const paths = new Map(variables.map(({ name, path }) => [name, path]));

  return [...paths].flatMap(([name, path]) => {
    const fileName = `${name}_FILE`;
    const isInEnvironment = Boolean(variable(env, fileName));
    const isSet =
      isInEnvironment || inEnvFiles(fileName, context) || findInEnvFiles(fileName, context)?.value;
    if (!isSet || usedVariables.has(fileName)) return [];
    if (context.programVariables().includes(fileName)) return [];

    if (!variables.some((one) => one.name === name && one.isSecret)) {
      const message = `${fileName} is ignored, since only a secret is read from a file`;
      return { message, hint: `set ${name} to the value itself`, path };
    }
    const hint = "set only one of them";
    if (variable(env, name) || envFileWith(name, context, sourcesAbove))
      return { message: `${fileName} is ignored, since ${name} is set`, hint, path };
    // It is usual for the environment to override a line of a .env file.
    if (isInEnvironment || !inEnvFiles(name, context)) return [];
    return { message: `${name} is ignored, since ${fileName} is set`, hint, path };
  });
}

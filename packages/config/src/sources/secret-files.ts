import { join } from "node:path";
import { type Field, type Layer, type Source, type SourceContext, source } from "@arglet/core";
import { pointerOf } from "../names";
import { FileError } from "../reading/error";
import { expandHome } from "../reading/home";
import { isAllowed, variable } from "../reading/permissions";
import { isFile, readVerbatim } from "../reading/text";
import { inEnvFiles } from "./file";

/**
 * Secrets as containers hand them over. A `secret` field whose variable is `APP_TOKEN` reads the file
 * that `APP_TOKEN_FILE` names, or else `APP_TOKEN` or `app_token` in `folder`.
 *
 * @example
 * arglet(defaults, { envPrefix: "APP", sources: [secretFiles({ folder: "/run/secrets" })] });
 */
export function secretFiles(options: { folder?: string | URL | undefined } = {}): Source {
  return source((context) => {
    const folder = options.folder && expandHome(options.folder, context.env);
    return context.fields.flatMap((field) => {
      if (!field.env || !field.settings.secret) return [];
      const path = namedFor(field, context) ?? (folder && foundIn(folder, field.env));
      return path ? secretLayer(path, field, context) : [];
    });
  });
}

function namedFor(field: Field, context: SourceContext): string | undefined {
  const pointer = pointerOf(field, context.fields);
  const path = pointer && (variable(context.env, pointer) || inEnvFiles(pointer, context));
  return path ? expandHome(path, context.env) : undefined;
}

function foundIn(folder: string, name: string): string | undefined {
  return [name, name.toUpperCase(), name.toLowerCase()]
    .map((spelling) => join(folder, spelling))
    .find((path) => isAllowed({ name: "read", path }) && isFile(path));
}

function secretLayer(name: string, field: Field, context: SourceContext): Layer {
  const { path, env } = field;
  try {
    const text = readVerbatim(name)?.replace(/\r?\n$|\r$/, "");
    if (text === undefined)
      throw new FileError("there is no such file", `${pointerOf(field, context.fields)} names it`);
    const doubt = doubtAbout(text);
    const issues = doubt ? [{ message: `${name} ${doubt}`, path, warning: true }] : [];
    return { name, env: { [env as string]: text }, issues };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { name, issues: [{ ...error.describe(name), path }] };
  }
}

/** Nobody can see a secret, so a stray blank would be hard to find. One of several lines, such as a key, may have them. */
function doubtAbout(text: string): string | undefined {
  const core = text.trim();
  if (!text) return "is empty, so it sets nothing";
  if (core === text || core.includes("\n")) return undefined;
  return "has spaces or blank lines around its text, which count as part of the secret";
}

// The plugin must see a file before any other strips its types. These notice when it has not.
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import type { PluginBuild } from "esbuild";
import { readCalls } from "./calls";
import { parseFile } from "./source-file";

export const SOURCE_FILE: RegExp = /\.[cm]?[jt]sx?(\?|$)/;
export const DEPENDENCY: RegExp = /[/\\]node_modules[/\\]/;
/** A file may also get Arglet's functions, or a command, from another file of the project. */
export const MAY_USE_ARGLET: RegExp =
  /["'](arglet|@?arglet\/(core|mini|cli|config(\/json)?))["']|\b(arglet|cli|command)\s*[(<]|\b(arglet|cli|command|parse|compile|toArgv|toJsonSchema)\b[\w\s,$]*\}\s*from\s*["']\./;

/** A warning, if the file as it was saved says more than the code that reached the plugin. */
export async function orderWarning(path: string, received: string): Promise<string | undefined> {
  // A bundler's virtual module has no file.
  const saved = await readFile(path, "utf8").catch(() => "");
  if (saved === received || !MAY_USE_ARGLET.test(saved)) return undefined;
  const read = hintsIn(received, path);
  if (hintsIn(saved, path).every((hint) => read.includes(hint))) return undefined;
  return `${path}: another plugin took this file first, so Arglet could not read its casts and comments. List Arglet's plugin before it, or write the run-time forms.`;
}

function hintsIn(code: string, path: string): string[] {
  const file = parseFile(code, path);
  return file ? [...readCalls(file).wrapped.values()] : [];
}

/** Esbuild gives a file only to the first plugin that loads it, so the others learn of it from the list of inputs. */
export function watchLoads(build: PluginBuild): void {
  const offered = new Set<string>();
  build.initialOptions.metafile = true;
  build.onStart(() => offered.clear());
  build.onLoad({ filter: SOURCE_FILE }, ({ path }) => void offered.add(path));
  build.onEnd(async ({ metafile }) => {
    const warnings = [];
    for (const input of Object.keys(metafile?.inputs ?? {})) {
      const path = resolve(build.initialOptions.absWorkingDir ?? "", input);
      if (offered.has(path) || !SOURCE_FILE.test(path) || DEPENDENCY.test(path)) continue;
      const text = await orderWarning(path, "");
      if (text) warnings.push({ text });
    }
    return { warnings };
  });
}

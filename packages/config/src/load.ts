import { basename, extname } from "node:path";
import type { Layer, SourceContext } from "@arglet/core";
import { envLayer } from "./env-layer";
import { readEnv } from "./formats/env";
import { readJson } from "./formats/json";
import { readToml } from "./formats/toml";
import type { Tree } from "./formats/tree";
import { readYaml } from "./formats/yaml";
import { FileError } from "./reading/error";
import { AccessError, isFile, readText } from "./reading/text";
import { treeLayer } from "./tree-layer";

export const READERS: Record<string, (text: string) => Tree> = {
  ".json": readJson,
  ".jsonc": readJson,
  ".yaml": readYaml,
  ".yml": readYaml,
  ".toml": readToml,
};

export interface LoadOptions {
  /** Nobody asked for this file by name, so the program can do without it. */
  optional?: boolean | undefined;
  /** Read it as a .env file, whatever its name. */
  env?: boolean;
}

export function isEnvName(path: string): boolean {
  return !READERS[extname(path).toLowerCase()] && /^\.env(\.|$)|\.env$/i.test(basename(path));
}

/** One file as a layer, or as none if it is optional and no file is to be seen there. */
export function loadFile(path: string, context: SourceContext, options: LoadOptions): Layer[] {
  if (options.optional && !isFile(path)) return [];
  return withIssues(path, () => {
    let text: string | undefined;
    try {
      text = readText(path);
    } catch (error) {
      if (!options.optional || !(error instanceof AccessError)) throw error;
      const issue = { ...error.describe(path), hint: "it is skipped", warning: true };
      return [{ name: path, issues: [issue] }];
    }
    if (text === undefined) throw new FileError("there is no such file");
    if (options.env || isEnvName(path)) return [envLayer(path, readEnv(text), context)];

    const ending = extname(path).toLowerCase();
    const read = READERS[ending];
    if (!read && ending) {
      throw new FileError(
        `${ending} is no format of config file`,
        "use .json, .yaml, .toml or .env",
      );
    }
    // By custom, a file such as `.apprc` is JSON or YAML.
    const tree = (read ?? (/^\s*[{/]/.test(text) ? readJson : readYaml))(text);
    return [treeLayer(path, tree, context.fields)];
  });
}

/** A file that cannot be read gives an issue and none of its values. */
export function withIssues(path: string, load: () => Layer[]): Layer[] {
  try {
    return load();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return [{ name: path, issues: [error.describe(path)] }];
  }
}

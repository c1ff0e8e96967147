import { basename, extname } from "node:path";
import type { Field, Layer } from "@arglet/core";
import { envLayer } from "./env-layer";
import { readEnv } from "./formats/env";
import { readJson } from "./formats/json";
import { readToml } from "./formats/toml";
import type { Tree } from "./formats/tree";
import { readYaml } from "./formats/yaml";
import { FileError } from "./reading/error";
import { readText } from "./reading/text";
import { treeLayer } from "./tree-layer";

export const READERS: Record<string, (text: string) => Tree> = {
  ".json": readJson,
  ".jsonc": readJson,
  ".yaml": readYaml,
  ".yml": readYaml,
  ".toml": readToml,
};

interface LoadOptions {
  optional?: boolean | undefined;
  /** Read it as a .env file, whatever its name. */
  env?: boolean;
}

/** One file as a layer, or as none if it is optional and missing. */
export function loadFile(path: string, fields: readonly Field[], options: LoadOptions): Layer[] {
  return withIssues(path, () => {
    const text = readText(path);
    if (text === undefined) {
      if (options.optional) return [];
      throw new FileError("there is no such file");
    }
    const ending = extname(path).toLowerCase();
    const read = READERS[ending];
    if (options.env || (!read && /^\.env(\.|$)|\.env$/i.test(basename(path)))) {
      return [envLayer(path, readEnv(text), fields)];
    }
    if (!read && ending) {
      throw new FileError(
        `${ending} is no format of config file`,
        "use .json, .yaml, .toml or .env",
      );
    }
    // By custom, a file such as `.apprc` is JSON or YAML.
    const tree = (read ?? (/^\s*[{/]/.test(text) ? readJson : readYaml))(text);
    return [treeLayer(path, tree, fields)];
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

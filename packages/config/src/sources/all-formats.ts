// The file sources, with every format. `json-only.ts` has them with one.
import type { Source } from "@arglet/core";
import { readEnv } from "../formats/env";
import { readJson } from "../formats/json";
import type { Readers } from "../formats/readers";
import { readToml } from "../formats/toml";
import { readYaml } from "../formats/yaml";
import type { DiscoverOptions, FileOptions, NamedFileOptions } from "../options";
import load from "../parsers/load.cjs";
import { discoverSource } from "./discover";
import { fileSource } from "./file";
import { fileFromSource } from "./file-from";

const READERS: Readers = {
  json: (text) => readJson(text, load.json),
  yaml: readYaml,
  toml: readToml,
  env: readEnv,
};

/**
 * A JSON, YAML, TOML or .env file, told apart by its name. It must exist, unless it is `optional`.
 *
 * @example
 * arglet(defaults, { sources: [file("app.yaml", { optional: true })] });
 */
export function file(path: string | URL, options: NamedFileOptions = {}): Source {
  return fileSource(READERS, path, options);
}

/**
 * A .env file, read under the same names as the environment. Other names in it are ignored.
 * It may be missing, as it usually is in production, unless `optional` is `false`.
 */
export function envFile(path: string | URL, options: NamedFileOptions = {}): Source {
  const { optional = true, format = "env" } = options;
  return fileSource(READERS, path, { ...options, optional, format });
}

/**
 * The file, or the files, that a field names. One that the user names, by a flag, a variable or a
 * .env file, must exist; the field's default need not. A `-` on the command line is standard input.
 *
 * @example
 * arglet({ config: "app.json", port: 3000 }, { sources: [fileFrom("config")] });
 */
export function fileFrom(fieldPath: string, options: FileOptions = {}): Source {
  return fileFromSource(READERS, fieldPath, options);
}

/**
 * The user's config file and, above it, the nearest project file or `package.json` key.
 * Neither need exist.
 *
 * @example
 * arglet(defaults, { sources: [discover("app")] }); // ~/.config/app/config.toml, app.config.json, …
 */
export function discover(name: string, options: DiscoverOptions = {}): Source {
  return discoverSource(READERS, name, options);
}

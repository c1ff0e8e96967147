import { basename, extname } from "node:path";
import type { Data } from "@arglet/core/internal";
import type { Format } from "../options";
import { FileError } from "../reading/error";
import type { Variable } from "./env";

/** The formats that an entry of this package brings. A bundle holds the parsers of these alone. */
export interface Readers {
  json(text: string): Data;
  yaml?(text: string): Data;
  toml?(text: string): Data;
  env?(text: string): Variable[];
}

/** What a file holds: data, or the lines of a .env file. */
export type Content = Data | Variable[];

export const ENDINGS: Record<string, Format> = {
  ".json": "json",
  ".jsonc": "json",
  ".yaml": "yaml",
  ".yml": "yaml",
  ".toml": "toml",
};

/** The format that a file's name tells, if it does. */
export function formatOf(path: string): Format | undefined {
  const isEnv = /^\.env(\.|$)|\.env$/i.test(basename(path));
  return ENDINGS[extname(path).toLowerCase()] ?? (isEnv ? "env" : undefined);
}

/** By custom, a file with no ending, or one such as `.my.apprc`, is JSON or YAML. */
export function customaryFormat(path: string, text: string, readers: Readers): Format {
  const ending = extname(path).toLowerCase();
  if (!ending || /^\..+rc$/.test(basename(path)))
    return /^\s*[{/]/.test(text) || !readers.yaml ? "json" : "yaml";
  const hint = readers.yaml ? "use .json, .yaml, .toml or .env" : "use .json";
  throw new FileError(`${ending} is no format of config file`, hint);
}

export function readContent(text: string, format: Format, readers: Readers): Content {
  const read = readers[format];
  if (!read) throw new FileError("this program reads only JSON files");
  return read(text);
}

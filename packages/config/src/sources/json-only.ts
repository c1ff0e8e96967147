// The file sources for JSON alone, so that a bundle leaves the other parsers out.
import type { Source } from "@arglet/core";
import { readJson } from "../formats/json";
import type { Readers } from "../formats/readers";
import type { DiscoverOptions, FileOptions, NamedFileOptions } from "../options";
import loadJson from "../parsers/load-json.cjs";
import { discoverSource } from "./discover";
import { fileSource } from "./file";
import { fileFromSource } from "./file-from";

const READERS: Readers = { json: (text) => readJson(text, loadJson) };

type JsonOnly = { format?: "json" | undefined };

/** A JSON file. It must exist, unless it is `optional`. */
export function file(path: string | URL, options: NamedFileOptions & JsonOnly = {}): Source {
  return fileSource(READERS, path, options);
}

/** The JSON file, or files, that a field names. A `-` on the command line is standard input. */
export function fileFrom(fieldPath: string, options: FileOptions & JsonOnly = {}): Source {
  return fileFromSource(READERS, fieldPath, options);
}

/** The user's JSON file and, above it, the nearest project file or `package.json` key. */
export function discover(name: string, options: DiscoverOptions & JsonOnly = {}): Source {
  return discoverSource(READERS, name, options);
}

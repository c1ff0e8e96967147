import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const ENTRIES = [
  ...["tokenizer", "coerce", "path", "core", "config"],
  ...["cli", "cli/locales", "cli/reference"],
];
const require = createRequire(import.meta.url);

/** An entry such as `cli/locales`, by `import` or `require`. It is absent if the release lacks it. */
export async function loadEntry(checkout, entry, condition = "import") {
  const [name, subpath] = entry.split("/");
  const folder = join(checkout, "packages", name);
  const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const targets = exports[subpath ? `./${subpath}` : "."];
  if (!targets) return undefined;
  const path = join(folder, (targets[condition] ?? targets.default).default);
  return condition === "import" ? import(pathToFileURL(path)) : require(path);
}

/** The functions that read a declaration. All others make a part of one. */
const READERS = ["arglet", "parse", "compile", "toArgv", "command", "toJsonSchema", "toJson"];

async function loadAll(checkout, condition) {
  const entries = await Promise.all(ENTRIES.map((entry) => loadEntry(checkout, entry, condition)));
  const { default: _, ...api } = Object.assign({}, ...entries);
  return { ...api, jsonOnly: await loadEntry(checkout, "config/json", condition) };
}

/**
 * Every export. `build` is "import", "require", or both, as in "require import": one copy makes the
 * fields, the sources and the `mountable` programs, and the other reads them.
 */
export async function loadApi(checkout, build) {
  const [maker, reader = maker] = await Promise.all(
    build.split(" ").map((condition) => loadAll(checkout, condition)),
  );
  const readers = Object.fromEntries(READERS.map((name) => [name, reader[name]]));
  return { ...maker, ...readers, mountable: maker.command };
}

/** A development dependency of one of this repository's packages, the same for every checkout. */
export const loadTool = (owner, name) =>
  createRequire(new URL(`../../../packages/${owner}/package.json`, import.meta.url))(name);

/** The schema libraries, which are slow to load, for a case that uses them. */
export function librariesFor(input) {
  if (!JSON.stringify(input).includes("fromSchema")) return {};
  return {
    z: loadTool("core", "zod").z,
    type: loadTool("config", "arktype").type,
    v: loadTool("config", "valibot"),
    toStandard: loadTool("config", "@valibot/to-json-schema").toStandardJsonSchema,
  };
}

import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join, resolve } from "node:path";
import {
  DefinitionError,
  type Field,
  type Layer,
  type Source,
  type SourceContext,
  source,
} from "@arglet/core";
import { readJson } from "./formats/json";
import { loadFile, READERS, withIssues } from "./load";
import { FileError } from "./reading/error";
import { readText } from "./reading/text";
import { treeLayer } from "./tree-layer";

/**
 * The user's config file and, above it, the nearest project file or `package.json` key.
 * Neither need exist.
 *
 * @example
 * arglet(defaults, { sources: [discover("app")] }); // ~/.config/app/config.toml, app.config.json, …
 */
export function discover(name: string, options: { cwd?: string } = {}): Source {
  if (!/^[^/\\]+$/.test(name)) throw new DefinitionError("discover", "the name must suit a file");
  const endings = Object.keys(READERS);
  const named = (...stems: string[]): string[] =>
    stems.flatMap((stem) => endings.map((ending) => stem + ending));
  const projectNames = [...named(name, `${name}.config`, `.${name}rc`), `.${name}rc`];

  return source(({ fields, env }) => {
    const filesIn = (folder: string, names: string[]): Layer[] =>
      existing(folder, names).flatMap((path) => loadFile(path, fields, { optional: true }));

    const user = onlyOne(filesIn(join(userFolder(env), name), named("config")));
    for (let folder = resolve(options.cwd ?? "."); ; folder = dirname(folder)) {
      const project = [...filesIn(folder, projectNames), ...packageKey(folder, name, fields)];
      if (project.length || folder === dirname(folder)) return [...user, ...onlyOne(project)];
    }
  });
}

function userFolder(env: SourceContext["env"]): string {
  const home = (): string => env.HOME || homedir();
  if (process.platform === "win32") return env.APPDATA || join(home(), "AppData", "Roaming");
  // The XDG specification says to ignore a relative path.
  const xdg = env.XDG_CONFIG_HOME;
  return xdg && isAbsolute(xdg) ? xdg : join(home(), ".config");
}

/** The paths of those names that a folder has, in any case. */
function existing(folder: string, names: string[]): string[] {
  let found: string[];
  try {
    const wanted = new Set(names.map((name) => name.toLowerCase()));
    found = readdirSync(folder).filter((entry) => wanted.has(entry.toLowerCase()));
  } catch {
    // A folder that cannot be listed may still be entered.
    found = names.filter((name) => existsSync(join(folder, name)));
  }
  return found.sort().map((name) => join(folder, name));
}

function packageKey(folder: string, key: string, fields: readonly Field[]): Layer[] {
  const path = join(folder, "package.json");
  return withIssues(path, () => {
    const text = readText(path);
    // Most have nothing for this program. They need no parser, and their mistakes are not its business.
    if (!text?.includes(JSON.stringify(key))) return [];
    const tree = readJson(text);
    const [entry, second] =
      tree.kind === "table" ? tree.entries.filter((other) => other.key === key) : [];
    if (second) throw new FileError(`${key} is given twice`);
    if (entry && entry.value.kind !== "table") throw new FileError(`${key} must hold an object`);
    return entry ? [treeLayer(path, entry.value, fields)] : [];
  });
}

/** Choosing between two files would leave the other's settings silently unused. */
function onlyOne(layers: Layer[]): Layer[] {
  const [first, second] = layers;
  if (!first || !second) return layers;
  const message = `there is more than one config file: ${layers.map(({ name }) => name).join(" and ")}`;
  return [{ name: first.name, issues: [{ message, hint: "keep one of them" }] }];
}

import { dirname, isAbsolute, join, resolve } from "node:path";
import { DefinitionError, type Layer, type Source, type SourceContext, source } from "@arglet/core";
import { ENDINGS, type Readers } from "../formats/readers";
import { loadFile } from "../layers/load";
import { packageLayers } from "../layers/package-json";
import { checkOptions, type DiscoverOptions } from "../options";
import { expandHome, homeFolder } from "../reading/home";
import { fs } from "../reading/node";
import { isAllowed, variable } from "../reading/permissions";

/** The source behind `discover`. */
export function discoverSource(readers: Readers, name: string, options: DiscoverOptions): Source {
  if (!/^[^/\\]+$/.test(name)) throw new DefinitionError("discover", "the name must suit a file");
  checkOptions("discover", options, Object.keys(readers));
  if (options.expand && !Array.isArray(options.expand)) {
    const reason = "expand must list the variables, since a file that is found may be a stranger's";
    throw new DefinitionError("discover", reason);
  }
  const named = (...stems: string[]): string[] =>
    stems.flatMap((stem) => Object.keys(ENDINGS).map((ending) => stem + ending));
  const projectNames = [...named(name, `${name}.config`, `.${name}rc`), `.${name}rc`];

  return source((context) => {
    const loader = { readers, context, options: { ...options, optional: true } };
    const filesIn = (folder: string, names: string[]): Layer[][] =>
      candidates(folder, names).map((path) => loadFile(path, loader));

    const settings = userFolder(context.env);
    const user = settings ? onlyOne(filesIn(join(settings, name), named("config"))) : [];
    for (const folder of upwardsFrom(expandHome(options.cwd ?? ".", context.env))) {
      const project = onlyOne([
        ...filesIn(folder, projectNames),
        packageLayers(folder, name, loader),
      ]);
      if (project.length) return [...user, ...project];
    }
    return user;
  });
}

function userFolder(env: SourceContext["env"]): string | undefined {
  const inHome = (...names: string[]): string | undefined => {
    const home = homeFolder(env);
    return home && join(home, ...names);
  };
  if (process.platform === "win32") return variable(env, "APPDATA") || inHome("AppData", "Roaming");
  // The XDG specification says to ignore a relative path.
  const xdg = variable(env, "XDG_CONFIG_HOME");
  return xdg && isAbsolute(xdg) ? xdg : inHome(".config");
}

/** A folder and those above it, nearest first. */
function upwardsFrom(start: string): string[] {
  let folder: string;
  try {
    folder = resolve(start);
  } catch {
    // The working folder has been deleted, or may not be known.
    return [];
  }
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...upwardsFrom(parent)];
}

/** The paths to try for those names, which a folder may have in any case. */
function candidates(folder: string, names: string[]): string[] {
  // A folder that cannot be listed may still be entered.
  let found = names;
  try {
    const wanted = new Set(names.map((name) => name.toLowerCase()));
    if (isAllowed({ name: "read", path: folder }))
      found = fs.readdirSync(folder).filter((entry) => wanted.has(entry.toLowerCase()));
  } catch {}
  const paths = found.map((name) => join(folder, name));
  return paths.filter((path) => isAllowed({ name: "read", path })).sort();
}

/** Choosing between two files would leave the other's settings silently unused. */
function onlyOne(files: Layer[][]): Layer[] {
  const layers = files.flatMap((withBases) => withBases.slice(-1));
  const [first, second] = layers;
  if (!first || !second) return files.flat();
  const message = `there is more than one config file: ${layers.map(({ name }) => name).join(" and ")}`;
  return [{ name: first.name, issues: [{ message, hint: "keep one of them" }] }];
}

import {
  DefinitionError,
  type Field,
  type Layer,
  type Source,
  type SourceContext,
  source,
} from "@arglet/core";
import type { Readers } from "../formats/readers";
import { type Loader, layersOf, loadFile, parseText, withIssues } from "../layers/load";
import { checkOptions, type FileOptions } from "../options";
import { expandHome } from "../reading/home";
import { readStandardInput } from "../reading/text";
import { envFileWith, inEnvFiles } from "./file";

const STANDARD_INPUT = "standard input";

/** Tells cli which field names a source's file. It is registered, since cli does not import config. */
const NAMED_BY = Symbol.for("arglet.namedBy");

/** The source behind `fileFrom`. */
export function fileFromSource(readers: Readers, fieldPath: string, options: FileOptions): Source {
  checkOptions("fileFrom", options, Object.keys(readers));
  const made = source((context) => {
    const field = context.fields.find(({ path }) => path === fieldPath);
    if (!field || !["string", "custom"].includes(field.type) || field.kind === "record") {
      throw new DefinitionError(fieldPath, "fileFrom needs a field that holds text");
    }
    const optional = !context.supplied.has(fieldPath) && !inEnvFiles(field.env, context);
    const paths = pathsIn(optional ? field.default : named(field, context));
    const loader = { readers, context, options: { ...options, optional } };
    const layers = paths.flatMap((path) =>
      path === "-" && isDashAnArgument(field, context)
        ? loadStandardInput(loader)
        : loadFile(expandHome(path, context.env), loader),
    );
    return [...layers, watchForOthers(field, paths)];
  });
  return Object.assign(made, { [NAMED_BY]: fieldPath });
}

function named(field: Field, context: SourceContext): unknown {
  const { path, env = "", list, settings } = field;
  if (context.supplied.has(path)) return context.supplied.get(path);
  const text = inEnvFiles(env, context) ?? "";
  // A `filePath` starts at the .env file, which `read` does not know of.
  if (typeof settings.resolve === "function" && !settings.parse && !list)
    return context.read?.(
      path,
      settings.resolve(text as never, envFileWith(env, context)) as string,
    );
  return context.read?.(path, text);
}

/** A variable is inherited by every child process, and must not take the input of each. */
function isDashAnArgument({ path, env }: Field, context: SourceContext): boolean {
  const text = env && context.env[env];
  const inVariable = text ? context.read?.(path, text) : undefined;
  return context.supplied.has(path) && !pathsIn(inVariable).includes("-");
}

function loadStandardInput(loader: Loader): Layer[] {
  const { options, readers } = loader;
  return withIssues(STANDARD_INPUT, () =>
    layersOf(parseText(STANDARD_INPUT, readStandardInput(), options.format, readers), loader),
  );
}

function pathsIn(value: unknown): (string | URL)[] {
  return [value].flat().filter(Boolean) as (string | URL)[];
}

/** Any other source sets the field too late, which would leave a file named and never read. */
function watchForOthers(field: Field, followed: (string | URL)[]): Layer {
  return {
    name: field.path,
    review(settled) {
      const { value, layer } = settled.get(field.path) ?? {};
      const isFollowed = (path: string | URL): boolean => followed.map(String).includes(`${path}`);
      if (pathsIn(value).every(isFollowed)) return [];
      const message = `${field.path} in ${layer} names a file, but is not followed`;
      const hint = `name it with ${field.name}${field.env ? ` or ${field.env}` : ""}`;
      return [{ message, hint, path: field.path }];
    },
  };
}

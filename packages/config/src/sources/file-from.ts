import {
  DefinitionError,
  type Field,
  type Layer,
  type Source,
  type SourceContext,
  source,
} from "@arglet/core";
import type { InternalContext, Preview } from "@arglet/core/internal";
import type { Readers } from "../formats/readers";
import { type Loader, loadDocument, loadFile, parseText, withIssues } from "../layers/load";
import { checkOptions, type FileOptions } from "../options";
import { expandHome } from "../reading/home";
import { readStandardInput } from "../reading/text";
import { envFileLayers, envFileWith, inEnvFiles } from "./file";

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
    const internal = context as InternalContext;
    const isGiven = context.supplied.has(fieldPath) || !!inEnvFiles(field.env, context);
    const given = isGiven ? pathsIn(named(field, context)) : [];
    const needsPreview = field.list ? isGiven || field.derived : !isGiven && field.derived;
    const preview = needsPreview ? internal.preview(fieldPath, envFileLayers(context)) : undefined;
    const defaults = pathsIn((preview ?? field).default);
    const paths = preview ? pathsIn(preview.value) : isGiven ? given : defaults;

    const layers = paths.flatMap((path) => {
      const optional = includes(defaults, path) && !includes(given, path);
      const loader = { readers, context, options: { ...options, optional } };
      return path === "-" && !optional && isDashAnArgument(field, context)
        ? loadStandardInput(loader)
        : loadFile(expandHome(path, context.env), loader);
    });
    return [...layers, watchForOthers(field, paths, preview, internal)];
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
    loadDocument(parseText(STANDARD_INPUT, readStandardInput(), options.format, readers), loader),
  );
}

function pathsIn(value: unknown): (string | URL)[] {
  return [value].flat().filter(Boolean) as (string | URL)[];
}

function includes(paths: readonly (string | URL)[], path: string | URL): boolean {
  return paths.some((other) => `${other}` === `${path}`);
}

/**
 * Any other source may be a stranger's file, so it cannot choose what is loaded: neither through the
 * field, nor through a value that its getter reads. That leaves a file named and never read.
 */
function watchForOthers(
  field: Field,
  followed: (string | URL)[],
  preview: Preview | undefined,
  context: InternalContext,
): Layer {
  const { path } = field;
  const isFollowed = (value: unknown): boolean =>
    pathsIn(value).every((file) => includes(followed, file));
  const hint = `name it with ${field.name}${field.env ? ` or ${field.env}` : ""}`;
  return {
    name: path,
    review(settled) {
      const own = settled.get(path);
      if (own) {
        const message = `${path} in ${own.layer} names a file, but is not followed`;
        return isFollowed(own.value) ? [] : [{ message, hint, path }];
      }
      if (preview) {
        const envFiles = envFileLayers(context).map(({ name }) => name);
        const causes = preview.inputs.flatMap((input) => {
          const layer = settled.get(input)?.layer;
          return layer && !envFiles.includes(layer) ? `${input} in ${layer}` : [];
        });
        const cause = causes.join(" or ") || "another source";
        const message = `${cause} makes ${path} name a file that is not followed`;
        context.reviewFinal(path, (value) => (isFollowed(value) ? [] : [{ message, hint, path }]));
      }
      return [];
    },
  };
}

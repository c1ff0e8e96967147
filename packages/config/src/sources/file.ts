import { type Layer, type Source, type SourceContext, source } from "@arglet/core";
import { type EnvFile, markAsEnvFile, openEnvFiles } from "../expansion/env-files";
import { Expander } from "../expansion/expander";
import { findExpanded } from "../expansion/variables";
import type { Variable } from "../formats/env";
import { formatOf, type Readers } from "../formats/readers";
import { loadFile } from "../layers/load";
import { checkOptions, type NamedFileOptions } from "../options";
import { expandHome } from "../reading/home";

/** The source behind `file` and `envFile`. The author gave the name, so `format` beats its ending. */
export function fileSource(
  readers: Readers,
  path: string | URL,
  options: NamedFileOptions,
): Source {
  checkOptions("file", options, Object.keys(readers));
  const load = (context: SourceContext, using: Readers): Layer[] =>
    loadFile(expandHome(path, context.env), { readers: using, options, context }, options.format);
  const readEnv = (options.format ?? formatOf(String(path))) === "env" && readers.env;
  if (!readEnv) return source((context) => load(context, readers));

  // Once in each parse, however often it is asked for: a pipe cannot be read again.
  const opened = new WeakMap<SourceContext, EnvFile>();
  const open = (context: SourceContext): EnvFile => {
    const known = opened.get(context);
    if (known) return known;
    const expander = new Expander(options.expand, context);
    /** For each name, the lines of the highest document that has it: the file itself, or a base. */
    const documents = new Map<string, Variable[]>();
    const lines = new Set<Variable>();
    const file: EnvFile = {
      layers: [],
      has: (line) => lines.has(line),
      find: (name) => findExpanded(name, documents.get(name) ?? [], expander),
    };
    // Two files may use each other's lines, so these are kept before any of them is expanded.
    const readAndKeep = (text: string): Variable[] => {
      const document = readEnv(text);
      for (const line of document) {
        lines.add(line);
        if (!documents.has(line.name)) documents.set(line.name, document);
      }
      return document;
    };
    opened.set(context, file);
    file.layers = load(context, { ...readers, env: readAndKeep });
    return file;
  };
  return markAsEnvFile(
    source((context) => open(context).layers),
    open,
  );
}

/** What the .env files give for a variable that the parse reads. */
export function inEnvFiles(name: string | undefined, context: SourceContext): string | undefined {
  return name ? envFileWith(name, context)?.env?.[name] : undefined;
}

/** The highest .env file that sets a variable. */
export function envFileWith(
  name: string,
  context: SourceContext,
  sources = context.sources,
): Layer | undefined {
  return openEnvFiles(context, sources)
    .flatMap(({ layers }) => layers.toReversed())
    .find(({ env }) => env?.[name]);
}

/** The layers of the .env files that the program itself names, lowest first. */
export function envFileLayers(context: SourceContext): Layer[] {
  return openEnvFiles(context)
    .toReversed()
    .flatMap(({ layers }) => layers);
}

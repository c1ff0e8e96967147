import { type Layer, type Source, type SourceContext, source } from "@arglet/core";
import { formatOf, type Readers } from "../formats/readers";
import { loadFile } from "../layers/load";
import { checkOptions, type NamedFileOptions } from "../options";
import { expandHome } from "../reading/home";

const envFiles = new WeakMap<Source, (context: SourceContext) => Layer[]>();

/** The source behind `file` and `envFile`. The author gave the name, so `format` beats its ending. */
export function fileSource(
  readers: Readers,
  path: string | URL,
  options: NamedFileOptions,
): Source {
  checkOptions("file", options, Object.keys(readers));
  // Once in each parse, however often it is asked for: a pipe cannot be read again.
  const loaded = new WeakMap<SourceContext, Layer[]>();
  const load = (context: SourceContext): Layer[] => {
    const layers =
      loaded.get(context) ??
      loadFile(expandHome(path, context.env), { readers, options, context }, options.format);
    loaded.set(context, layers);
    return layers;
  };
  const made = source(load);
  if ((options.format ?? formatOf(String(path))) === "env") envFiles.set(made, load);
  return made;
}

/** A .env file stands in for the environment, so it counts wherever it is among the sources. */
export function inEnvFiles(name: string | undefined, context: SourceContext): string | undefined {
  return name ? envFileWith(name, context)?.env?.[name] : undefined;
}

/** The highest .env file that sets a variable. */
export function envFileWith(name: string, context: SourceContext): Layer | undefined {
  return (context.sources ?? [])
    .flatMap((other) => envFiles.get(other)?.(context) ?? [])
    .findLast(({ env }) => env?.[name]);
}

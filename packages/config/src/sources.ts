import { type Layer, type Source, type SourceContext, source } from "@arglet/core";
import { isEnvName, type LoadOptions, loadFile } from "./load";
import { expandHome } from "./reading/home";

const envFiles = new WeakMap<Source, (context: SourceContext) => Layer[]>();

/**
 * A JSON, YAML, TOML or .env file, told apart by its name. It must exist, unless it is `optional`.
 *
 * @example
 * arglet(defaults, { sources: [file("app.yaml", { optional: true })] });
 */
export function file(path: string | URL, options: { optional?: boolean } = {}): Source {
  return fileSource(path, { optional: options.optional, env: isEnvName(String(path)) });
}

/**
 * A .env file, read under the same names as the environment. Other names in it are ignored.
 * It may be missing, as it usually is in production, unless `optional` is `false`.
 */
export function envFile(path: string | URL, options: { optional?: boolean } = {}): Source {
  const { optional = true } = options;
  return fileSource(path, { optional, env: true });
}

/** The layers of a parse's .env files, lowest first, whether or not their turn has come. */
export function envFileLayers(context: SourceContext): Layer[] {
  return (context.sources ?? []).flatMap((other) => envFiles.get(other)?.(context) ?? []);
}

function fileSource(path: string | URL, options: LoadOptions): Source {
  // Once in each parse, however often it is asked for: a pipe cannot be read again.
  const loaded = new WeakMap<SourceContext, Layer[]>();
  const load = (context: SourceContext): Layer[] => {
    const layers = loaded.get(context) ?? loadFile(expandHome(path, context.env), context, options);
    loaded.set(context, layers);
    return layers;
  };
  const made = source(load);
  if (options.env) envFiles.set(made, load);
  return made;
}

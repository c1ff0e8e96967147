// The .env files that a program names. They stand in for the environment, wherever they are among the sources.
import type { Layer, Source, SourceContext } from "@arglet/core";
import type { Variable } from "../formats/env";

/** In the registry, since the package has several entries and a program may load more than one. */
const OPEN: unique symbol = Symbol.for("arglet.envFile");

/** A .env file and its bases, in one parse. */
export interface EnvFile {
  /** Empty while the file is still being loaded. */
  layers: Layer[];
  has(line: Variable): boolean;
  /** The last line with this name, expanded. */
  find(name: string): Variable | undefined;
}

type Open = (context: SourceContext) => EnvFile;

/** Only for a file that the program's author named. One that was found may be a stranger's. */
export function markAsEnvFile(source: Source, open: Open): Source {
  return Object.assign(source, { [OPEN]: open });
}

/** The .env files among these sources, the highest first. */
export function openEnvFiles(context: SourceContext, sources = context.sources ?? []): EnvFile[] {
  return sources
    .toReversed()
    .flatMap((source) => (source as { [OPEN]?: Open })[OPEN]?.(context) ?? []);
}

/**
 * The line of the highest .env file that sets a name. If a line of a .env file is `asking`, its own
 * file is left out. For its own name, as in `A=${A}:b`, so are the files above it.
 */
export function findInEnvFiles(
  name: string,
  context: SourceContext,
  asking?: Variable,
): Variable | undefined {
  const files = openEnvFiles(context);
  const own = asking ? files.findIndex((file) => file.has(asking)) : -1;
  const others = files.filter((_file, index) =>
    asking?.name === name ? index > own : index !== own,
  );
  let empty: Variable | undefined;
  for (const file of others) {
    const line = file.find(name);
    if (line?.value || line?.error) return line;
    empty ??= line;
  }
  return empty;
}

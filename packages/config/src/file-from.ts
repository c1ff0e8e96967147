import {
  DefinitionError,
  type Field,
  type Layer,
  type Source,
  type SourceContext,
  source,
} from "@arglet/core";
import { loadFile } from "./load";
import { expandHome } from "./reading/home";
import { envFileLayers } from "./sources";

/**
 * The file, or the files, that a field names. One that the user names, by a flag, a variable or a
 * .env file, must exist; the field's default need not.
 *
 * @example
 * arglet({ config: "app.json", port: 3000 }, { sources: [fileFrom("config")] });
 */
export function fileFrom(fieldPath: string): Source {
  return source((context) => {
    const field = context.fields.find(({ path }) => path === fieldPath);
    if (!field || !["string", "custom"].includes(field.type) || field.kind === "record") {
      throw new DefinitionError(fieldPath, "fileFrom needs a field that holds text");
    }
    const optional = !context.supplied.has(fieldPath) && !inEnvFiles(field, context);
    const paths = pathsIn(optional ? field.default : named(field, context));
    const layers = paths.flatMap((path) =>
      loadFile(expandHome(path, context.env), context, { optional }),
    );
    return [...layers, watchForOthers(field, paths)];
  });
}

function named(field: Field, context: SourceContext): unknown {
  const { path } = field;
  if (context.supplied.has(path)) return context.supplied.get(path);
  return context.read?.(path, inEnvFiles(field, context) ?? "");
}

/** A .env file stands in for the environment, so it counts wherever it is among the sources. */
function inEnvFiles({ env: name }: Field, context: SourceContext): string | undefined {
  const layers = name ? envFileLayers(context) : [];
  return layers
    .map(({ env }) => env?.[name as string])
    .filter(Boolean)
    .at(-1);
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

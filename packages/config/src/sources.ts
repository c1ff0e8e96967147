import { fileURLToPath } from "node:url";
import { DefinitionError, type Source, source } from "@arglet/core";
import { loadFile } from "./load";

/**
 * A JSON, YAML, TOML or .env file, told apart by its name. It must exist, unless it is `optional`.
 *
 * @example
 * arglet(defaults, { sources: [file("app.yaml", { optional: true })] });
 */
export function file(path: string | URL, options: { optional?: boolean } = {}): Source {
  return source(({ fields }) => loadFile(toPath(path), fields, { optional: options.optional }));
}

/**
 * A .env file, read under the same names as the environment. Other names in it are ignored.
 * It may be missing, as it usually is in production, unless `optional` is `false`.
 */
export function envFile(path: string | URL, options: { optional?: boolean } = {}): Source {
  const { optional = true } = options;
  return source(({ fields }) => loadFile(toPath(path), fields, { optional, env: true }));
}

/**
 * The file, or the files, that a field names. One that the user names must exist; the field's
 * default need not.
 *
 * @example
 * arglet({ config: "app.json", port: 3000 }, { sources: [fileFrom("config")] });
 */
export function fileFrom(fieldPath: string): Source {
  return source(({ fields, supplied }) => {
    const field = fields.find(({ path }) => path === fieldPath);
    if (!field || !["string", "custom"].includes(field.type) || field.kind === "record") {
      throw new DefinitionError(fieldPath, "fileFrom needs a field that holds text");
    }
    const optional = !supplied.has(fieldPath);
    const paths = [optional ? field.default : supplied.get(fieldPath)].flat().filter(Boolean);
    return paths.flatMap((path) => loadFile(toPath(path as string | URL), fields, { optional }));
  });
}

function toPath(path: string | URL): string {
  return typeof path === "string" ? path : fileURLToPath(path);
}

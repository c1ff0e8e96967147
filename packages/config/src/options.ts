import { DefinitionError } from "@arglet/core";

export type Format = "json" | "yaml" | "toml" | "env";

/** What every file source takes. */
export interface FileOptions {
  /** The format of a file whose name does not tell, such as `app.conf` or a pipe. */
  format?: Format | undefined;
  /** Follow a top-level `extends`, which names the files that lie beneath this one. */
  extends?: boolean | undefined;
  /**
   * Replace `${NAME}` and `${NAME:-fallback}` in values: for any variable, or only for those listed.
   * `false` keeps such text without a warning.
   */
  expand?: boolean | readonly string[] | undefined;
}

export interface NamedFileOptions extends FileOptions {
  /** Whether the file may be missing. */
  optional?: boolean | undefined;
}

export interface DiscoverOptions extends FileOptions {
  /** Where the search starts, in place of the working folder. */
  cwd?: string | undefined;
  /** The variables that `${NAME}` may read. They must be listed, since a file that is found may be a stranger's. */
  expand?: false | readonly string[] | undefined;
}

/** `owner` is the source that was given them, and `formats` are those that it can read. */
export function checkOptions(owner: string, options: FileOptions, formats: string[]): void {
  const { format, expand = false } = options;
  if (format !== undefined && !formats.includes(format))
    throw new DefinitionError(owner, `format must be one of ${formats.join(", ")}`);
  const isList = Array.isArray(expand) && expand.every((name) => typeof name === "string");
  if (typeof expand !== "boolean" && !isList)
    throw new DefinitionError(owner, "expand must be true, false or a list of names");
}

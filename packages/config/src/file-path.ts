import { resolve } from "node:path";
import {
  type Declared,
  DefinitionError,
  type Marked,
  type Option,
  option,
  type WithSchema,
} from "@arglet/core";
import { relativeBase } from "./reading/folder";
import { expandHome } from "./reading/home";
import { builtin, fs } from "./reading/node";

/** A scheme has two letters or more, since `C://a` is a path. */
const URL_START = /^(?:file:\/|[a-z][a-z\d+.-]+:\/\/)/i;

type Kind = "file" | "directory";
type Path = string | null | undefined;

/** Keeps the place where a field is used from deciding its type. */
type Given<T> = [T][T extends unknown ? 0 : never];

type PathSettings<Required extends boolean, Output> = Omit<
  NonNullable<
    Parameters<typeof option<StringConstructor, never, never, never, Required, Output>>[1]
  >,
  "default" | "parse" | "choices" | "resolve"
> & {
  /** What must be there. A pipe or a device counts as a file. */
  exists?: Kind | undefined;
};

/** The branch that is never taken infers a default's `undefined`, which an optional property loses. */
type Defaulted<Default> = {
  /** The path when none is given. */
  default?: Default;
} & ([Default] extends [never]
  ? unknown
  : [Default] extends [never]
    ? { default: Default }
    : unknown);

type PathField<Default, Required extends boolean, Output> = Checked<
  [Given<Required>] extends [true]
    ? Marked<Option<string>, "required">
    : Option<string | Extract<Given<Default>, null | undefined>>,
  Given<Output>
>;

type Checked<F extends Declared, Output> = [Output] extends [never] ? F : WithSchema<F, Output>;

/**
 * An absolute path. A relative one starts at the file that gave it, or else at the working folder.
 * `~` is the home folder, a `file:` URL is its path, and `-` stays `-`.
 *
 * @example
 * arglet({ out: filePath("dist"), key: filePath({ exists: "file" }) });
 */
export function filePath<Default extends Path, Required extends boolean = false, Output = never>(
  value: Default,
  settings?: PathSettings<Required, Output>,
): PathField<Default, Required, Output>;
export function filePath<
  Default extends Path = undefined,
  Required extends boolean = false,
  Output = never,
>(
  settings?: PathSettings<Required, Output> & Defaulted<Default>,
): PathField<Default, Required, Output>;
export function filePath(first?: Path | object, second?: object): unknown {
  const given =
    first && typeof first === "object"
      ? first
      : { ...(first !== undefined && { default: first }), ...second };
  const { exists, ...settings } = given as { exists?: Kind; secret?: boolean };
  if (exists !== undefined && exists !== "file" && exists !== "directory")
    throw new DefinitionError("filePath", '"exists" must be "file" or "directory"');

  return option(String, {
    complete: exists ?? "file",
    ...settings,
    resolve(text, layer) {
      if (text === "-") return text;
      // A layer's value may yet be overridden, so it is checked when it comes by again, as the final value.
      if (URL_START.test(text) && layer) return text;
      const local = URL_START.test(text) ? urlToPath(text) : expandHome(text, process.env);
      // Empty text names nothing. Taken for the working folder, it could have that overwritten.
      const path = local && resolve(relativeBase(layer), local);
      const problem = exists && !layer && checkExists(path, exists);
      if (problem) throw new Error(settings.secret || !path ? problem : `${problem}: ${path}`);
      return path;
    },
  });
}

function urlToPath(text: string): string {
  if (!/^file:/i.test(text)) throw new Error("it is a URL; give the path of a local file");
  if (/[?#]/.test(text)) throw new Error("a path has no ? or # part; write %3F or %23 in a name");
  try {
    return builtin("node:url").fileURLToPath(text);
  } catch {
    throw new Error("the URL names no local file; write file:/// before an absolute path");
  }
}

function checkExists(path: string, wanted: Kind): string | undefined {
  try {
    const found = fs.statSync(path).isDirectory() ? "directory" : "file";
    return found === wanted ? undefined : `it is a ${found}, not a ${wanted}`;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const isMissing = code === "ENOENT" || code === "ENOTDIR";
    return isMissing ? `there is no such ${wanted}` : `it cannot be reached (${code})`;
  }
}

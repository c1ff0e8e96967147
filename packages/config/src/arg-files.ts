import { ArgletError, parse, source } from "@arglet/core";
import { readWords, type Word } from "./formats/words";
import { FileError } from "./reading/error";
import { folderOf, pathFrom } from "./reading/folder";
import { expandHome } from "./reading/home";
import { readText, realPath } from "./reading/text";

const MAX_NESTING = 16;
/** Files that name each other many times over grow without end, so reading one again has a budget. */
const MAX_REREAD = 2 ** 20;
const COST_OF_OPENING = 256;

/**
 * Replaces each `@file` before `--` by that file's words. `@@scope/x` is a literal `@scope/x`.
 *
 * @example
 * arglet(defaults, expandArgFiles(process.argv.slice(2)));
 * @throws {ArgletError} for a file that is missing, unreadable or includes itself.
 */
export function expandArgFiles(argv: readonly string[]): string[] {
  const expanded: string[] = [];
  const seen = new Set<string>();
  let reread = 0;
  let isAfterDashes = false;

  const open = (path: string, parents: string[]): [real: string, words: Word[]] => {
    const text = readText(path);
    if (text === undefined)
      throw new FileError("there is no such file", "write @@ for a word that starts with @");
    const real = realPath(path);
    if (parents.includes(real)) throw new FileError("it includes itself");
    if (parents.length >= MAX_NESTING)
      throw new FileError(`@file nests deeper than the limit of ${MAX_NESTING}`);
    if (seen.has(real)) reread += text.length + COST_OF_OPENING;
    if (reread > MAX_REREAD)
      throw new FileError("files included again add more than the limit of 1 MiB");
    seen.add(real);
    return [real, readWords(text)];
  };

  const expand = (words: Word[], folder: string, parents: string[]): void => {
    for (const { text, isQuoted } of words) {
      if (text === "--") isAfterDashes = true;
      if (isAfterDashes || isQuoted || text[0] !== "@" || text === "@") expanded.push(text);
      else if (text[1] === "@") expanded.push(text.slice(1));
      else {
        const path = pathFrom(folder, expandHome(text.slice(1), process.env));
        try {
          const [real, inner] = open(path, parents);
          expand(inner, folderOf(path), [...parents, real]);
        } catch (error) {
          throw error instanceof FileError ? toArgletError(error, path) : error;
        }
      }
    }
  };
  expand(
    argv.map((text) => ({ text, isQuoted: false })),
    "",
    [],
  );
  return expanded;
}

/** Reported through a source, so that it is worded and escaped like any other file's issue. */
function toArgletError(error: FileError, name: string): ArgletError {
  const sources = [source(() => ({ name, issues: [error.describe(name)] }))];
  return new ArgletError(parse({}, [], { sources }).issues);
}

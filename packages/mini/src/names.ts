// Finds the field that a flag names. `@arglet/path` knows the spellings of a name.
import { fold, kebabCase } from "@arglet/path";
import { refuseArgument } from "./errors";
import { type Field, findExact } from "./fields";

/** `no` as a word of its own, first in a name or after a dot: `no-watch`, `noWatch`, `server.no-tls`. */
const NEGATION = /(?<![^.])(?:[Nn][Oo][-_.]|[Nn]o(?=[A-Z]))/;
/** The end of a name that aims inside a list: `tags.0`, or `tags.-` as some tools write it. */
const INDEX = /\.(\d+|[-_]*)$/;

/** The fields that a long flag may name, and whether it negates them. A declared `noCache` comes first. */
export function findLong(fields: Field[], name: string): { found: Field[]; isNegated: boolean } {
  const found = findSpellings(fields, name);
  const isNegated = !found[0];
  return {
    found: isNegated ? findSpellings(fields, name.replace(NEGATION, "")) : found,
    isNegated,
  };
}

/** The exact path wins, then its kebab-case, then any spelling. */
function findSpellings(fields: Field[], name: string): Field[] {
  const exact = findExact(fields, name);
  if (exact) return [exact];

  const found = findFolded(fields, name);
  if (INDEX.test(name)) {
    const lists = found[0] ? found : findFolded(fields, name.replace(INDEX, ""));
    if (lists.some(({ isList }) => isList)) refuseArgument(`--${name} needs @arglet/core`);
  }
  const kebab = found.filter(({ path }) => found[1] && kebabCase(path) === name);
  return kebab[0] ? kebab : found;
}

function findFolded(fields: Field[], name: string): Field[] {
  const folded = fold(name);
  // Folding is the slow part, and it only makes a path shorter.
  return fields.filter(({ path }) => path.length >= folded.length && fold(path) === folded);
}

/** The error for a flag that names a group, a function or an instance. */
export function refuseFlag(fields: Field[], { group, key }: Field, flag: string): never {
  const flagsIn = (value: unknown): string[] =>
    fields
      .filter((member) => member.group === value)
      .flatMap((member) =>
        member.type ? `--${kebabCase(member.path)}` : flagsIn(member.group[member.key]),
      );
  const members = flagsIn(group[key]).join(", ");
  refuseArgument(`${flag} ${members ? `is a group: use ${members}` : "cannot be set"}`);
}

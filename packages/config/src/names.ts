import { fold, kebabCase } from "@arglet/path";

/** Finds names as flags are found: the exact one, then its kebab-case, then any spelling. */
export function spellings(names: Iterable<string>): (written: string, prefix?: string) => string[] {
  const folded = new Map<string, string[]>();
  for (const name of new Set(names))
    folded.set(fold(name), [...(folded.get(fold(name)) ?? []), name]);

  return (written, prefix = "") => {
    const fits = (folded.get(fold(prefix + written)) ?? []).filter((name) =>
      name.startsWith(prefix),
    );
    if (fits.includes(prefix + written)) return [prefix + written];
    const kebab = fits.filter((name) => kebabCase(name.slice(prefix.length)) === written);
    return kebab.length ? kebab : fits;
  };
}

/** A key from a file, short enough for a message. Core escapes it. */
export function shorten(key: string): string {
  return key.length > 60 ? `${key.slice(0, 60)}…` : key;
}

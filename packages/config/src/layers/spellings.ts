import { fold, kebabCase } from "@arglet/path";

/** Finds variables as flags are found: the exact name, then its kebab-case, then any spelling. */
export function spellings(names: Iterable<string>): (written: string) => string[] {
  const folded = new Map<string, string[]>();
  for (const name of names) folded.set(fold(name), [...(folded.get(fold(name)) ?? []), name]);

  return (written) => {
    const fits = folded.get(fold(written)) ?? [];
    if (fits.includes(written)) return [written];
    const kebab = fits.filter((name) => kebabCase(name) === written);
    return kebab.length ? kebab : fits;
  };
}

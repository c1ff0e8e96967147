import type { Field } from "@arglet/core";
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

/** Whether `written` is near enough to a path to be a slip: an edit in three letters, up to two. */
export function isSlipFor(written: string, path: string): boolean {
  const key = fold(path.slice(path.lastIndexOf(".") + 1));
  return isWithin(fold(written), fold(path), Math.min(2, Math.floor(key.length / 3)));
}

/** An edit changes, drops or adds a letter, or swaps two. */
function isWithin(a: string, b: string, edits: number): boolean {
  if (!edits || a === b) return a === b;
  let at = 0;
  while (a[at] === b[at]) at++;
  const skip = (inA: number, inB: number): boolean =>
    isWithin(a.slice(at + inA), b.slice(at + inB), edits - 1);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at];
  return skip(1, 1) || skip(1, 0) || skip(0, 1) || (swapped && skip(2, 2));
}

/** The variable that names a secret's file, unless another field declares it as its own. */
export function pointerOf({ env, settings }: Field, fields: readonly Field[]): string | undefined {
  const name = `${env}_FILE`;
  return env && settings.secret && !fields.some((other) => other.env === name) ? name : undefined;
}

/** A key from a file, short enough for a message. Core escapes it. */
export function shorten(key: string): string {
  return key.length > 60 ? `${key.slice(0, 60)}…` : key;
}

import { fold } from "@arglet/path";
import { cellOf } from "../cells";
import type { Flag, Run } from "../model";
import type { Problem } from "../types/issue";

export type Named = Pick<Flag, "name" | "field">;

/** Each suggestion looks at every field, and nobody reads past this many mistakes. */
export const MOST_SUGGESTIONS = 20;

/**
 * The flag or the key that an unknown name was probably meant to be. The candidates are listed only
 * while suggestions last, or many mistakes among many fields would take minutes.
 */
export function meant(run: Run, typed: string, candidates: () => Named[]): Named | undefined {
  if (run.issues.length + run.warnings.length >= MOST_SUGGESTIONS) return undefined;
  const found = closest(typed, candidates(), ({ name, field }) => (field.hidden ? "" : name));
  // One mistake gives one issue: the field that was meant is not also missing.
  if (found && run.schema.strict) cellOf(run, found.field).failed = true;
  return found;
}

export function didYouMean(suggestion: string | undefined): Partial<Problem> {
  return { hint: suggestion && "did you mean {suggestion}?", suggestion };
}

/** The candidate that `typed` is a typo for, if one is close. One with no name is passed over. */
export function closest<T>(
  typed: string,
  candidates: readonly T[],
  nameOf: (candidate: T) => string = String,
): T | undefined {
  const word = fold(typed);
  for (let edits = 0; edits < 3; edits++) {
    const found = candidates.find((candidate) => {
      const name = fold(nameOf(candidate));
      // Every three letters of a name allow one edit.
      return name && edits * 3 <= name.length && isWithin(word, name, edits);
    });
    if (found) return found;
  }
  return undefined;
}

/** Whether that many changed, dropped, added or swapped letters turn `a` into `b`. */
function isWithin(a: string, b: string, edits: number): boolean {
  if (!edits || a === b) return a === b;
  let at = 0;
  while (a[at] === b[at]) at++;
  const skip = (inA: number, inB: number): boolean =>
    isWithin(a.slice(at + inA), b.slice(at + inB), edits - 1);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at];
  return skip(1, 1) || skip(1, 0) || skip(0, 1) || (swapped && skip(2, 2));
}

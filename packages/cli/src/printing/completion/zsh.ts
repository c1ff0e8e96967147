// Zsh lists what a script gives it. Its own `_describe` pairs flags by their descriptions, which
// misses those that have none and joins those that only share one. So the program lays the list out.
import widthOf from "fast-string-width";
import { padding } from "../terminal/wrap";
import type { Candidate } from "./candidates";

/**
 * Each candidate, with a tab and its row of the list. The flags of one field share a row, which
 * only one of them brings. Bare values have no tab, and zsh puts them in columns.
 */
export function layOutList(candidates: readonly Candidate[]): string[] {
  const groups = new Map<unknown, Candidate[]>();
  for (const candidate of candidates) {
    const key = candidate.group ?? candidate;
    groups.set(key, [...(groups.get(key) ?? []), candidate]);
  }
  const rows = [...groups.values()];
  if (rows.every((row) => row.length === 1 && !row[0]?.describe))
    return candidates.map(({ value }) => value);

  const hasShort = candidates.some(({ value, group }) => group && /^-[^-]/.test(value));
  const termOf = (row: Candidate[]): string => {
    const term = row.map(({ value }) => value).join(", ");
    return hasShort && term.startsWith("--") ? `    ${term}` : term;
  };
  const column = rows.reduce((most, row) => Math.max(most, widthOf(termOf(row))), 0);
  return rows.flatMap((row) => {
    // Zsh sorts the rows by the candidates that bring them.
    const main = row.find(({ value }) => value.startsWith("--")) ?? (row[0] as Candidate);
    const term = termOf(row);
    const label = main.describe ? `${term}${padding(term, column)}  -- ${main.describe}` : term;
    return row.map((one) => `${one.value}\t${one === main ? label : ""}`);
  });
}

// Finds the listed differences that account for a line. A difference has one or more of these rules:
//
//   cure     names the field that gets the setting in the guide's last column.
//   rewrite  gives the line that the user writes instead. Arglet must read it as the library read the old one.
//   readsAs  gives the line that Arglet takes this one for. The library must read that as Arglet read this.
//   result   changes one of the library's values to what Arglet gives.
//   refusal  recognises the error, where one side refuses the line and so has no values to compare.
//
// So a difference excuses only its own word. Whatever else the line holds must still read the same.
import { isDeepStrictEqual } from "node:util";
import { compile } from "@arglet/core";
import { declare } from "./arglet";
import { codeIn, evaluate } from "./guide";
import { placesIn } from "./places";

const MOST_ATTEMPTS = 2000;

/** Two refusals count as the same reading. */
export const isSame = (old, now) => isDeepStrictEqual(old.values, now.values);

/** Each attempt that is one application of a difference away from this one. */
function* nextAttempts(attempt, differences, program) {
  const { fields } = compile(declare(program.rows));
  const oldPlaces = placesIn(attempt.old, fields, program);
  const places = placesIn(attempt.now, fields, program);
  for (const { line, advice, cure, rewrite, readsAs, result } of differences) {
    const next = { ...attempt, lines: [...attempt.lines, line] };
    for (const place of places) {
      const key = cure?.(place);
      if (key) {
        const settings = { ...attempt.cures[key], ...evaluate(`{ ${codeIn(advice)} }`) };
        yield { ...next, cures: { ...attempt.cures, [key]: settings } };
      }
      const now = rewrite?.(place);
      if (now) yield { ...next, now };
    }
    for (const place of oldPlaces) {
      const old = readsAs?.(place);
      if (old) yield { ...next, old };
    }
    if (result && !attempt.results.includes(line))
      yield { ...next, results: [...attempt.results, line] };
  }
}

function readOld(library, program, { old, results }) {
  const reading = library.read({ program, ...old });
  for (const line of reading.values ? results : []) {
    for (const [key, value] of Object.entries(reading.values)) {
      reading.values[key] = library.differences[line].result(value, key);
    }
  }
  return reading;
}

/** The lines that name the fewest differences needed: none if the two agree, `undefined` if the guide is silent. */
export async function explain(library, guide, { program, argv, env }) {
  const differences = guide.differences.map(({ line, cure: advice }) => ({
    line,
    advice,
    ...library.differences[line],
  }));
  const options = { ...evaluate(guide.options), ...library.options };
  const queue = [{ old: { argv, env }, now: { argv, env }, cures: {}, results: [], lines: [] }];
  const seen = new Set();
  for (const attempt of queue) {
    const { lines, ...state } = attempt;
    if (seen.size === seen.add(JSON.stringify(state)).size) continue;
    if (seen.size > MOST_ATTEMPTS) break;

    const old = readOld(library, program, attempt);
    const now = await library.readWithArglet({
      program,
      ...attempt.now,
      options,
      cures: attempt.cures,
    });
    if (isSame(old, now)) return lines;
    if (!old.values || !now.values) {
      const { fields } = compile(declare(program.rows));
      const places = placesIn(old.values ? attempt.now : attempt.old, fields, program);
      const [issue] = now.issues ?? [];
      const found = differences.find(({ refusal }) =>
        places.some((place) => refusal?.({ ...place, error: old.error ?? "", issue })),
      );
      if (found) return [...lines, found.line];
    }
    queue.push(...nextAttempts(attempt, differences, program));
  }
}

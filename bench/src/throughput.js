import { deepStrictEqual } from "node:assert";
import { printTable, timeInTurns } from "./measure.js";

/**
 * @typedef {object} Workload
 * @property {string} title
 * @property {string[]} argv
 * @property {unknown} expected
 * @property {Record<string, Contender>} contenders Arglet's names start with "arglet".
 *
 * @typedef {object} Contender
 * @property {(argv: string[]) => any} parse What is timed.
 * @property {(result: any) => unknown} [reshape] Brings the result to the expected form, untimed.
 */

/** @param {Workload} workload */
export function measureThroughput({ title, argv, expected, contenders }) {
  const entries = Object.entries(contenders);
  for (const [name, { parse, reshape }] of entries) {
    const result = parse([...argv]);
    deepStrictEqual(structuredClone(reshape ? reshape(result) : result), expected, name);
  }
  // Each gets a copy of the arguments, since some parsers change theirs.
  const times = timeInTurns(
    entries.map(
      ([, { parse }]) =>
        () =>
          parse(argv.slice()),
    ),
  );
  const results = entries.map(([name], index) => ({ name, time: times[index] ?? Number.NaN }));
  const peers = results.filter(({ name }) => !name.startsWith("arglet"));
  const best = Math.min(...peers.map(({ time }) => time));
  printTable(
    title,
    ["Parser", "µs a call", "Speed against the fastest peer"],
    results
      .sort((a, b) => a.time - b.time)
      .map(({ name, time }) => [name, (time / 1000).toFixed(2), `${(best / time).toFixed(2)}×`]),
  );
}

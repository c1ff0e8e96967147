import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { median } from "./measure.js";

const ROUNDS = 101;
const FOLDER = new URL("../dist/", import.meta.url);

/**
 * The median milliseconds of each program, quickest first. Each is timed from inside a fresh process,
 * so Node's own start is left out. They take turns, so that the machine's other work falls on all alike.
 * @param {string} workload Names the files, which stay in `dist` for profiling.
 * @param {Record<string, string>} sources Each does its own importing, with `await import`.
 * @param {string[]} argv
 * @param {string} [expected] What each must print.
 * @param {Record<string, string>} [files] What stands in their working folder.
 */
export function timeFreshProcesses(workload, sources, argv, expected = "", files = {}) {
  const cwd = fileURLToPath(new URL(workload, FOLDER));
  mkdirSync(cwd, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const programs = Object.entries(sources).map(([name, source]) => {
    const file = fileURLToPath(new URL(`${workload}-${name.match(/\w+/g)?.join("-")}.mjs`, FOLDER));
    writeFileSync(
      file,
      `const start = process.hrtime.bigint();
${source}
const time = Number(process.hrtime.bigint() - start);
console.error(time / 1e6);\n`,
    );
    return { name, file, samples: /** @type {number[]} */ ([]) };
  });
  for (let round = 0; round < ROUNDS; round++) {
    for (const { name, file, samples } of programs) {
      const { status, stdout, stderr } = spawnSync(process.execPath, [file, ...argv], {
        cwd,
        encoding: "utf8",
      });
      if (status !== 0 || stdout !== expected || !(Number(stderr) > 0))
        throw new Error(`${name} gave a wrong result:\n${stdout}${stderr}`);
      samples.push(Number(stderr));
    }
  }
  return programs
    .map(({ name, samples }) => ({ name, samples, time: median(samples) }))
    .sort((a, b) => a.time - b.time);
}

/**
 * The rows of a table: each program's time, and that against the time of `base`. A ratio is the median
 * of the ratios within each round, which the machine's changing load disturbs less than a ratio of medians.
 * @param {{ name: string, time: number, samples: number[] }[]} results
 * @param {string} base
 */
export function rowsAgainst(results, base) {
  const units = results.find(({ name }) => name === base)?.samples ?? [];
  return results.map(({ name, time, samples }) => {
    const ratio = median(samples.map((sample, round) => sample / (units[round] ?? Number.NaN)));
    return [name, time.toFixed(2), `${ratio.toFixed(2)}×`];
  });
}

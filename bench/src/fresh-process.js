import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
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
 */
export function timeFreshProcesses(workload, sources, argv, expected = "") {
  mkdirSync(FOLDER, { recursive: true });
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
        encoding: "utf8",
      });
      if (status !== 0 || stdout !== expected || !(Number(stderr) > 0))
        throw new Error(`${name} gave a wrong result:\n${stdout}${stderr}`);
      samples.push(Number(stderr));
    }
  }
  return programs
    .map(({ name, samples }) => ({ name, time: median(samples) }))
    .sort((a, b) => a.time - b.time);
}

/**
 * The rows of a table: each program's time, and that against the time of `base`.
 * @param {{ name: string, time: number }[]} results
 * @param {string} base
 */
export function rowsAgainst(results, base) {
  const unit = results.find(({ name }) => name === base)?.time ?? Number.NaN;
  return results.map(({ name, time }) => [name, time.toFixed(2), `${(time / unit).toFixed(2)}×`]);
}

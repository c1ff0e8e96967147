import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { median, printTable } from "./measure.js";

const ARGV = ["--port", "8080", "--dry-run"];
const MINIMIST = `lib.default(argv, { boolean: ["dry-run"], default: { port: 3000 } }).port`;

/** For each module, the expression that gives the port. */
const PROGRAMS = {
  "@arglet/core": "lib.default({ port: 3000, dryRun: false }, argv).port",
  "@arglet/cli": "(await lib.cli({ port: 3000, dryRun: false }, argv)).port",
  getopts: MINIMIST,
  mri: MINIMIST,
  minimist: MINIMIST,
  "yargs-parser": MINIMIST,
  arg: `lib.default({ "--port": Number, "--dry-run": Boolean }, { argv })["--port"]`,
  "type-flag": "lib.typeFlag({ port: Number, dryRun: Boolean }, argv).flags.port",
  "node:util": `+lib.parseArgs({ args: argv, options: { port: { type: "string" }, "dry-run": { type: "boolean" } } }).values.port`,
  commander: `new lib.Command().option("--port <n>", "", Number).option("--dry-run").parse(argv, { from: "user" }).opts().port`,
};

/** Times the import and the first parse from inside a fresh process, so Node's own start is left out. */
export function measureStartup() {
  const folder = new URL("../dist/", import.meta.url);
  mkdirSync(folder, { recursive: true });
  const programs = Object.entries(PROGRAMS).map(([name, expression], index) => {
    const file = fileURLToPath(new URL(`startup-${index}.mjs`, folder));
    writeFileSync(
      file,
      `const argv = process.argv.slice(2);
      const start = process.hrtime.bigint();
      const lib = await import("${name}");
      const port = ${expression};
      const time = Number(process.hrtime.bigint() - start);
      if (port !== 8080) throw new Error("wrong result");
      console.log(time / 1e6);`,
    );
    return { name, file, samples: /** @type {number[]} */ ([]) };
  });
  for (let round = 0; round < 101; round++) {
    for (const { file, samples } of programs) {
      samples.push(Number(execFileSync(process.execPath, [file, ...ARGV])));
    }
  }
  const results = programs.map(({ name, samples }) => ({ name, time: median(samples) }));
  const core = results[0]?.time ?? Number.NaN;
  printTable(
    "Import and first parse, in a fresh process",
    ["Module", "ms", "Time against core's"],
    results
      .sort((a, b) => a.time - b.time)
      .map(({ name, time }) => [name, time.toFixed(2), `${(time / core).toFixed(2)}×`]),
  );
}

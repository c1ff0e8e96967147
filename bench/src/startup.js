import { rowsAgainst, timeFreshProcesses } from "./fresh-process.js";
import { printTable } from "./measure.js";

const ARGV = ["--port", "8080", "--dry-run"];
const MINIMIST = `lib.default(argv, { boolean: ["dry-run"], default: { port: 3000 } }).port`;

/** For each module, the expression that gives the port. */
const PROGRAMS = {
  "@arglet/mini": "lib.default({ port: 3000, dryRun: false }, argv).port",
  "@arglet/core": "lib.default({ port: 3000, dryRun: false }, argv).port",
  "@arglet/cli": "(await lib.cli({ port: 3000, dryRun: false }, argv)).port",
  getopts: MINIMIST,
  mri: MINIMIST,
  minimist: MINIMIST,
  "yargs-parser": MINIMIST,
  arg: `lib.default({ "--port": Number, "--dry-run": Boolean }, { argv })["--port"]`,
  "type-flag": "lib.typeFlag({ port: Number, dryRun: Boolean }, argv).flags.port",
  "node:util": `+lib.parseArgs({ args: argv, options: { port: { type: "string" }, "dry-run": { type: "boolean" } } }).values.port`,
  cac: `lib.cac().option("--port <n>", "").option("--dry-run", "").parse(process.argv).options.port`,
  citty: `+lib.parseArgs(argv, { port: { type: "string" }, "dry-run": { type: "boolean" } }).port`,
  commander: `new lib.Command().option("--port <n>", "", Number).option("--dry-run").parse(argv, { from: "user" }).opts().port`,
};

/** Times the import and the first parse. */
export function measureStartup() {
  const sources = Object.entries(PROGRAMS).map(([name, expression]) => [
    name,
    `const argv = process.argv.slice(2);
const lib = await import("${name}");
if (${expression} !== 8080) throw new Error("wrong port");`,
  ]);
  const times = timeFreshProcesses("startup", Object.fromEntries(sources), ARGV);
  const againstMini = rowsAgainst(times, "@arglet/mini");
  printTable(
    "Import and first parse, in a fresh process",
    ["Module", "ms", "Time against core's", "Time against mini's"],
    rowsAgainst(times, "@arglet/core").map((row, at) => [...row, againstMini[at]?.[2] ?? ""]),
  );
}

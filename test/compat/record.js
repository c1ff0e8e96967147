// Records what a built checkout does: node test/compat/record.js CHECKOUT FOLDER [SUITE...]
import { copyFileSync, mkdirSync, readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { aimedCases } from "./cases/aimed.js";
import { commandCases } from "./cases/commands.js";
import { cornerCases } from "./cases/corners.js";
import { featureCases } from "./cases/features.js";
import { fileCases } from "./cases/files.js";
import { functionCases } from "./cases/functions.js";
import { memberCases } from "./cases/members.js";
import { parseCases } from "./cases/parse.js";
import { pluginCases } from "./cases/plugin.js";
import { programCases } from "./cases/programs.js";
import { observe, readSuite, releases, suitesIn, writeSuite } from "./fixtures.js";

const SUITES = {
  parse: parseCases,
  corners: cornerCases,
  functions: functionCases,
  files: fileCases,
  programs: programCases,
  features: featureCases,
  commands: commandCases,
  members: memberCases,
  plugin: pluginCases,
  aimed: aimedCases,
};

const [checkout, folder] = process.argv.slice(2, 4).map((path) => resolve(path));
const named = process.argv.slice(4);
if (!folder || named.some((suite) => !Object.hasOwn(SUITES, suite))) {
  console.error("Usage: pnpm compat:record CHECKOUT test/compat/releases/NAME [SUITE...]");
  console.error(`The suites are ${Object.keys(SUITES).join(", ")}.`);
  process.exit(2);
}

function copyReports() {
  mkdirSync(join(folder, "api"), { recursive: true });
  for (const name of readdirSync(join(checkout, "packages"))) {
    copyFileSync(join(checkout, "packages", name, "api.txt"), join(folder, "api", `${name}.txt`));
  }
}

/** The cases that the releases beside this folder hold already, with the very same outcomes. */
function heldBeside(suite) {
  const others = releases()
    .map((release) => release.folder)
    .filter((other) => other !== folder && dirname(other) === dirname(folder))
    .filter((other) => suitesIn(other).includes(suite));
  const cases = others.flatMap((other) => readSuite(other, suite));
  return new Set(cases.map((one) => JSON.stringify(one)));
}

function record(suite) {
  const inputs = SUITES[suite]().map((input) => ({ input }));
  const outcomes = observe(checkout, suite, inputs);
  const held = heldBeside(suite);
  const cases = inputs
    .map(({ input }, at) => ({ input, outcomes: outcomes[at] }))
    .filter((one) => !held.has(JSON.stringify(one)));
  if (cases.length) writeSuite(folder, suite, cases);
  console.log(`${suite}: ${cases.length} cases, and ${inputs.length - cases.length} held already`);
}

mkdirSync(folder, { recursive: true });
if (!named.length) copyReports();
for (const suite of named.length ? named : Object.keys(SUITES)) record(suite);

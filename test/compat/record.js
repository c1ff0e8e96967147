// Records what a built checkout does: node test/compat/record.js CHECKOUT FOLDER
import { copyFileSync, mkdirSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { cornerCases } from "./cases/corners.js";
import { fileCases } from "./cases/files.js";
import { functionCases } from "./cases/functions.js";
import { parseCases } from "./cases/parse.js";
import { programCases } from "./cases/programs.js";
import { observe, writeSuite } from "./fixtures.js";

const SUITES = {
  parse: parseCases,
  corners: cornerCases,
  functions: functionCases,
  files: fileCases,
  programs: programCases,
};

const [checkout, folder] = process.argv.slice(2).map((path) => resolve(path));
if (!folder) {
  console.error("Usage: pnpm compat:record CHECKOUT test/compat/releases/NAME");
  process.exit(2);
}

mkdirSync(join(folder, "api"), { recursive: true });
for (const name of readdirSync(join(checkout, "packages"))) {
  copyFileSync(join(checkout, "packages", name, "api.txt"), join(folder, "api", `${name}.txt`));
}
for (const [suite, generate] of Object.entries(SUITES)) {
  const cases = generate().map((input) => ({ input }));
  const outcomes = observe(checkout, suite, cases);
  writeSuite(
    folder,
    suite,
    cases.map(({ input }, at) => ({ input, outcomes: outcomes[at] })),
  );
  console.log(`${suite}: ${cases.length} cases`);
}

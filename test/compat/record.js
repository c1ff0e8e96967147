// Records what a built checkout does: node test/compat/record.js CHECKOUT FOLDER
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { parseCases } from "./cases/parse.js";
import { observe, writeSuite } from "./fixtures.js";

const SUITES = { parse: parseCases };

const [checkout, folder] = process.argv.slice(2).map((path) => resolve(path));
if (!folder) {
  console.error("Usage: pnpm compat:record CHECKOUT test/compat/releases/NAME");
  process.exit(2);
}

mkdirSync(folder, { recursive: true });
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

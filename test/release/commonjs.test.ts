// Neither jest nor the first versions of Node 22 can `require` an ES module.
import { join } from "node:path";
import { expect, test } from "vitest";
import { exec } from "../exec";
import { consumer, succeed, tarball } from "./consumer";
import { checkPrinting, FILES, LINES, SETTINGS } from "./printing";

const packages = () => ["core", "cli", "config"].map(tarball);
const REQUIRE = `const { command } = require("@arglet/cli"), { file } = require("@arglet/config");`;
const IMPORT = `import { command } from "@arglet/cli"; import { file } from "@arglet/config";`;

test("a program prints help and errors under jest", () => {
  const cwd = consumer([...packages(), "jest@30"], {
    ...FILES,
    "tool.test.js": `${REQUIRE}
      test.each(${JSON.stringify(LINES)})("%j", async (argv, env, code, stdout, stderr) => {
        const printed = { stdout: "", stderr: "" };
        const stream = (name) => ({ write: (text) => (printed[name] += text) });
        const io = { stdout: stream("stdout"), stderr: stream("stderr"), env };
        expect([await command(${SETTINGS}).run(argv, io), printed]).toEqual([
          code,
          { stdout: expect.stringMatching(stdout), stderr: expect.stringMatching(stderr) },
        ]);
      }, 120_000);`,
  });
  const report = succeed(cwd, join(cwd, "node_modules/.bin/jest"), "--json", "--no-cache");
  expect(JSON.parse(report).numPassedTests).toBe(LINES.length);
});

test("a program prints help and errors on the oldest Node 22 that engines allows", () => {
  const cwd = consumer([...packages(), "node@22.0.0"], {
    ...FILES,
    "tool.cjs": `${REQUIRE} command(${SETTINGS}).run();`,
    "tool.mjs": `${IMPORT} await command(${SETTINGS}).run();`,
  });
  const node = join(cwd, "node_modules/.bin/node");
  expect(succeed(cwd, node, "--version")).toBe("v22.0.0\n");
  for (const name of ["tool.cjs", "tool.mjs"])
    checkPrinting((argv, env) => exec(node, [name, ...argv], { cwd, env }));
});

import { join } from "node:path";
import { expect, test } from "vitest";
import { exec, folder, isInstalled, root } from "../../../test/exec";

const dist = (name) => JSON.stringify(join(root, "packages", name, "dist/index.js"));
// It touches `process.stdin`, which stops reads from waiting, and parses twice.
const program = `import { fileFrom } from ${dist("config")}; import { parse } from ${dist("core")};
  process.stdin.isTTY;
  const sources = [fileFrom("config", { extends: true, format: process.env.FORMAT })];
  const run = () => parse({ config: [String], a: 0 }, { envPrefix: "APP", sources });
  if (process.argv.includes("-")) run();
  const { config, origins, issues } = run();
  console.log(issues[0]?.message ?? config.a + " from " + origins.a.name);`;

test.skipIf(!isInstalled("bash")).each([
  [`echo '{"a":1}' | node p.mjs --config -`, /^1 from standard input/],
  ["(sleep 0.5; echo 'a: 1') | node p.mjs --config -", /^1 from standard input/],
  ["node p.mjs --config=base.yaml,- <<< 'a: 1'", /^1 from standard input/],
  ["echo 'a = 1' | FORMAT=toml node p.mjs --config -", /^1 from standard input/],
  ["echo 'extends: base.yaml' | node p.mjs --config -", /^2 from base.yaml/],
  ["FORMAT=env node p.mjs --config <(echo APP_A=1)", /^1 from \/dev\/fd/],
  ["node p.mjs --config <(echo 'extends: base.yaml')", /^2 from base.yaml/],
  ["echo 'extends: base.yaml' > in; node p.mjs --config /dev/stdin < in", /^2 from base.yaml/],
  ["echo '{' | node p.mjs --config -", /^standard input:2:1: invalid JSON/],
  ["yes | node p.mjs --config -", /^standard input: it is larger than the limit/],
  ["echo 'a: 1' | APP_CONFIG=- node p.mjs", /^-: there is no such file/],
])("%s", (line, expected) => {
  const cwd = folder({ "p.mjs": program, "base.yaml": "a: 2" });
  expect(exec("bash", ["-c", line], { cwd }).stdout).toMatch(expected);
});

test.skipIf(!isInstalled("bash"))(
  "a piped argument file names others from the working folder",
  () => {
    const code = `import { expandArgFiles } from ${dist("config")}; console.log(...expandArgFiles(process.argv.slice(2)));`;
    const cwd = folder({ "p.mjs": code, "b.args": "--port 80" });
    expect(exec("bash", ["-c", "node p.mjs @<(echo @b.args)"], { cwd }).stdout).toBe("--port 80\n");
  },
);

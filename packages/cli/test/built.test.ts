import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { folder, node, root } from "../../../test/exec";

// The chunks import each other without names. esbuild warns of every such import that it drops,
// so package.json lists them under `sideEffects`.
test.each([
  ["esm", "tool.mjs"],
  ["cjs", "tool.cjs"],
])("a program is bundled as %s with no warning, and still has its help", (format, name) => {
  const cwd = folder({});
  const contents = 'import { cli } from "@arglet/cli"; cli({ port: 1 });';
  const { warnings } = buildSync({
    stdin: { contents, resolveDir: join(root, "examples") },
    bundle: true,
    platform: "node",
    format,
    outfile: join(cwd, name),
    logLevel: "silent",
  });
  expect(warnings.map(({ text }) => text)).toEqual([]);
  expect(node([name, "-h"], { cwd }).stdout).toContain("--port <number>");
});

test("the entry needs no file but core's, even to tell other commands' keys", () => {
  const entry = readFileSync(join(root, "packages/cli/dist/index.js"), "utf8");
  // Both of these entries are one file.
  const imported = [...entry.matchAll(/(?:from|import)\s*"([^"]*)"/g)].map(([, path]) => path);
  expect([...new Set(imported)]).toEqual(["@arglet/core", "@arglet/core/internal"]);
  expect(entry).not.toContain("shared-keys");
});

test("CommonJS prints help and an error, where it cannot require an ES module", () => {
  const files = { "tool.cjs": 'require("@arglet/cli").cli({ port: 1 });' };
  const cwd = folder(files, join(root, "examples/.scratch"));
  const run = (flag) => node(["--no-experimental-require-module", "tool.cjs", flag], { cwd });
  expect(run("-h")).toMatchObject({ status: 0, stdout: expect.stringContaining("--port") });
  expect(run("-x")).toMatchObject({ status: 2, stderr: expect.stringContaining("unknown flag") });
});

test("what is inlined comes with its licence", () => {
  const licences = readFileSync(join(root, "packages/cli/dist/LICENSES.txt"), "utf8");
  expect(licences.match(/^fast-.*/gm)).toEqual([
    "fast-string-width",
    "fast-string-truncated-width",
  ]);
});

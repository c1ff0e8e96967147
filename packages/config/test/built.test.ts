import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { folder, node, root } from "../../../test/exec";

const files = { "a.json": '{"a":1}', "b.yaml": "b: 2", "c.toml": "c = 3", ".env": "X_D=4" };
const examples = join(root, "examples");

test.each([
  [[], []],
  [["a.json"], ["jsonc-parser"]],
  [["b.yaml"], ["yaml"]],
  [
    ["c.toml", ".env"],
    ["dotenv", "smol-toml"],
  ],
])("reading %j loads only %j", (names, parsers) => {
  const cwd = folder(files);
  const script = `import { file } from "@arglet/config"; import { parse } from "@arglet/core"; import { createRequire } from "node:module";
    parse({}, [], { sources: process.argv.slice(1).map((path) => file(path)) });
    console.log(JSON.stringify(Object.keys(createRequire(process.cwd()).cache).map((path) => /([\\w-]+)\\.cjs$/.exec(path)[1]).sort()));`;
  const { stdout } = node(
    ["--input-type=module", "-e", script, ...names.map((name) => join(cwd, name))],
    { cwd: examples },
  );
  expect(JSON.parse(stdout)).toEqual([...parsers, "load"].sort());
});

test.each([
  ["esm", "cli.mjs"],
  ["cjs", "cli.cjs"],
])("every format is read once bundled as %s", (format, name) => {
  const cwd = folder(files);
  const contents = `import { file } from "@arglet/config"; import arglet from "@arglet/core";
    const sources = ${JSON.stringify(Object.keys(files))}.map((path) => file(path));
    console.log(JSON.stringify(arglet({ a: 0, b: 0, c: 0, d: 0 }, { envPrefix: "X", sources })));`;
  buildSync({
    stdin: { contents, resolveDir: examples },
    bundle: true,
    minify: true,
    platform: "node",
    format,
    outfile: join(cwd, name),
  });
  expect(node([name], { cwd })).toEqual({
    status: 0,
    stdout: '{"a":1,"b":2,"c":3,"d":4}\n',
    stderr: "",
  });
});

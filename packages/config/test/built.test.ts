import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { folder, node, root } from "../../../test/exec";

const files = {
  "a.json": '{"a":1} // a comment',
  "b.yaml": "b: 2",
  "c.toml": "c = 3",
  ".env": "X_D=4",
};
const examples = join(root, "examples");

test.each([
  [[], []],
  [["a.json"], ["jsonc-parser"]],
  [["plain.json"], []],
  [["b.yaml"], ["yaml"]],
  [
    ["c.toml", ".env"],
    ["dotenv", "smol-toml"],
  ],
])("reading %j loads only %j", (names, parsers) => {
  const cwd = folder({ ...files, "plain.json": '{"a":1}' });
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

test.each([
  [
    "esm",
    "cli.mjs",
    'import { discover } from "@arglet/config/json"; import { parse } from "@arglet/core";',
  ],
  [
    "cjs",
    "cli.cjs",
    'const { discover } = require("@arglet/config/json"), { parse } = require("@arglet/core");',
  ],
])("a bundle of the JSON entry as %s has no other parser", (format, name, imports) => {
  const cwd = folder({ "app.json": '{"a":1}', "inner/app.yaml": "a: 2" });
  const contents = `${imports} const { config, issues } = parse({ a: 0 }, { sources: [discover("app")] });
    console.log(issues[0]?.message ?? config.a);`;
  const bundle = (text) =>
    buildSync({
      stdin: { contents: text, resolveDir: examples },
      bundle: true,
      minify: true,
      metafile: true,
      platform: "node",
      format,
      outfile: join(cwd, name),
    }).metafile;
  const sizeOf = ({ outputs }) => Object.values(outputs)[0].bytes;
  const whole = bundle(contents.replace("config/json", "config"));
  const lean = bundle(contents);

  const parsers = Object.keys(lean.inputs).flatMap((path) => /parsers\/(.*)/.exec(path)?.[1] ?? []);
  expect(parsers.sort()).toEqual(["jsonc-parser.cjs", "load-json.cjs"]);
  expect(sizeOf(whole) - sizeOf(lean)).toBeGreaterThan(120_000);
  expect(node([name], { cwd }).stdout).toBe("1\n");
  expect(node([join(cwd, name)], { cwd: join(cwd, "inner") }).stdout).toContain(
    "app.yaml: this program reads only JSON files",
  );
});

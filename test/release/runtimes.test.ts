import { join } from "node:path";
import { expect, test } from "vitest";
import { consumer, succeed, tarball } from "./consumer";
import { PROGRAMS, programFiles, TSC_FLAGS } from "./programs";

const names = Object.keys(PROGRAMS);
const files = Object.assign({}, ...names.map((name) => programFiles(name)));
const everything = (extra, more) => consumer([...names.map(tarball), extra], { ...files, ...more });

test.each([
  ["node@20", "node", []],
  ["node@22", "node", []],
  ["node@24", "node", []],
  ["bun", "bun", ["--no-install"]],
  ["deno", "deno", ["run", "--allow-read", "--allow-env", "--allow-sys"]],
])("the packed packages run on %s", (runtime, bin, flags) => {
  const cwd = everything(runtime, {
    "argv.mjs": `import { cli } from "@arglet/cli"; console.log(JSON.stringify(await cli({ port: 1 }, { version: "7" })));`,
  });
  const run = (...args) =>
    succeed(
      cwd,
      "env",
      "DENO_NO_UPDATE_CHECK=1",
      "DO_NOT_TRACK=1",
      join(cwd, "node_modules/.bin", bin),
      ...flags,
      ...args,
    );
  for (const name of names) {
    for (const ending of ["mjs", "cjs"])
      expect(JSON.parse(run(`${name}.${ending}`))).toEqual(PROGRAMS[name].expected);
  }
  expect([run("argv.mjs", "--port=2"), run("argv.mjs", "--version")]).toEqual([
    '{"port":2}\n',
    "7\n",
  ]);
});

test("core runs in a context with no process, require or URL", () => {
  const cwd = consumer([tarball("core")], {
    "bare.cjs": `const code = require("node:fs").readFileSync(require.resolve("@arglet/core"), "utf8");
      const use = 'const { arglet } = module.exports; JSON.stringify([typeof process, arglet({ n: 1 }, { envPrefix: "X" }), arglet({ at: Date, ids: [Number] }, ["--ids=1"])])';
      console.log(require("node:vm").runInNewContext("var module = { exports: {} }; ((exports) => {" + code + "\\n})(module.exports);" + use));`,
  });
  expect(JSON.parse(succeed(cwd, "node", "bare.cjs"))).toEqual([
    "undefined",
    { n: 1 },
    { ids: [1] },
  ]);
});

const FIELDS = `import arglet, { count, option, positional } from "@arglet/core";
  import { command } from "@arglet/cli";
  export const mode = option("a", { choices: ["a", "b"], validate: (value) => value.length > 0 });
  const config = arglet({ mode, n: option(String, { required: true, parse: (text) => text.length }) }, { anyOf: [["n"]] });
  export const right: { mode: "a" | "b"; n: number } = config;
  // @ts-expect-error
  option("", { min: 1 });
  export const app = command({ name: "x", config: { v: count() } });
  app.command("a", { config: { file: positional("") }, run: ({ v, file }) => file.repeat(v) });`;

test.each(["5.0", "5", "latest"])("a consumer compiles with TypeScript %s", (version) => {
  const cwd = everything(`typescript@${version}`, { "fields.mts": FIELDS, "fields.cts": FIELDS });
  const sources = [...names, "fields"].flatMap((name) => [`${name}.mts`, `${name}.cts`]);
  expect(
    succeed(cwd, join(cwd, "node_modules/.bin/tsc"), ...TSC_FLAGS, "--declaration", ...sources),
  ).toBe("");
});

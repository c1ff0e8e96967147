import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build as esbuild, transform as stripTypes } from "esbuild";
import { rollup } from "rollup";
import { build as vite } from "vite";
import { describe, expect, test } from "vitest";
import { folder, node, root } from "../../../test/exec";
import esbuildPlugin from "../src/esbuild";
import rollupPlugin from "../src/rollup";
import vitePlugin from "../src/vite";

const files = {
  "main.ts": `import arglet from "@arglet/core";
import { other } from "./other.ts";
const config = arglet({
  ids: [] as number[],
  odd: [] as Imported[],
  fail: false,
});
if (config.fail) throw new Error("here");
console.log(JSON.stringify([config.ids, other]));
`,
  "other.ts":
    "const arglet = (value: unknown) => value;\nexport const other = arglet({ ids: [] as number[] });",
};
const external = ["@arglet/core"];

const BUILDS = {
  async esbuild(input, file) {
    const options = {
      entryPoints: [input],
      outfile: file,
      bundle: true,
      format: "esm",
      sourcemap: true,
      logLevel: "silent",
    };
    return (await esbuild({ ...options, external, plugins: [esbuildPlugin()] })).warnings.map(
      ({ text }) => text,
    );
  },
  async rollup(input, file) {
    const warnings = [];
    const typescript = {
      name: "ts",
      transform: (code, id) => stripTypes(code, { loader: "ts", sourcemap: true, sourcefile: id }),
    };
    const bundle = await rollup({
      input,
      external,
      plugins: [rollupPlugin(), typescript],
      onwarn: ({ message }) => warnings.push(message),
    });
    await bundle.write({ file, sourcemap: true });
    return warnings;
  },
  async vite(input, file) {
    const warnings = [];
    const rollupOptions = {
      external,
      output: { entryFileNames: "out.mjs" },
      onwarn: ({ message }) => warnings.push(message),
    };
    const build = {
      ssr: input,
      outDir: join(file, ".."),
      emptyOutDir: false,
      sourcemap: true,
      rollupOptions,
    };
    await vite({
      configFile: false,
      root: join(input, ".."),
      logLevel: "silent",
      plugins: [vitePlugin()],
      build,
    });
    return warnings;
  },
};

describe.each(Object.entries(BUILDS))("%s", (_name, build) => {
  test("reads casts, warns with the file and line, and keeps source maps true", async () => {
    const cwd = folder(files, join(root, "examples/.scratch"));
    const warnings = await build(join(cwd, "main.ts"), join(cwd, "dist/out.mjs"));
    expect(warnings.filter((warning) => warning.includes("[Number]"))).toEqual([
      expect.stringContaining("main.ts:5:"),
    ]);
    expect(node(["dist/out.mjs", "--ids=1,2"], { cwd }).stdout).toBe('[[1,2],{"ids":[]}]\n');
    expect(node(["--enable-source-maps", "dist/out.mjs", "--fail"], { cwd }).stderr).toContain(
      "main.ts:8:24",
    );
  });
});

test("esbuild shows a warning at the cast, and not at the import of its file", async () => {
  const cwd = folder({ ...files, "entry.ts": 'import "./main.ts";' });
  const { warnings } = await esbuild({
    entryPoints: [join(cwd, "entry.ts")],
    bundle: true,
    write: false,
    logLevel: "silent",
    external,
    plugins: [esbuildPlugin()],
  });
  expect(warnings).toMatchObject([
    { location: { file: expect.stringMatching(/main\.ts$/), line: 5 } },
  ]);
});

// The added code is the text of the plugin's own compiled functions, so each build of it is tried.
test.each(["esbuild.js", "esbuild.cjs"])("the published %s adds code that runs", async (entry) => {
  const source = `import arglet from "@arglet/core";
    class Set {}
    console.log(JSON.stringify(arglet({ /** Where */ hosts: [] as { port: number }[] })), Set.name);`;
  const script = `import { createRequire } from "node:module";
    const require = createRequire(${JSON.stringify(join(root, "packages/unplugin/dist/"))});
    const loaded = require("./${entry}");
    const plugins = [(loaded.default ?? loaded)()];
    await require("esbuild").build({ entryPoints: ["main.ts"], outfile: "out.mjs", plugins });`;
  const cwd = folder({ "main.ts": source, "build.mjs": script }, join(root, "examples/.scratch"));
  expect(node(["build.mjs"], { cwd })).toMatchObject({ status: 0, stderr: "" });
  expect(node(["out.mjs", "--hosts.0.port=1"], { cwd }).stdout).toBe(
    '{"hosts":[{"port":1}]} Set\n',
  );
});

describe("after a plugin that takes the file first", () => {
  const LATE = expect.stringMatching(/main\.ts: another plugin took this file first/);

  test.each([true, false])("esbuild warns, with bundle: %s", async (bundle) => {
    const cwd = folder(files);
    const loaderOf = (filter) => ({
      name: "loader",
      setup: (build) =>
        build.onLoad({ filter }, ({ path }) => ({ contents: readFileSync(path), loader: "ts" })),
    });
    const warningsWith = async (...plugins) => {
      const options = {
        absWorkingDir: cwd,
        entryPoints: ["main.ts"],
        write: false,
        logLevel: "silent",
      };
      const { warnings } = await esbuild({ ...options, bundle, packages: "external", plugins });
      return warnings.map(({ text }) => text).filter((text) => !text.includes("[Number]"));
    };
    expect(await warningsWith(loaderOf(/\.ts$/), esbuildPlugin())).toEqual([LATE]);
    expect(await warningsWith(esbuildPlugin(), loaderOf(/\.ts$/))).toEqual([]);
    expect(await warningsWith(loaderOf(/other\.ts$/), esbuildPlugin())).toEqual([]);
  });

  test("a file that Vite imports as raw text gets no warning", async () => {
    const id = join(folder(files), "main.ts");
    const code = `export default ${JSON.stringify(readFileSync(id, "utf8"))}`;
    const warnings = [];
    await vitePlugin().transform.handler.call(
      { warn: (text) => warnings.push(text) },
      code,
      `${id}?raw`,
    );
    expect(warnings).toEqual([]);
  });

  test("Rollup warns, if that plugin took the types away", async () => {
    const input = join(folder(files), "main.ts");
    const strip = {
      name: "strip",
      transform: (code) => stripTypes(code, { loader: "ts", sourcemap: true }),
    };
    const banner = { name: "banner", transform: (code) => `// Banner\n${code}` };
    const warningsWith = async (...plugins) => {
      const warnings = [];
      await rollup({ input, external, plugins, onwarn: ({ message }) => warnings.push(message) });
      return warnings.filter((text) => !text.includes("[Number]"));
    };
    expect(await warningsWith(strip, rollupPlugin())).toEqual([LATE]);
    expect(await warningsWith(banner, rollupPlugin(), strip)).toEqual([]);
  });
});

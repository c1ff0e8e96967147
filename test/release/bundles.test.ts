import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder, node } from "../exec";
import { consumer, shared, succeed, tarball } from "./consumer";
import { checkPrinting, FILES, SETTINGS } from "./printing";

/** For each documented bundler, the script that makes `main.js` into one file in `out`, as a `format`. */
const BUNDLERS = {
  esbuild: `import { build } from "esbuild";
    await build({ entryPoints: ["main.js"], bundle: true, platform: "node", format, outdir: "out" });`,
  tsup: `import { build } from "tsup";
    await build({ entry: ["main.js"], noExternal: [/./], splitting: false, target: "node20", format, outDir: "out" });`,
  Vite: `import { build } from "vite";
    const output = { format, codeSplitting: false };
    await build({ ssr: { noExternal: true }, build: { ssr: "main.js", outDir: "out", rolldownOptions: { output } } });`,
  Rollup: `import { rollup } from "rollup";
    import commonjs from "@rollup/plugin-commonjs";
    import resolve from "@rollup/plugin-node-resolve";
    const bundle = await rollup({ input: "main.js", plugins: [resolve(), commonjs()] });
    await bundle.write({ dir: "out", format, inlineDynamicImports: true });`,
};

const { open: project } = shared(() =>
  consumer([
    ...["core", "cli", "config"].map(tarball),
    ...["esbuild@0.28", "tsup@8", "typescript@5", "vite@8", "rollup@4"],
    ...["@rollup/plugin-commonjs", "@rollup/plugin-node-resolve"],
  ]),
);

/** Gives the function that runs the bundle, in a folder where no package can be found. */
function bundle(bundler, format, files) {
  const cwd = project();
  const build = `const format = "${format}"; ${BUNDLERS[bundler]}`;
  for (const [name, text] of Object.entries({ ...files, "build.mjs": build }))
    writeFileSync(join(cwd, name), text);
  rmSync(join(cwd, "out"), { recursive: true, force: true });
  succeed(cwd, "node", "build.mjs");
  const written = readdirSync(join(cwd, "out"));
  expect(written).toHaveLength(1);
  const name = format === "esm" ? "tool.mjs" : "tool.cjs";
  const alone = folder({ ...FILES, [name]: readFileSync(join(cwd, "out", written[0])) });
  return (argv, env) => node([name, ...argv], { cwd: alone, env });
}

const IMPORTS = `import { cli, command } from "@arglet/cli"; import { file } from "@arglet/config";`;

describe.each(Object.keys(BUNDLERS))("a one-file bundle from %s", (bundler) => {
  test.each([
    ["esm", "await"],
    ["cjs", ""],
  ])("prints help and errors, as %s", (format, wait) => {
    const main = `${IMPORTS} ${wait} command(${SETTINGS}).run();`;
    checkPrinting(bundle(bundler, format, { "main.js": main }));
  });

  test("prints them for cli, under the name of the script", () => {
    const run = bundle(bundler, "esm", { "main.js": `${IMPORTS} await cli({ port: 1 });` });
    expect(run(["-h"])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Usage: tool /),
    });
    expect(run(["-x"])).toMatchObject({ status: 2, stderr: expect.stringMatching(/tool --help/) });
  });

  test("loads a handler", () => {
    // The manual says why Rollup is an exception.
    const wait = bundler === "Rollup" ? "" : "await";
    const run = bundle(bundler, "esm", {
      "main.js": `${IMPORTS} ${wait} command({ name: "tool", load: () => import("./lazy.js") }).run();`,
      "lazy.js": `export default () => console.log("loaded");`,
    });
    expect(run([])).toEqual({ status: 0, stdout: "loaded\n", stderr: "" });
  });
});

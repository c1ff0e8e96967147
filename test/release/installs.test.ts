import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { folder, root } from "../exec";
import { checkPlayground, checkProgram, filesIn, filesNamingAFolder, tool } from "./checks";
import { consumer, succeed, tarball } from "./consumer";
import { PROGRAMS, programFiles, TSC_FLAGS } from "./programs";

function unpack(file) {
  const unpacked = folder();
  succeed(unpacked, "tar", "-xzf", file);
  return unpacked;
}

test.each(Object.keys(PROGRAMS))(
  "the %s tarball works through import and require, with types",
  (name) => {
    const peers = (PROGRAMS[name].peers ?? []).map(tarball);
    checkProgram(consumer([...peers, tarball(name)], programFiles(name)), name);
  },
);

test("the plugin's tarball builds a program, through import and require, with types", () => {
  const build = `esbuild.build({ entryPoints: ["main.ts"], bundle: true, outfile: process.argv[2], plugins: [plugin()] });`;
  const typed = `import type { Plugin } from "esbuild"; import plugin from "@arglet/unplugin/esbuild"; export const made: Plugin = plugin();`;
  const cwd = consumer([tarball("core"), tarball("unplugin"), "esbuild@0.28"], {
    "main.ts": `import arglet from "@arglet/core"; console.log(arglet({ ids: [] as number[] }).ids);`,
    "build.mjs": `import esbuild from "esbuild"; import plugin from "@arglet/unplugin/esbuild"; ${build}`,
    "build.cjs": `const esbuild = require("esbuild"), plugin = require("@arglet/unplugin/esbuild").default; ${build}`,
    "typed.mts": typed,
    "typed.cts": typed,
  });
  for (const ending of ["mjs", "cjs"]) {
    succeed(cwd, "node", `build.${ending}`, `out.${ending}`);
    expect(succeed(cwd, "node", `out.${ending}`, "--ids=1")).toBe("[ 1 ]\n");
  }
  succeed(cwd, tool("tsc"), ...TSC_FLAGS, "typed.mts", "typed.cts");
});

test.each([...Object.keys(PROGRAMS), "unplugin"])(
  "publint and attw find nothing wrong with %s",
  (name) => {
    expect(succeed(root, tool("publint"), "--strict", tarball(name))).not.toMatch(
      /Warnings|Errors/,
    );
    // Core's private entry is packed without its declarations.
    const attw = [tarball(name), "--exclude-entrypoints", "./internal"];
    expect(succeed(root, tool("attw"), ...attw)).toContain("No problems found");
  },
);

test("the playground's tarball works alone", () => {
  succeed(root, tool("publint"), "--strict", tarball("playground"));
  checkPlayground(consumer([tarball("playground")]));
});

test("no file of any tarball names a folder of the machine that built it", () => {
  const names = readdirSync(inject("tarballs"));
  expect(names).toHaveLength(Object.keys(PROGRAMS).length + 2);
  for (const name of names) {
    expect(filesNamingAFolder(unpack(join(inject("tarballs"), name))), name).toEqual([]);
  }
});

test("a stack trace names the functions that it passes through", () => {
  const code = `try { arglet({ n: option(1, { short: "long" }) }) } catch (error) { console.log(error.stack) }`;
  const cwd = consumer([tarball("core")], {
    "main.mjs": `import { arglet, option } from "@arglet/core"; ${code}`,
    "main.cjs": `const { arglet, option } = require("@arglet/core"); ${code}`,
  });
  for (const main of ["main.mjs", "main.cjs"]) {
    expect(succeed(cwd, "node", main)).toMatch(/at declareSetting .*at createSchema /s);
  }
});

test.each([
  [["tokenizer"], 30_000],
  [["coerce"], 60_000],
  [["path"], 30_000],
  [["mini"], 50_000],
  [["core"], 280_000],
  [["cli"], 330_000],
  [["config"], 390_000],
  [["core", "cli", "config"], 1_000_000],
  [["unplugin"], 290_000],
  [["playground"], 530_000],
])("%j installs at most %i bytes, and no source map", (names, most) => {
  const files = names.flatMap((name) => filesIn(unpack(tarball(name))));
  expect(files.filter((file) => file.endsWith(".map"))).toEqual([]);
  expect(files.reduce((sum, file) => sum + statSync(file).size, 0)).toBeLessThanOrEqual(most);
});

test("config's tarball has the licence of each parser that it bundles", () => {
  const notices = join(unpack(tarball("config")), "package/dist/parsers/LICENSES.txt");
  const named = readFileSync(notices, "utf8").match(/^[a-z-]+(?=\n\n)/gm);
  expect(named).toEqual(["jsonc-parser", "yaml", "smol-toml", "dotenv"]);
});

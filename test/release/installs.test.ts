import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { folder, root } from "../exec";
import { checkPlayground, checkProgram, filesNamingAFolder, tool } from "./checks";
import { consumer, succeed, tarball } from "./consumer";
import { PROGRAMS, programFiles, TSC_FLAGS } from "./programs";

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
    expect(succeed(root, tool("attw"), tarball(name))).toContain("No problems found");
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
    const unpacked = folder();
    succeed(inject("tarballs"), "tar", "-xzf", name, "-C", unpacked);
    expect(filesNamingAFolder(unpacked), name).toEqual([]);
  }
});

test("the source maps lead from a stack to the lines of the source", () => {
  const code = `try { command({ name: "a", config: { n: option(1, { short: "long" }) } }).command("-") } catch (error) { console.log(error.stack) }`;
  const cwd = consumer([tarball("core"), tarball("cli")], {
    "main.mjs": `import { option } from "@arglet/core"; import { command } from "@arglet/cli"; ${code}`,
    "main.cjs": `const { option } = require("@arglet/core"), { command } = require("@arglet/cli"); ${code}`,
  });
  for (const main of ["main.mjs", "main.cjs"]) {
    const stack = succeed(cwd, "node", "--enable-source-maps", main);
    const [, file, line] = stack.match(/at .*@arglet\/(.*):(\d+):\d+/);
    const source = readFileSync(join(root, "packages", file), "utf8");
    expect(source.split("\n")[line - 1], stack).toContain("new DefinitionError(");
  }
});

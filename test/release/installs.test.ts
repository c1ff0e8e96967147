import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, root } from "../exec";
import { consumer, succeed, tarball } from "./consumer";
import { PROGRAMS, programFiles, TSC_FLAGS } from "./programs";

const tool = (name) => join(root, "node_modules/.bin", name);

function checkProgram(cwd, name) {
  for (const ending of ["mjs", "cjs"]) {
    expect(JSON.parse(succeed(cwd, "node", `${name}.${ending}`))).toEqual(PROGRAMS[name].expected);
  }
  succeed(cwd, tool("tsc"), ...TSC_FLAGS, `${name}.mts`, `${name}.cts`);
}

function checkPlayground(cwd) {
  const printed = succeed(cwd, join(cwd, "node_modules/.bin/arglet-playground"), "--server.port=1");
  expect(JSON.parse(printed).server.port).toBe(1);
}

/** A new repository with the files of this checkout, committed or not. */
function repository() {
  const cwd = folder();
  const files = succeed(root, "git", "ls-files", "-co", "--exclude-standard", "-z").split("\0");
  for (const file of files.filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(cwd, file));
  }
  succeed(cwd, "git", "init", "-q");
  succeed(cwd, "git", "add", "-A");
  succeed(
    cwd,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "-qm",
    "copy",
  );
  return cwd;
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
    expect(succeed(root, tool("attw"), tarball(name))).toContain("No problems found");
  },
);

test("the playground's tarball works alone", () => {
  succeed(root, tool("publint"), "--strict", tarball("playground"));
  checkPlayground(consumer([tarball("playground")]));
});

test("an install from git gives core, the tokenizer and the playground", () => {
  const files = {
    ...programFiles("core", "arglet"),
    ...programFiles("tokenizer", "arglet/tokenizer"),
  };
  const cwd = consumer([`git+file://${repository()}`], files);
  checkProgram(cwd, "core");
  checkProgram(cwd, "tokenizer");
  checkPlayground(cwd);
});

test("npm start in a fresh clone prints only the config", () => {
  const printed = succeed(repository(), "npm", "start", "-s", "--", "--input=lib", "--watch");
  expect(JSON.parse(printed)).toMatchObject({ input: "lib", watch: true });
});

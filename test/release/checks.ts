import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect } from "vitest";
import { root } from "../exec";
import { succeed } from "./consumer";
import { PROGRAMS, TSC_FLAGS } from "./programs";

export const tool = (name) => join(root, "node_modules/.bin", name);

export function checkProgram(cwd, name) {
  for (const ending of ["mjs", "cjs"]) {
    expect(JSON.parse(succeed(cwd, "node", `${name}.${ending}`))).toEqual(PROGRAMS[name].expected);
  }
  succeed(cwd, tool("tsc"), ...TSC_FLAGS, "--declaration", `${name}.mts`, `${name}.cts`);
}

export function checkPlayground(cwd) {
  const printed = succeed(cwd, join(cwd, "node_modules/.bin/arglet-playground"), "--server.port=1");
  expect(JSON.parse(printed).server.port).toBe(1);
}

/** A build may come from a cache or a passing clone, so any absolute path into a workspace counts. */
const INTO_A_WORKSPACE = /(?<![\w./:@-])(?:\/[\w.@+-]+)+\/(?:packages|apps|node_modules)\//;

export function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
}

/** The files of an unpacked package that hold an absolute path of a machine that built it. */
export function filesNamingAFolder(unpacked) {
  const files = filesIn(unpacked);
  expect(files.some((file) => file.endsWith(".js"))).toBe(true);
  const namesOne = (file) => {
    const text = readFileSync(file, "utf8");
    return INTO_A_WORKSPACE.test(text) || text.includes(`"${root}`);
  };
  return files.filter(namesOne).map((file) => relative(unpacked, file));
}

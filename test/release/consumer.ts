import { mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, inject } from "vitest";
import { exec, folder } from "../exec";

/** The environment of a user's shell: without what the npm or pnpm around these tests added. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|NODE_PATH|VITEST)/.test(name)),
  ),
  PATH: process.env.PATH.split(":")
    .filter((part) => !part.includes("node_modules"))
    .join(":"),
};

/** Runs a program that must succeed, and gives what it printed. */
export function succeed(cwd, program, ...args) {
  const { status, stdout, stderr } = exec(program, args, { cwd, env });
  expect(status, `${program} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

export function tarball(name) {
  const file = readdirSync(inject("tarballs")).find((entry) => entry.startsWith(`arglet-${name}-`));
  return join(inject("tarballs"), file);
}

/** A new project outside the checkout, with these packages installed. */
export function consumer(packages, files = {}) {
  const cwd = folder({ "package.json": '{ "private": true }', ...files });
  succeed(cwd, "npm", "install", "--no-audit", "--no-fund", ...packages);
  return cwd;
}

/**
 * One project for all the tests of a file. The first that calls `open` makes it, and it is moved to
 * `path`, since the folder that it was made in goes with that test.
 */
export function shared(make) {
  const parent = mkdtempSync(join(tmpdir(), "arglet-shared-"));
  afterAll(() => rmSync(parent, { recursive: true }));
  const path = join(parent, "project");
  let state = "new";
  function open() {
    if (state === "new") {
      state = "failed";
      renameSync(make(), path);
      state = "made";
    }
    expect(state, "the project that an earlier test was to make").toBe("made");
    return path;
  }
  return { path, open };
}

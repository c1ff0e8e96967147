import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, root } from "./exec";
import { unnameableIn } from "./types/names";
import { CHECKS, checkHovers } from "./types/suite";

const PACKAGES = ["core", "cli", "config", "tokenizer", "coerce", "path"];

/** Copies, since through a link the compiler could name types that no entry exports. */
function project() {
  const cwd = folder();
  const installed = PACKAGES.map((name) => join(cwd, "node_modules/@arglet", name));
  for (const [at, name] of PACKAGES.entries()) {
    for (const part of ["package.json", "dist"]) {
      cpSync(join(root, "packages", name, part), join(installed[at], part), { recursive: true });
    }
  }
  return { cwd, installed, compiler: join(root, "node_modules/typescript") };
}

test.each(Object.keys(CHECKS))("%s", (title) => CHECKS[title](project()));

test("fields and results hover briefly, and every setting shows its doc", () =>
  checkHovers(project()));

test("every type that an author can come to hold has a name", () => {
  expect(unnameableIn(project().installed)).toEqual([]);
});

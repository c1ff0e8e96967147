import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { node, root } from "../../test/exec";

const picture = readFileSync(join(root, "docs/terminal.svg"), "utf8");

test("the README's picture is what its example prints today", () => {
  const drawn = node(["scripts/picture.mjs"], { cwd: root });
  expect(drawn).toMatchObject({ status: 0, stderr: "" });
  expect(picture, "run: node scripts/picture.mjs > docs/terminal.svg").toBe(drawn.stdout);
});

test("it shows help, and an error in colour", () => {
  expect(picture).toContain("Show this help");
  expect(picture).toContain("did you mean prod?");
  expect(picture).toMatch(/fill="#\w+"[^>]*>\^{4}/);
});

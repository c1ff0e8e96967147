import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, node, root } from "./exec";

const pagesIn = (path) =>
  Object.fromEntries(
    readdirSync(path).map((name) => [name, readFileSync(join(path, name), "utf8")]),
  );
const pages = pagesIn(join(root, "docs/api"));

// TypeDoc also fails for an export that has no doc comment.
test("docs/api is what `pnpm docs:api` writes", { timeout: 180_000 }, () => {
  const out = folder({});
  const typedoc = join(root, "node_modules/typedoc/bin/typedoc");
  expect(node([typedoc, "--out", out], { cwd: root, timeout: 180_000 })).toMatchObject({
    status: 0,
  });
  expect(pages).toEqual(pagesIn(out));
});

test.each(readdirSync(join(root, "packages")))("each public entry of %s has a page", (name) => {
  const { exports } = JSON.parse(
    readFileSync(join(root, "packages", name, "package.json"), "utf8"),
  );
  const entries = Object.keys(exports).filter((entry) => !/internal|package\.json/.test(entry));
  for (const entry of entries)
    expect(pages["README.md"]).toContain(`[${join("@arglet", name, entry)}]`);
});

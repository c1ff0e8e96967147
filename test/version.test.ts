import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, node, root } from "./exec";

const manifests = ["packages", "apps"]
  .flatMap((parent) => readdirSync(join(root, parent)).map((name) => join(parent, name)))
  .concat(".")
  .map((name) => join(name, "package.json"));

const read = (base, file) => readFileSync(join(base, file), "utf8");

test("a minor changeset moves every package by one minor version, and changes nothing else", () => {
  const config = { ...JSON.parse(read(root, ".changeset/config.json")), changelog: false };
  const cwd = folder({
    ...Object.fromEntries(manifests.map((file) => [file, read(root, file)])),
    "pnpm-workspace.yaml": read(root, "pnpm-workspace.yaml"),
    ".changeset/config.json": JSON.stringify(config),
    ".changeset/new.md": '---\n"@arglet/core": minor\n---\n\nSomething new.\n',
  });
  expect(node([join(root, "scripts/changeset.mjs"), "version"], { cwd }).status).toBe(0);

  const [major, minor] = JSON.parse(read(root, "package.json")).version.split(".");
  const version = `${major}.${Number(minor) + 1}.0`;
  for (const file of manifests)
    expect(JSON.parse(read(cwd, file))).toEqual({ ...JSON.parse(read(root, file)), version });
});

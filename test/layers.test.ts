import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "./exec";

const BOTTOM = ["@arglet/coerce", "@arglet/path", "@arglet/tokenizer"];

/** What a package's source imports from outside itself. */
function importsOf(name) {
  const source = join(root, "packages", name, "src");
  const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith(".ts"));
  const text = files.map((file) => readFileSync(join(source, file), "utf8")).join("");
  return [
    ...new Set([...text.matchAll(/ from "([^.$][^"]*)";$/gm)].map((match) => match[1])),
  ].sort();
}

test.each([
  ["tokenizer", []],
  ["coerce", []],
  ["path", []],
  ["core", BOTTOM],
])("%s imports only %j", (name, allowed) => {
  expect(importsOf(name)).toEqual(allowed);
});

test.each(["config", "cli", "unplugin"])(
  "%s imports only the public entries of lower layers",
  (name) => {
    const own = importsOf(name).filter((specifier) => specifier.startsWith("@arglet/"));
    expect(own.filter((specifier) => ![...BOTTOM, "@arglet/core"].includes(specifier))).toEqual([]);
  },
);

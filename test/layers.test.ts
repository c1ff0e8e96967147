import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "./exec";
import { breachesOf, circlesIn, graphOf } from "./imports";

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
  // Of core it takes only the type of the result.
  ["mini", [...BOTTOM, "@arglet/core"].sort()],
])("%s imports only %j", (name, allowed) => {
  expect(importsOf(name)).toEqual(allowed);
});

test.each([
  ["config", ["@arglet/core/internal"]],
  ["cli", ["@arglet/core/internal"]],
  ["unplugin", []],
])("%s imports only the public entries of lower layers, and %j", (name, internal) => {
  const allowed = [...BOTTOM, "@arglet/core", ...internal];
  const own = importsOf(name).filter((specifier) => specifier.startsWith("@arglet/"));
  expect(own.filter((specifier) => !allowed.includes(specifier))).toEqual([]);
});

/** The files and folders of a package, from the top down. */
const LAYERS = {
  core: [
    "bundle.ts",
    ["index.ts", "internal.ts"],
    ["arglet.ts", "parse.ts", "compile.ts", "loose.ts", "to-argv/"],
    "run.ts",
    "sources/",
    "result/",
    "builders/",
    "settings/",
    "fields/",
    "checks/",
    "values/",
    "secrecy/arguments.ts",
    "tokens/",
    "issues/",
    "secrecy/",
    "cells.ts",
    "model.ts",
    "program.ts",
    "types/",
    ["brand.ts", "data.ts", "host.ts"],
  ],
  config: [
    ["index.ts", "json.ts"],
    ["arg-files.ts", "file-path.ts", "json-schema.ts", "from-schema/", "sources/"],
    "layers/",
    "expansion/",
    "formats/",
    "options.ts",
    ["reading/", "parsers/"],
  ],
  cli: [
    "index.ts",
    "reference/",
    "locales/",
    ["cli.ts", "command.ts"],
    "running/",
    "printing/config.ts",
    "printing/config/",
    "printing/completion/",
    "printing/failure/",
    "printing/help/",
    "printing/shapes/",
    "printing/terminal/",
    "printing/wording.ts",
    "routing/",
    ["cli-error.ts", "types.ts"],
  ],
};

test.each(Object.entries(LAYERS))("the folders of %s import one way", (name, layers) => {
  expect(breachesOf(graphOf(name), layers)).toEqual([]);
});

const PACKAGES = readdirSync(join(root, "packages"));

test.each(PACKAGES)("no files of %s import each other in a circle, even for types", (name) => {
  expect(circlesIn(graphOf(name))).toEqual([]);
});

test("a circle, an import that points up, a stray file and an empty layer are all found", () => {
  const graph = { "top/a.ts": ["low/b.ts"], "low/b.ts": ["top/a.ts"], "c.ts": [] };
  expect(circlesIn(graph)).toEqual(["top/a.ts → low/b.ts → top/a.ts"]);
  expect(breachesOf(graph, ["top/", "low/", "gone/"])).toEqual([
    "c.ts is in no layer",
    "gone/ has no file",
    "low/b.ts imports top/a.ts",
  ]);
});

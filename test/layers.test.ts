import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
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

/** The files and folders of a package, from the top down. */
const LAYERS = {
  cli: [
    "index.ts",
    "reference/",
    "locales/",
    ["cli.ts", "command.ts"],
    "running/",
    "printing/config.ts",
    "printing/completion/",
    "printing/failure/",
    "printing/help/",
    "printing/terminal/",
    "printing/wording.ts",
    "routing/",
    "types.ts",
  ],
};

describe.each(Object.entries(LAYERS))("inside %s", (name, layers) => {
  test("no files import each other in a circle", () => {
    expect(circlesIn(graphOf(name))).toEqual([]);
  });

  test("folders import one way", () => {
    expect(breachesOf(graphOf(name), layers)).toEqual([]);
  });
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

import { join } from "node:path";
import { discover, envFile, file, fileFrom } from "@arglet/config";
import { parse } from "@arglet/core";
import { expect, test } from "vitest";
import { folder } from "../../../test/exec";

const files = { "1.yaml": "a: 1", "2.yaml": "b: 2" };

function run(more, sources, { argv = [], config = "", ...options } = {}) {
  const HOME = folder({ ...files, ...more });
  const env = { HOME };
  const result = parse({ a: 0, b: 0, config }, argv, { envPrefix: "X", env, sources, ...options });
  const lines = (issues) =>
    issues.map(({ message, hint }) => [message.replace(join(HOME, "/"), ""), hint].join("|"));
  return { ...result.config, issues: lines(result.issues), warnings: lines(result.warnings) };
}

const follow = fileFrom("config");
const quiet = { issues: [], warnings: [] };

test.each([
  ["beneath", [envFile("~/.env"), follow]],
  ["above", [follow, envFile("~/.env")]],
  ["from file()", [file("~/.env"), follow]],
])("a .env file %s names the file", (_where, sources) => {
  expect(run({ ".env": "X_CONFIG=~/1.yaml" }, sources)).toMatchObject({ a: 1, ...quiet });
  expect(run({ ".env": "X_CONFIG=~/no.yaml" }, sources).issues).toEqual([
    "no.yaml: there is no such file|",
  ]);
});

test("a flag beats a .env file, and a higher .env file a lower one", () => {
  const more = { low: "X_CONFIG=~/1.yaml", high: "X_CONFIG=~/2.yaml", top: "X_CONFIG=" };
  const sources = [envFile("~/low"), follow, envFile("~/high"), envFile("~/top")];
  expect(run(more, sources)).toMatchObject({ a: 0, b: 2, ...quiet });
  expect(run(more, sources, { argv: ["--config=~/1.yaml"] })).toMatchObject({
    a: 1,
    b: 0,
    ...quiet,
  });
});

test("a list in a .env file is split as the program says", () => {
  const more = { ".env": "X_CONFIG=~/1.yaml;~/2.yaml" };
  const options = { config: [String], arraySeparator: ";" };
  expect(run(more, [envFile("~/.env"), follow], options)).toMatchObject({ a: 1, b: 2, ...quiet });
});

test.each([
  ["beneath", [file("~/c.yaml"), follow], ""],
  ["above", [follow, file("~/c.yaml")], ""],
  ["that is itself followed", [follow], "~/c.yaml"],
])("another source %s gets a warning", (_where, sources, config) => {
  expect(run({ "c.yaml": "config: ~/1.yaml" }, sources, { config })).toMatchObject({
    a: 0,
    issues: [],
    warnings: [
      "config in c.yaml names a file, but is not followed|name it with --config or X_CONFIG",
    ],
  });
});

test("there is no warning if the file is read anyway, or a flag overrides it", () => {
  const [more, sources] = [{ "c.yaml": "config: ~/1.yaml" }, [file("~/c.yaml"), follow]];
  expect(run(more, sources, { config: "~/1.yaml" })).toMatchObject({ a: 1, ...quiet });
  expect(run(more, sources, { argv: ["--config=~/2.yaml"] })).toMatchObject({ b: 2, ...quiet });
});

test("~ is the home folder for discover too, but ~name is a name", () => {
  expect(run({ "p/.toolrc": "a: 3" }, [discover("tool", { cwd: "~/p" })]).a).toBe(3);
  expect(run({}, [file("~1.yaml")]).issues).toEqual(["~1.yaml: there is no such file|"]);
});

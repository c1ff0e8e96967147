import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { discover, envFile, file, fileFrom, filePath } from "@arglet/config";
import arglet, { compile, list, parse, record, source } from "@arglet/core";
import { expect, test } from "vitest";
import { folder } from "../../../test/exec";

const out = filePath("dist");

test.each([
  [[], resolve("dist")],
  [["--out=../a/"], resolve("../a")],
  [["--out=~/a"], join(homedir(), "a")],
  [["--out=-"], "-"],
  [["--out=./-"], resolve("-")],
  [["--out="], ""],
  [["--out=file:///tmp/a%20b.db"], "/tmp/a b.db"],
  [["--out=FILE://localhost/tmp/a"], "/tmp/a"],
  [["--out=./https://a"], resolve("https:/a")],
  [["--out=c://a"], resolve("c:/a")],
  [["--out=notes:1"], resolve("notes:1")],
])("reads %j", (argv, path) => expect(arglet({ out }, argv).out).toBe(path));

test("starts at the file that gave it, in any shape", () => {
  const cwd = folder({
    "app.yaml": "extends: base/b.toml\nall: [a, /b]\njobs: [{ log: c }]",
    "base/b.toml": 'out = "o"\nmap.k = "../m"',
    "env/.env": "APP_KEY=k",
  });
  const declared = {
    out,
    key: filePath(),
    none: filePath(),
    all: list(filePath()),
    map: record(filePath()),
    jobs: list({ log: filePath(), out }),
  };
  const sources = [discover("app", { cwd, extends: true }), envFile(join(cwd, "env/.env"))];
  expect(
    arglet(declared, ["--all.2=f"], { sources, envPrefix: "APP", env: { HOME: cwd } }),
  ).toEqual({
    out: join(cwd, "base/o"),
    key: join(cwd, "env/k"),
    none: undefined,
    all: [join(cwd, "a"), "/b", resolve("f")],
    map: { k: join(cwd, "m") },
    jobs: [{ log: join(cwd, "c"), out: resolve("dist") }],
  });
});

test("starts at the working folder for another source, whatever its name", () => {
  const name = join(folder({ "a.json": "{}" }), "a.json");
  const sources = [source(() => ({ name, values: { out: "o" } }))];
  expect(arglet({ out }, [], { sources }).out).toBe(resolve("o"));
});

test("exists checks the path that is used", () => {
  const cwd = folder({ "a.yaml": "key: gone", "dir/x": "" });
  const problems = (exists, ...argv) => {
    const sources = [file(join(cwd, "a.yaml"))];
    const { issues, warnings } = parse({ key: filePath({ exists }) }, argv, { sources });
    return [...issues, ...warnings].map(({ message, hint }) =>
      [message, hint].join(" ").replaceAll(`${cwd}/`, "").trim(),
    );
  };
  expect(problems("file")).toEqual(["key in a.yaml: there is no such file: gone"]);
  expect(problems("file", `--key=${cwd}/dir`)).toEqual([
    expect.stringContaining("it is a directory, not a file: dir"),
  ]);
  expect(problems("directory", `--key=${cwd}/dir/x/y`)).toEqual([
    expect.stringContaining("there is no such directory"),
  ]);
  expect(problems("directory", `--key=${cwd}/dir`)).toEqual([]);
  expect(problems("file", "--key=-")).toEqual([]);
  expect(parse({ key: filePath("gone", { exists: "file" }) }, []).ok).toBe(false);
  expect(parse({ key: filePath({ exists: "file" }) }, []).ok).toBe(true);
  expect(() => filePath({ exists: true })).toThrow('"exists" must be');
});

test("names the file for fileFrom, also from a .env file", () => {
  const cwd = folder({ "sub/.env": "APP_CONFIG=a.yaml", "sub/a.yaml": "out: o" });
  const run = (argv, ...first) =>
    parse({ config: filePath("none.yaml"), out }, argv, {
      envPrefix: "APP",
      env: {},
      sources: [...first, fileFrom("config")],
    });
  const loaded = { config: { out: join(cwd, "sub/o") }, issues: [], warnings: [] };
  expect(run([`--config=${cwd}/sub/a.yaml`])).toMatchObject(loaded);
  expect(run([], envFile(join(cwd, "sub/.env")))).toMatchObject(loaded);
  expect(run([])).toMatchObject({ issues: [], warnings: [] });
});

test("is described with its default as written, and completes paths", () =>
  expect(compile({ out, dir: filePath({ exists: "directory" }) }).fields).toMatchObject([
    { default: "dist", settings: { complete: "file" } },
    { settings: { complete: "directory" } },
  ]));

test.each([
  ["https://a.test/x", "it is a URL"],
  ["s3://bucket/x", "it is a URL"],
  ["file://host/x", "the URL names no local file"],
  ["file:///a.db?mode=ro", "a path has no ? or # part"],
])("refuses %s, from a flag and from a file", (url, cause) => {
  const cwd = folder({ ".env": `APP_OUT=${url}` });
  const sources = [envFile(join(cwd, ".env")), fileFrom("out")];
  const found = [
    parse({ out }, [`--out=${url}`]),
    parse({ out }, [], { sources, envPrefix: "APP", env: {} }),
  ].map(({ issues }) => issues.map(({ message, hint }) => `${message} ${hint}`).join());
  expect(found).toEqual(Array(2).fill(expect.stringContaining(cause)));
  expect(found[1]).toContain(".env");
});

test("a file gives a file: URL, also in a list", () => {
  const sources = [file(join(folder({ "a.yaml": "out: file:///a\nall: [file:///b]" }), "a.yaml"))];
  expect(arglet({ out, all: list(filePath()) }, [], { sources })).toEqual({
    out: "/a",
    all: ["/b"],
  });
});

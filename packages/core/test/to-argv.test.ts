import arglet, { ArgletError, count, option, positional, record, rest, toArgv } from "@arglet/core";
import { expect, test } from "vitest";

test.each([
  [{ port: 1, name: "" }, { port: 1, name: "-x" }, ["--name=-x"]],
  [
    { dryRun: false, g: { on: true } },
    { dryRun: true, g: { on: false } },
    ["--dry-run", "--no-g.on"],
  ],
  [{ cache: true, noCache: false }, { cache: false, noCache: false }, ["--cache=false"]],
  [{ tags: ["a"], ids: [1] }, { tags: ["a,b", "c"], ids: [] }, ['--tags="a,b",c', "--ids="]],
  [{ v: count(), map: record(Number) }, { v: 2, map: { a: 1 } }, ["-v=2", "--map=a=1"]],
  [{ map: record(String, { separator: "," }) }, { map: { a: "1,2" } }, ['--map="a=1,2"']],
  [{ at: option([Number], { arity: 2 }) }, { at: [1, 2, 3, 4] }, ["--at=1", "2", "--at=3", "4"]],
  [{ raw: option([""], { separator: false }) }, { raw: ["a,b", "c"] }, ["--raw=a,b", "--raw=c"]],
  [{ at: option([""], { arity: [1, 2] }) }, { at: ["a", "-b", "c"] }, ["--at=a", "--at=-b", "c"]],
  [{ port: option(1, { required: true }) }, { port: 1 }, ["--port=1"]],
  [{ a: positional("x"), b: positional("y") }, { a: "x", b: "z" }, ["x", "z"]],
  [{ file: positional(String) }, { file: "-x" }, ["--", "-x"]],
  [
    { on: false, file: positional(String), more: rest() },
    { on: true, file: "true", more: ["-x"] },
    ["true", "--on", "--", "-x"],
  ],
  [{ key: option(String, { secret: true, required: true }) }, { key: undefined }, []],
])("case %# gives the plainest arguments", (defaults, config, argv) =>
  expect(toArgv(defaults, config)).toEqual(argv),
);

test("the options are heeded, and the environment is not", () => {
  const defaults = { tags: [""], program: positional(String), args: rest() };
  const config = { tags: ["a,b", "c"], program: "ls", args: ["-l"] };
  const options = { arraySeparator: ";", stopEarly: true };
  const argv = toArgv(defaults, config, { ...options, envPrefix: "X", env: { X_PROGRAM: "ls" } });
  expect(argv).toEqual(["--tags=a,b;c", "ls", "-l"]);
  expect(arglet(defaults, argv, options)).toEqual(config);
});

test.each([
  [{ x: "a" }, undefined],
  [{ x: 1 }, Number.NaN],
  [{ x: 1 }, "1"],
  [{ x: option("a", { secret: true, required: true }) }, "a"],
  [{ x: record(String, { default: { a: "1" } }) }, {}],
  [{ x: () => {} }, () => {}],
  [{ x: option(String, { parse: JSON.parse }) }, { a: 1 }],
  [{ x: option("a", { choices: ["a"] }) }, "b"],
])("a value that arguments cannot express is an error that names the field: %#", (defaults, x) => {
  expect(() => toArgv(defaults, { x })).toThrow(ArgletError);
  expect(() => toArgv(defaults, { x })).toThrow(/^-x /);
});

test("a changed secret is an error, without its value", () => {
  expect(() => toArgv({ key: option("", { secret: true }) }, { key: "hunter2" })).toThrow(
    expect.objectContaining({
      issues: [
        expect.objectContaining({
          path: "key",
          hint: "it is a secret: pass it in the environment",
        }),
      ],
    }),
  );
});

import arglet, { compile, list, option, parse, positional, source, toArgv } from "@arglet/core";
import { describe, expect, test } from "vitest";
import { messages } from "./outcome";

const saved = (values) => ({ sources: [source(() => ({ name: "saved", values }))] });
const words = (line) => line.split(" ").filter(Boolean);

describe("an optional value", () => {
  const defaults = {
    host: option("localhost", { bare: "0.0.0.0", arity: [0, 1], short: "H" }),
    v: false,
    root: positional("."),
  };

  test.each([
    ["--host", "0.0.0.0", "."],
    ["--host a site", "a", "site"],
    ["-vH a", "a", "."],
    ["-Ha site", "a", "site"],
    ["--host= site", "", "site"],
    ["--host -v site", "0.0.0.0", "site"],
    ["--host -- site", "0.0.0.0", "site"],
  ])("in %s is %j", (line, host, root) =>
    expect(arglet(defaults, words(line))).toMatchObject({ host, root }),
  );

  test("is never the name of a command", () => {
    const use = { skipOperands: 1, isCommand: (index) => index === 1 };
    expect(compile(defaults).parse(words("--host build site"), use).config).toMatchObject({
      host: "0.0.0.0",
      root: "site",
    });
  });

  test("comes from other layers as any value, and is not negated", () => {
    expect(arglet(defaults, [], saved({ host: "a,b" })).host).toBe("a,b");
    expect(messages(defaults, ["--no-host"])).toEqual([
      "--no-host is only valid for boolean options",
    ]);
  });

  test.each([{ arity: [0, 1] }, { arity: [0, 2], bare: "" }, { arity: 1, bare: "" }])(
    "needs bare and [0, 1], not %j",
    (settings) =>
      expect(() => compile({ host: option("", settings) })).toThrow('"arity" makes no sense'),
  );
});

describe("a switch or a value", () => {
  const defaults = {
    open: option(String, { bare: true, arity: [0, 1] }),
    map: option(String, { bare: true, arity: [0, 1], choices: ["inline"], default: false }),
    jobs: option(2, { bare: true, min: 2, integer: true }),
  };

  test.each([
    ["", { open: undefined, map: false, jobs: 2 }],
    ["--open --map --jobs", { open: true, map: true, jobs: true }],
    ["--open /docs --map inline --jobs=4", { open: "/docs", map: "inline", jobs: 4 }],
    ["--no-open --map true --no-jobs", { open: false, map: true, jobs: false }],
    ["--open false --jobs=false", { open: false, map: false, jobs: false }],
    ["--open no", { open: "no", map: false, jobs: 2 }],
  ])("reads %j, and toArgv writes it back", (line, config) => {
    expect(arglet(defaults, words(line))).toEqual(config);
    expect(arglet(defaults, toArgv(defaults, config))).toEqual(config);
  });

  test("reads true and false from every layer, and holds other values to its limits", () => {
    const options = { envPrefix: "X", env: { X_OPEN: "false" }, ...saved({ map: true }) };
    expect(arglet(defaults, [], options)).toMatchObject({ open: false, map: true });
    expect(messages(defaults, words("--map x --jobs=1"))).toEqual([
      "--map must be one of inline",
      "--jobs must be at least 2",
    ]);
  });

  test("leaves the words to parse", () => {
    const level = option(String, { bare: true, parse: (text) => `<${text}>` });
    expect(["--level", "--level=false"].map((flag) => arglet({ level }, [flag]).level)).toEqual([
      true,
      "<false>",
    ]);
  });
});

test("a word after a bare flag gets a warning, if nothing takes it", () => {
  const host = option("", { bare: "all" });
  const warnings = (defaults, line) =>
    parse(defaults, words(line)).warnings.map(({ message, hint }) => `${message}: ${hint}`);
  expect(warnings({ host }, "--host 0.0.0.0")).toEqual([
    "--host is followed by 0.0.0.0, which would be an operand: write it as --host=…",
  ]);
  expect(warnings({ host: option(host, { secret: true }) }, "--host hunter2")[0]).not.toContain(
    "hunter2",
  );
  expect([
    warnings({ host, root: positional("") }, "--host site"),
    warnings({ host }, "--host -- x"),
  ]).toEqual([[], []]);
});

describe("a field that has its group's name", () => {
  const coverage = { enabled: option(false, { alias: "coverage" }), provider: "v8" };

  test.each([
    ["--coverage", { enabled: true, provider: "v8" }],
    ["--coverage --coverage.provider=x", { enabled: true, provider: "x" }],
    ["--coverage.enabled --no-coverage", { enabled: false, provider: "v8" }],
  ])("reads %s", (line, expected) =>
    expect(arglet({ coverage }, words(line)).coverage).toEqual(expected),
  );

  test("takes a single value that a source gives to the group, also in an item", () => {
    const config = arglet(
      { coverage, all: list({ coverage }) },
      [],
      saved({ coverage: true, all: [{ coverage: true }] }),
    );
    expect([config.coverage.enabled, config.all[0].coverage.enabled]).toEqual([true, true]);
  });

  test("may not have another group's, nor share it", () => {
    expect(() => compile({ a: { n: 1 }, b: option(1, { alias: "a" }) })).toThrow("is taken");
    expect(() => compile({ coverage: { ...coverage, on: coverage.enabled } })).toThrow("is taken");
  });
});

describe("the parser of a command", () => {
  const top = {
    file: option("", { short: "f" }),
    token: option(String, { short: "t", required: true }),
  };
  const parent = compile(top);
  const logs = compile(
    { ...top, token: String, follow: option(false, { short: "f", alias: "token-file" }) },
    {},
    parent,
  );
  const read = (line) =>
    logs.parse(words(line), { skipOperands: 1, commandsAt: [words(line).indexOf("logs")] }).config;

  test("gives a shared name to the parent before its own name, and to itself after it", () => {
    expect(read("-f a.yml logs -f")).toMatchObject({ file: "a.yml", follow: true });
    expect(read("--follow logs --file b")).toMatchObject({ file: "b", follow: true });
  });

  test("has one field for a key that is declared again, under the names of both", () => {
    expect(["-t x logs", "logs -t x", "logs"].map((line) => read(line).token)).toEqual([
      "x",
      "x",
      undefined,
    ]);
  });

  test("lists each name with the field that has it now", () => {
    expect(logs.fields.map(({ flags }) => flags)).toEqual([
      ["--file"],
      ["--token"],
      ["-f", "--follow", "--token-file"],
    ]);
  });

  test("lets a third command take the name in its turn, but no command have it twice", () => {
    const all = {
      ...top,
      follow: option(false, { short: "f" }),
      format: option("", { short: "f" }),
    };
    const parser = compile(all, {}, logs);
    expect(
      parser.parse(words("-tx -f a logs -f show -f b"), { skipOperands: 2, commandsAt: [3, 5] })
        .config,
    ).toEqual({ file: "a", token: "x", follow: true, format: "b" });
    expect(() => compile(all, {}, parent)).toThrow('format: the name "f" is taken by follow');
  });
});

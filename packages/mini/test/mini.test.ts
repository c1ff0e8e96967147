// The fuzzer's target "mini" compares it with core on generated input.
import core, { option } from "@arglet/core";
import arglet, { arglet as named } from "@arglet/mini";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.unstubAllGlobals().restoreAllMocks());

const defaults = {
  input: "src",
  dryRun: false,
  cache: true,
  v: false,
  1: false,
  ids: [Number],
  tags: ["a"],
  big: 1n,
  since: new Date(0),
  home: new URL("https://a.test"),
  note: null,
  port: Number,
  server: { port: 3000, tls: { on: true } },
  hook: () => {},
};

test.each([
  "",
  "--input lib --DRY_RUN --no-cache -v1 --port=0x50 --note= --big 9007199254740993",
  "--server.port 80 --server.tls.no-on --dry-run off --no-v=false",
  '--ids=1,2 --ids [3] --tags="a,b",c --tags=["d"] --tags=[1,2] --tags=[2024]',
  "--since=2026-01-02 --home=https://b.test -xv --other 1 word -- --input=x –v",
])("%j gives what core gives", (line) => {
  const argv = line.split(" ");
  expect(arglet(defaults, argv)).toStrictEqual(core(defaults, argv));
});

test.each([
  ["--port x --ids y", "--port expects a number"],
  ["--ids x", "--ids expects numeric values"],
  ["--cache=maybe", "--cache expects true or false"],
  ["--input --cache", "--input requires a value"],
  ["--no-input", "--no-input is only valid for boolean options"],
  ["--server 1", "--server is a group: use --server.port, --server.tls.on"],
  ["--hook", "--hook cannot be set"],
  ["–cache", "–cache starts with a typographic dash"],
  ["--tags.0=x", "--tags.0 needs @arglet/core"],
])("%s throws", (line, message) =>
  expect(() => arglet(defaults, line.split(" "))).toThrow(
    expect.objectContaining({ name: "ArgletError", message }),
  ),
);

test("of two fields that are spelled alike, the exact one wins, then the kebab-case", () => {
  const alike = { outDir: 0, outdir: 0 };
  expect(arglet(alike, ["--out-dir=1", "--outdir=2"])).toEqual({ outDir: 1, outdir: 2 });
  expect(() => arglet(alike, ["--OUTDIR=1"])).toThrow("could be any of --outDir, --outdir");
});

test.each([
  [{ a: { b: option(1) } }, {}],
  [option({ a: 1 }), {}],
  [Object.defineProperty({}, "a", { get: () => 1, enumerable: true }), {}],
  [{ a: [{ b: 1 }] }, {}],
  [{ a: [[1]] }, {}],
  [new Map(), {}],
  [{}, { envPrefix: "APP" }],
])("what only core reads is refused, and core is named: %#", (given, options) =>
  expect(() => arglet(given, [], options)).toThrow(
    expect.objectContaining({
      name: "DefinitionError",
      message: expect.stringContaining("@arglet/core"),
    }),
  ),
);

test("circular defaults, a name given twice and a line of text are refused", () => {
  const circle = {};
  circle.self = circle;
  expect(() => arglet(circle, [])).toThrow(" is too deep");
  expect(() => arglet({ a: { b: 1 }, "a.b": 2 }, [])).toThrow("a.b is taken");
  expect(() => arglet({}, "--a")).toThrow("a list of arguments");
});

test("the result shares nothing with the defaults, and no flag reaches a prototype", () => {
  const config = arglet(defaults, ["--__proto__.x=1", "--constructor.prototype.x=1"]);
  for (const key of ["tags", "since", "home", "server"])
    expect(config[key]).not.toBe(defaults[key]);
  expect({}.x).toBeUndefined();
});

test.each([
  [";", ["a,b", "c"]],
  ["", ["a,b;c"]],
])("arraySeparator %j splits lists", (arraySeparator, tags) =>
  expect(arglet({ tags: [] }, ["--tags=a,b;c"], { arraySeparator, env: undefined })).toEqual({
    tags,
  }),
);

test("debug logs each argument, to stderr or to a function", () => {
  const lines = [];
  arglet({ n: 1n }, ["-n2", "--other", "word"], { debug: (line) => lines.push(line) });
  expect(lines).toEqual([
    'arglet: defaults {"n":"1"}',
    'arglet: applied -n: n = "2"',
    "arglet: ignored --other",
    'arglet: ignored "word"',
    'arglet: result {"n":"2"}',
  ]);
  const error = vi.spyOn(console, "error").mockImplementation(() => {});
  named({}, [], { debug: true });
  expect(error).toHaveBeenCalledTimes(2);
});

test("debug does not fail on a circular instance", () => {
  const log = new (class {
    root = this;
  })();
  expect(arglet({ log, n: 1 }, ["-n2"], { debug() {} })).toEqual({ log, n: 2 });
});

test.each([
  [{ argv: ["node", "a.js", "-n1"] }, 1],
  [{ argv: ["node", "-n1"], execArgv: ["-e", "…"] }, 1],
  [{ argv: ["app", "-n1"], versions: { electron: "30" } }, 1],
  [{ argv: ["electron", "-n1"], versions: { electron: "30" }, defaultApp: true }, 0],
  [undefined, 0],
])("with no argv, it finds the user's arguments as core does: %j", (process, n) => {
  vi.stubGlobal("process", process);
  const results = [arglet({ n: 0 }), arglet({ n: 0 }, {}), core({ n: 0 })];
  vi.unstubAllGlobals();
  expect(results).toEqual([{ n }, { n }, { n }]);
});

import arglet, { option, parse, positional, record, source } from "@arglet/core";
import { describe, expect, test, vi } from "vitest";
import { messages } from "./outcome";

const layer = (values, name = "saved") => source(() => ({ name, values }));

describe("the environment", () => {
  const defaults = {
    server: { port: 1 },
    orgID: "",
    tags: ["a"],
    own: option("", { env: "OWN" }),
    none: option("", { env: false }),
  };

  test.each(["APP", "APP_", "app"])("the prefix %s gives each field a variable", (envPrefix) => {
    const env = {
      APP_SERVER_PORT: "2",
      APP_ORG_ID: "007",
      APP_TAGS: "b,c",
      APP_OWN: "no",
      OWN: "yes",
      APP_NONE: "x",
      APP_OTHER: "x",
    };
    expect(arglet(defaults, [], { envPrefix, env, unknown: "error" })).toEqual({
      server: { port: 2 },
      orgID: "007",
      tags: ["b", "c"],
      own: "yes",
      none: "",
    });
  });

  test("an empty variable is unset, and a bad one is named", () => {
    expect(
      arglet(defaults, [], { envPrefix: "APP", env: { APP_SERVER_PORT: "" } }).server.port,
    ).toBe(1);
    expect(
      parse(defaults, [], { envPrefix: "APP", env: { APP_SERVER_PORT: "x" } }).issues,
    ).toMatchObject([
      {
        message: "APP_SERVER_PORT expects a number",
        origin: { kind: "env", name: "APP_SERVER_PORT" },
      },
    ]);
  });

  test("process.env is the default, and only declared names are read", () => {
    vi.stubEnv("OWN", "real");
    vi.stubEnv("TAGS", "real");
    expect(arglet(defaults, [])).toMatchObject({ own: "real", tags: ["a"] });
    vi.unstubAllEnvs();
  });

  test("two fields may not be given one variable by the prefix", () => {
    expect(() => parse({ aB: 1, a: { b: 1 } }, [], { envPrefix: "X" })).toThrow(
      '"X_A_B" is taken by aB',
    );
  });

  test.each([
    ["a=1,b=2", { a: "1", b: "2" }],
    ["a=1,2", { a: "1,2" }],
    ['"a=1,c=3",b=2', { a: "1,c=3", b: "2" }],
  ])("a record reads %s", (D, expected) =>
    expect(arglet({ d: record(String, { env: "D" }) }, [], { env: { D } }).d).toEqual(expected),
  );
});

test("default < sources < environment < flags, leaf by leaf", () => {
  const { config, origins } = parse({ g: { a: 0, b: 0, c: 0, d: 0, e: 0 } }, ["--g.e=4"], {
    envPrefix: "X",
    env: { X_G_D: "3", X_G_E: "3" },
    sources: [layer({ g: { b: 1, c: 1 } }, "low"), layer({ "g.c": "2", "g.d": 2 }, "high")],
  });
  expect(config.g).toEqual({ a: 0, b: 1, c: 2, d: 3, e: 4 });
  expect(Object.values(origins)).toEqual([
    { kind: "default" },
    { kind: "source", name: "low" },
    { kind: "source", name: "high" },
    { kind: "env", name: "X_G_D" },
    { kind: "argv", name: "--g.e", index: 0 },
  ]);
});

test("a higher layer replaces a list and merges a record by key", () => {
  const defaults = { list: [0], map: record(Number, { default: { a: 0, b: 0 } }) };
  const sources = [layer({ list: [1, 2], map: { b: 1, c: 1 } })];
  expect(arglet(defaults, ["--list=3", "--map.c=2"], { sources })).toEqual({
    list: [3],
    map: { a: 0, b: 1, c: 2 },
  });
});

test("a bad value that is overridden is a warning", () => {
  const options = { envPrefix: "X", env: { X_N: "bad" }, sources: [layer({ map: { a: "bad" } })] };
  const defaults = { n: 0, map: record(Number) };
  const onWarning = vi.fn();
  expect(arglet(defaults, ["-n1", "--map.a=1"], { ...options, onWarning })).toEqual({
    n: 1,
    map: { a: 1 },
  });
  expect(onWarning.mock.calls.map(([{ message }]) => message)).toEqual([
    "X_N expects a number",
    "map.a in saved expects a number",
  ]);
  expect(messages(defaults, ["-n1", "--map.b=1"], options)).toEqual([
    "map.a in saved expects a number",
  ]);
});

test("arglet prints warnings to stderr, and parse only collects them", () => {
  const stderr = vi.spyOn(console, "error").mockImplementation(() => {});
  const options = { sources: [layer({ prot: 1 })] };
  parse({ port: 0 }, [], options);
  arglet({ port: 0 }, [], options);
  expect(stderr.mock.calls).toEqual([["warning: unknown key prot in saved (did you mean port?)"]]);
  stderr.mockRestore();
});

describe("a source", () => {
  test("sees the fields, the environment and what flags and environment set", () => {
    const load = vi.fn();
    const env = { B: "2" };
    parse({ a: 0, b: option(0, { env: "B" }), c: 0 }, ["-a1"], {
      env,
      sources: [source(load), layer({ c: 3 })],
    });
    const [{ fields, supplied, env: seen }] = load.mock.calls[0];
    expect([fields.map((field) => field.path), [...supplied], seen]).toEqual([
      ["a", "b", "c"],
      [
        ["a", 1],
        ["b", 2],
      ],
      env,
    ]);
  });

  test("hands over text or typed values, which meet the same limits", () => {
    const defaults = {
      n: option(0, { max: 2 ** 60 }),
      at: Date,
      list: [""],
      one: [0],
      none: option(Number),
      file: positional(""),
    };
    const values = {
      n: 2 ** 60,
      at: new Date(5),
      list: ["a,b", 1],
      one: 1,
      none: null,
      file: "f",
      skipped: undefined,
    };
    expect(parse(defaults, [], { sources: [layer(values)] })).toMatchObject({
      config: {
        n: 2 ** 60,
        at: new Date(5),
        list: ["a,b", "1"],
        one: [1],
        none: undefined,
        file: "f",
      },
      issues: [],
      warnings: [],
    });
    expect(messages(defaults, [], { sources: [layer({ n: 2 ** 61 })] })).toEqual([
      "n in saved must be at most 1152921504606846976",
    ]);
  });

  test.each([
    [{ n: true }, "n in saved expects a number"],
    [{ n: Number.NaN }, "n in saved expects a number"],
    [{ n: [1] }, "n in saved expects a single value"],
    [{ n: {} }, "n in saved expects a single value"],
    [{ n: null }, "n in saved expects a single value"],
    [{ g: 1 }, "g in saved is a group: use g.a"],
    [{ map: ["a"] }, "map in saved expects key=value"],
    [{ map: 1 }, "map in saved expects key=value"],
    [{ hook: 1 }, "hook in saved cannot be set"],
    [JSON.parse('{ "__proto__": { "n": 1 } }'), "unknown key __proto__ in saved"],
  ])("is refused %j", (values, message) => {
    const defaults = { n: 0, g: { a: 0 }, map: record(Number), hook: () => {} };
    expect(messages(defaults, [], { unknown: "error", sources: [layer(values)] })).toEqual([
      message,
    ]);
  });

  test("may give several layers, and variables", () => {
    const sources = [
      source(() => [
        { name: "one", values: { a: 1, b: 1 } },
        { name: "two", env: { X_B: "2", X_C: "x", Y: "" } },
      ]),
    ];
    expect(parse({ a: 0, b: 0, c: 0 }, [], { envPrefix: "X", env: {}, sources })).toMatchObject({
      config: { a: 1, b: 2 },
      issues: [{ message: "X_C in two expects a number" }],
    });
  });

  test("that cannot be read is one issue, and nothing is also missing", () => {
    const issues = [
      { message: "{it} is locked", hint: "unlock {name}" },
      { message: "slow", warning: true },
    ];
    const sources = [source(() => ({ name: "vault", issues }))];
    expect(
      parse({ key: option(String, { required: true }) }, [], { sources, anyOf: [["key"]] }),
    ).toMatchObject({
      issues: [
        {
          code: "source",
          message: "{it} is locked",
          hint: "unlock {name}",
          origin: { kind: "source", name: "vault" },
        },
      ],
      warnings: [{ message: "slow" }],
    });
  });

  test("must be synchronous, and made by source()", () => {
    expect(() => parse({}, [], { sources: [source(async () => ({ name: "x" }))] })).toThrow(
      "no promise",
    );
    expect(() => parse({}, [], { sources: [() => ({ name: "x" })] })).toThrow(
      "wrap each in source()",
    );
  });
});

describe("a record that may have no value", () => {
  const read = (argv, ...layers) =>
    parse({ map: record(String, { default: null }) }, argv, {
      sources: layers.map((map) => source(() => ({ name: "saved", values: { map } }))),
    });

  test.each([
    [[], [null], null],
    [[], [{ a: "1" }, null], null],
    [[], [null, { a: "1" }], { a: "1" }],
    [["--map.b=2"], [null], { b: "2" }],
  ])("given %j over %j is %j", (argv, layers, map) => {
    const { config, issues } = read(argv, ...layers);
    expect([config, issues]).toEqual([{ map }, []]);
  });

  test("has no room for an entry that is null", () => {
    expect(read([], { a: null }).issues).toMatchObject([
      { message: "map.a in saved expects a single value", hint: 'got "null"' },
    ]);
  });
});

describe("sources that depend on each other", () => {
  test("they share one context, which lists them and reads text as a field would", () => {
    const contexts = [];
    const sources = [1, 2].map(() => source((context) => void contexts.push(context)));
    const options = { sources, envPrefix: "APP", env: {}, arraySeparator: ";" };
    expect(parse({ ids: [0] }, [], options).ok).toBe(true);
    const [context, other] = contexts;
    expect(other).toBe(context);
    expect(context).toMatchObject({ sources, envPrefix: "APP" });
    expect([context.read("ids", "1;2"), context.read("ids", "x"), context.read("no", "1")]).toEqual(
      [[1, 2], undefined, undefined],
    );
  });

  test("a layer's review sees what every source has set, and gives warnings", () => {
    const review = vi.fn(() => [{ message: "odd", hint: "look", path: "a" }]);
    const sources = [layer({ a: "1", b: 1 }, "low"), source(() => ({ name: "high", review }))];
    const { ok, warnings } = parse({ a: 0, b: 0, c: 0 }, ["-b2"], { sources, unknown: "error" });
    expect(review.mock.calls).toEqual([[new Map([["a", { value: 1, layer: "low" }]])]]);
    expect([ok, warnings]).toMatchObject([true, [{ message: "odd", hint: "look", path: "a" }]]);
  });
});

test("a group with no fields takes an empty object, and entries point to record", () => {
  const run = (values) => parse({ plugins: {} }, [], { sources: [layer(values)] });
  const pointer = { hint: "to take entries, the program must declare plugins with record()" };
  expect(run({ plugins: {} })).toMatchObject({ issues: [], warnings: [] });
  expect(run({ plugins: { a: 1 } })).toMatchObject({ issues: [], warnings: [pointer] });
  expect(run({ plugins: "a" }).issues).toMatchObject([pointer]);
});

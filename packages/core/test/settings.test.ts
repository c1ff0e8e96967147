import arglet, { count, option, parse, positional, record, rest } from "@arglet/core";
import { describe, expect, test } from "vitest";
import { hints, messages } from "./outcome";

const words = (line) => (line ? line.split(" ") : []);
/** Tests of one field, `x`. An expected `{ issue }` is the one message that the line must give. */
const cases = (x, rows, options) =>
  test.each(rows)("%j gives %j", (line, expected) => {
    const { config, issues } = parse({ x, v: false }, words(line), options);
    expect(issues.map((issue) => issue.message)).toEqual(expected?.issue ? [expected.issue] : []);
    if (!expected?.issue) expect(config.x).toEqual(expected);
  });

describe("short, alias and name", () => {
  cases(option(0, { short: ["p", "P"], alias: ["listenOn", "l"], name: "port" }), [
    ["-p1", 1],
    ["-vP 2", 2],
    ["--listen-on=3", 3],
    ["-l4", 4],
    ["--port=5", 5],
    ["-x6", 0],
    ["--p=7", 0],
    ["-p a", { issue: "--port expects a number" }],
  ]);

  test("they are the flag's whole name at any depth", () => {
    const defaults = {
      a: { b: { port: option(0, { name: "port" }), host: option("", { short: "h" }) } },
    };
    expect(arglet(defaults, words("--port 1 -h x"))).toEqual({ a: { b: { port: 1, host: "x" } } });
  });

  test("two spellings of one field are not ambiguous", () => {
    expect(arglet({ dryRun: option(false, { alias: "dryrun" }) }, ["--DRY_RUN"]).dryRun).toBe(true);
  });
});

describe("default", () => {
  cases(
    option([String], { default: undefined }),
    [
      ["", undefined],
      ["--x=", []],
    ],
    { debug: () => {} },
  );
  cases(record(String, { default: null }), [
    ["", null],
    ["-xa=1", { a: "1" }],
  ]);
  cases(count({ default: undefined }), [["-x", 1]]);
  cases(option(Number, { default: null }), [
    ["", null],
    ["-x1", 1],
  ]);
  cases(option([Number], { default: [1] }), [
    ["", [1]],
    ["-x2", [2]],
  ]);
});

describe("required", () => {
  cases(option(Number, { required: true }), [
    ["-x0", 0],
    ["", { issue: "-x is required" }],
    ["-xa", { issue: "-x expects a number" }],
    ["-x", { issue: "-x requires a value" }],
  ]);

  test("a mistyped flag is not also missing, and the hint names the variable", () => {
    const defaults = { port: option(Number, { required: true, env: "PORT" }) };
    expect(messages(defaults, words("--prot 1"), { unknown: "error", env: {} })).toEqual([
      "unknown flag --prot",
    ]);
    expect(hints(defaults, [], { env: {} })).toEqual(["it can also be set by PORT"]);
  });
});

describe("limits", () => {
  cases(option(1, { min: 1, max: 3, integer: true }), [
    ["-x3", 3],
    ["-x0", { issue: "-x must be at least 1" }],
    ["-x4", { issue: "-x must be at most 3" }],
    ["-x1.5", { issue: "-x expects an integer" }],
  ]);
  cases(option([Date], { min: new Date("2026-01-01") }), [
    ["-x2026-01-01", [new Date("2026-01-01")]],
    ["-x2026-01-01,2025-01-01", { issue: "-x must be at least 2026-01-01T00:00:00.000Z" }],
  ]);
  cases(option([Number], { choices: [1, 2] }), [
    ["-x2,0x1", [2, 1]],
    ["-x1,3", { issue: "-x must be one of 1, 2" }],
  ]);
  cases(option(URL, { choices: [new URL("https://a.test")] }), [
    ["-xhttps://a.test/", new URL("https://a.test")],
  ]);

  test("a near miss of a choice is suggested", () => {
    const mode = option("dev", { choices: ["dev", "prod"] });
    expect(hints({ mode }, words("--mode=PROD --mode=prdo --mode=other"))).toEqual([
      "did you mean prod?",
      "did you mean prod?",
      'got "other"',
    ]);
  });
});

describe("parse", () => {
  cases(option([String], { parse: Number.parseInt }), [
    ["-x10,10,10", [10, 10, 10]],
    ["-xa", { issue: "-x is not valid" }],
  ]);
  cases(option(String, { parse: (text) => new Date(text) }), [
    ["-xnever", { issue: "-x is not valid" }],
  ]);
  cases(option({ n: 0 }, { parse: JSON.parse }), [
    ["", { n: 0 }],
    ['-x{"n":1}', { n: 1 }],
  ]);
  cases(option(false, { parse: (text) => `is ${text}` }), [
    ["-x", "is true"],
    ["--no-x", "is false"],
  ]);
  cases(
    option(String, {
      parse: (text) => {
        throw new Error(`bad\n${text}`);
      },
    }),
    [["-xa", { issue: "-x: bad\\na" }]],
  );
});

describe("bare", () => {
  cases(option(Number, { bare: 9229 }), [
    ["", undefined],
    ["-x", 9229],
    ["--x 1", 9229],
    ["--x=1", 1],
    ["-x1", 1],
    ["--no-x", { issue: "--no-x is only valid for boolean options" }],
  ]);
  cases(option(true, { bare: false }), [
    ["-xv", false],
    ["--x=yes", true],
  ]);
  cases(option([String], { bare: "all" }), [["-x -xa", ["all", "a"]]]);
  cases(option([String], { bare: ["all"], arity: 2 }), [
    ["-x", ["all"]],
    ["-x a b", ["a", "b"]],
  ]);
});

describe("shortcuts", () => {
  cases(option(true, { shortcuts: { commit: false, n: true } }), [
    ["--commit", false],
    ["--no-commit", true],
    ["--commit=no", true],
    ["--commit -n", true],
    ["--commit off", true],
  ]);
  cases(option(5, { shortcuts: { fast: 1, 9: 9 } }), [
    ["--fast", 1],
    ["-9v", 9],
    ["--fast -x2", 2],
    ["--fast=2", { issue: "--fast takes no value" }],
    ["--no-fast", { issue: "--no-fast is only valid for boolean options" }],
  ]);
  cases(option(["z"], { shortcuts: { one: "a", two: ["b", "c"] } }), [
    ["--one -xd --two", ["a", "d", "b", "c"]],
  ]);
});

describe("arity", () => {
  cases(option([Number], { arity: 2 }), [
    ["-x 1 -2 3", [1, -2]],
    ["--x=1 2 -x3 4", [1, 2, 3, 4]],
    ["--x=", []],
    ["-x 1 -v", { issue: "-x takes 2 values" }],
    ["-x", { issue: "-x requires a value" }],
    ["--no-x", { issue: "--no-x is only valid for boolean options" }],
  ]);
  cases(option(["z"], { arity: [0, Infinity] }), [
    ["-x a,b c -- d", ["a,b", "c"]],
    ["-x -v", []],
  ]);
  cases(option([String], { arity: [1, 2], separator: "," }), [["-x a,b c d", ["a", "b", "c"]]]);
  cases(option([String], { arity: [2, 3], allowDash: true }), [
    ["-x -a -b -v", ["-a", "-b"]],
    ["-x a", { issue: "-x takes 2-3 values" }],
  ]);

  test("a variable must hold a count that flags could give", () => {
    const defaults = { at: option([Number], { arity: 2, env: "AT" }) };
    expect(arglet(defaults, [], { env: { AT: "1,2" } }).at).toEqual([1, 2]);
    expect(messages(defaults, [], { env: { AT: "1,2,3" } })).toEqual(["AT takes 2 values"]);
  });
});

describe("separator", () => {
  cases(option([String], { separator: ":" }), [["-xa,b:c", ["a,b", "c"]]]);
  cases(option([String], { separator: false }), [
    ['-x"a,b -xc', ['"a,b', "c"]],
    ["--x=", []],
  ]);
});

describe("repeat", () => {
  cases(option(0, { repeat: "error" }), [
    ["-x1", 1],
    ["-x1 -x1 -x1", { issue: "-x may be given only once" }],
  ]);
  cases(option([String], { repeat: "unique" }), [["-xa -xb -xa", ["b", "a"]]]);
  cases(option(10, { repeat: (sum, next) => sum + next, max: 10 }), [
    ["-x1 -x2 -x3", 6],
    ["-x6 -x6", { issue: "-x must be at most 10" }],
  ]);
  cases(
    option(0, {
      repeat: () => {
        throw new Error("no");
      },
    }),
    [["-x1 -x2", { issue: "-x: no" }]],
  );
});

describe("clearable", () => {
  cases(option("out", { clearable: true }), [
    ["--no-x", ""],
    ["--no-x -xa", "a"],
    ["--no-x=a", { issue: "--no-x takes no value" }],
  ]);
  cases(option(["a", "b"], { clearable: true }), [
    ["", ["a", "b"]],
    ["--no-x", []],
    ["--no-x=a", ["b"]],
    ["--no-x a", ["b"]],
    ["-xc -xd --no-x=c", ["d"]],
    ["--no-x=a -xa", ["b", "a"]],
    ["--no-x=a --no-x -xa", ["a"]],
  ]);

  test("a removal edits the list of the layer beneath", () => {
    const defaults = { ids: option([1], { clearable: true, repeat: "unique", env: "IDS" }) };
    expect(arglet(defaults, words("--no-ids=2 --ids=3"), { env: { IDS: "2,3,4" } }).ids).toEqual([
      4, 3,
    ]);
    expect(arglet(defaults, ["--ids=3"], { env: { IDS: "2" } }).ids).toEqual([3]);
    expect(messages(defaults, ["--no-ids=2"], { env: { IDS: "x" } })).toEqual([
      "IDS expects numeric values",
    ]);
  });
});

describe("allowDash", () =>
  cases(option("", { allowDash: true }), [
    ["-x -v", "-v"],
    ["-x --", "--"],
    ["-x", { issue: "-x requires a value" }],
  ]));

describe("count", () => {
  cases(count({ max: 3, shortcuts: { quiet: 0 } }), [
    ["", 0],
    ["-xvx --x", 3],
    ["--x=2 -x", 3],
    ["-xx --no-x", 0],
    ["-x --quiet", 0],
    ["-x 2", 1],
    ["-xxxxxx", { issue: "-x must be at most 3" }],
    ["--x=1.5", { issue: "--x expects a count" }],
    ["--no-x=1", { issue: "--no-x takes no value" }],
  ]);
  cases(count({ default: 1 }), [["-x", 2]]);
});

describe("record", () => {
  cases(record(String, { default: { keep: "1" } }), [
    ["-xa=1 --x.b=2 --x.B.c-d 3", { keep: "1", a: "1", b: "2", "B.c-d": "3" }],
    ["-x keep=a=b,c=d", { keep: "a=b,c=d" }],
    ["-xa", { issue: "-x expects key=value" }],
  ]);
  cases(record(Number, { separator: ",", min: 0 }), [
    ["-xa=1,b=2", { a: 1, b: 2 }],
    ["--x.a=-1", { issue: "--x.a must be at least 0" }],
  ]);
  cases(record(Boolean), [["--x.a --no-x.b -x c=yes", { a: true, b: false, c: true }]]);

  test("no key reaches a prototype", () => {
    const { a } = arglet(
      { a: { define: record(String) } },
      words("--a.define.__proto__=1 --a.define constructor=2"),
    );
    expect(Object.entries(a.define)).toEqual([
      ["__proto__", "1"],
      ["constructor", "2"],
    ]);
    expect(Object.getPrototypeOf(a.define)).toBe(Object.prototype);
  });
});

test("deprecated warns once, and only when used", () => {
  const defaults = {
    old: option(0, { deprecated: "use --new" }),
    older: option(0, { deprecated: true }),
  };
  expect(parse(defaults, words("--old=1 --old=2")).warnings).toMatchObject([
    { code: "deprecated", message: "--old is deprecated", hint: "use --new", path: "old" },
  ]);
});

test("a hidden field is not suggested", () => {
  const defaults = { debug: option({ level: 1 }, { hidden: true }) };
  expect(hints(defaults, ["--debug.levl"], { unknown: "error" })).toEqual([undefined]);
});

test("an extension keeps the settings it does not replace, and leaves the original alone", () => {
  const port = option(1, { short: "p", min: 1 });
  expect(arglet({ port: option(port, { default: 2 }) }, [])).toEqual({ port: 2 });
  expect(messages({ port: option(port, { describe: "" }) }, ["-p0"])).toEqual([
    "--port must be at least 1",
  ]);
  expect(messages({ port: option(port, { min: undefined }) }, ["-p0"])).toEqual([
    "--port must be at least 1",
  ]);
  expect(arglet({ v: option(count()) }, ["-vv"])).toEqual({ v: 2 });
  expect(arglet({ port }, [])).toEqual({ port: 1 });
});

test("a setting that is false is off", () => {
  const off = {
    required: false,
    secret: false,
    deprecated: false,
    clearable: false,
    allowDash: false,
    hidden: false,
  };
  const defaults = { x: option("", off), n: option(1.5, { integer: false }) };
  expect(parse(defaults, [])).toMatchObject({ ok: true, warnings: [] });
  expect(messages(defaults, words("--no-x -x -n1"))).toHaveLength(2);
});

test.each([
  [{ a: option(1, { short: "p" }), b: option(1, { short: "p" }) }, 'b: the name "p" is taken by a'],
  [{ a: option(1, { short: "p" }), p: 1 }, 'a: the name "p" is taken by p'],
  [{ one: option(1, { alias: "two" }), two: 1 }, 'one: the name "two" is taken by two'],
  [
    { fast: 1, level: option(1, { shortcuts: { fast: 2 } }) },
    'level: the name "fast" is taken by fast',
  ],
  [{ g: { a: option("x", { choices: ["y"] }) } }, 'g.a: the default is outside its "choices"'],
  [{ a: option([5], { max: 1 }) }, 'a: the default is outside its "max"'],
  [{ a: option(Number, { min: 2, bare: 1 }) }, 'a: the bare value is outside its "min"'],
  [{ a: option(Number, { min: 2, max: 1 }) }, "a: min is above max"],
  [{ a: option(Date, { min: 1 }) }, "a: a bound must be of the field's type, date"],
  [{ a: option(1, { choices: ["1"] }) }, `a: "choices" must be of the field's type, number`],
  [{ a: option(1, { choices: [] }) }, 'a: "choices" must be a list that is not empty'],
  [{ a: option("", { min: 1 }) }, 'a: "min" makes no sense for this field'],
  [{ a: option({ b: 1 }, { short: "a" }) }, 'a: "short" makes no sense for this field'],
  [{ a: positional("", { alias: "b" }) }, 'a: "alias" makes no sense for this field'],
  [{ a: option(1, { shrot: "p" }) }, 'a: there is no setting "shrot"'],
  [{ a: option(1, { short: "pp" }) }, 'a: short "pp" is not one letter'],
  [{ a: option(1, { alias: "--b" }) }, 'a: "--b" is no name'],
  [{ a: option(1, { default: 2 }) }, "a: it has two defaults"],
  [{ a: option([Number], { default: 1 }) }, 'a: "default" must be a list'],
  [{ a: record(Number, { default: 1 }) }, 'a: "default" must be an object'],
  [{ a: option([], { arity: [2, 1] }) }, 'a: "arity" must be a count, or [min, max]'],
  [{ a: option(1, { repeat: "unique" }) }, 'a: repeat: "unique" needs a list'],
  [
    { a: option("", { complete: "files" }) },
    'a: "complete" must be "file", "directory" or a function',
  ],
  [{ a: record(new Map()) }, "a: a record takes the type of one value"],
  [{ a: positional({ b: 1 }) }, "a: a positional takes a value or a list of values"],
  [{ a: positional([]), b: positional([]) }, "b: a takes the positional list already"],
  [{ a: rest(), b: rest() }, "b: a takes the rest list already"],
])("a wrong declaration is a DefinitionError, whatever the arguments: %#", (defaults, message) => {
  expect(() => parse(defaults, [])).toThrow(
    expect.objectContaining({ name: "DefinitionError", message: expect.stringContaining(message) }),
  );
});

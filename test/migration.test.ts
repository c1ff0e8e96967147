// One test for each library in docs/migrating.md and docs/other-libraries.md:
// the jobs that its users do, done with Arglet.
import { join } from "node:path";
import { command } from "@arglet/cli";
import { de } from "@arglet/cli/locales";
import { toJson, toMarkdown } from "@arglet/cli/reference";
import { splitPair } from "@arglet/coerce";
import { expandArgFiles, fileFrom } from "@arglet/config";
import arglet, {
  ArgletError,
  count,
  DefinitionError,
  loose,
  option,
  parse,
  positional,
  record,
  rest,
} from "@arglet/core";
import { split, tokenize } from "@arglet/tokenizer";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { run } from "../packages/cli/test/run";
import { folder } from "./exec";

const read = (defaults, line, options) => arglet(defaults, split(line), options);
const problems = (defaults, line, options) =>
  parse(defaults, split(line), options).issues.map(({ code }) => code);
const helpOf = async (config, settings) =>
  (await run(command({ name: "x", config, ...settings }), "-h")).stdout.replace(/\s+/g, " ");

test("arglet 1.x: the same call", () => {
  const debug = vi.fn();
  const defaults = { input: "src", cache: true, ids: [1], server: { port: 1 } };
  expect(
    arglet(defaults, ["--no-cache", "--ids=1|2", "--server.port", "2", "--other"], {
      arraySeparator: "|",
      debug,
    }),
  ).toEqual({
    input: "src",
    cache: false,
    ids: [1, 2],
    server: { port: 2 },
  });
  expect(debug).toHaveBeenCalled();
});

test("minimist: no declaration", () => {
  expect(loose(split("-n5 -x 1 -x 2 --db.host=h --no-tls a"))).toEqual({
    flags: { n: 5, x: [1, 2], db: { host: "h" }, tls: false },
    positionals: ["a"],
    rest: [],
  });
});

test("util.parseArgs: tokens, strictness and positionals", () => {
  expect(tokenize(split("-f a")).map(({ kind }) => kind)).toEqual(["option", "positional"]);
  expect(problems({ f: false }, "-g", { unknown: "error" })).toEqual(["unknown-flag"]);
  expect(read({ files: positional([String]) }, "a b")).toEqual({ files: ["a", "b"] });
});

test.each([
  ["--dry-run", { dryRun: true }],
  ["--dry-run --dry-run=No", { dryRun: false }],
  ["--dry-run --commit", { dryRun: false }],
  ["--no-commit", { dryRun: true }],
  ["--no-out", { out: "" }],
  ["--skip=a --skip=b --no-skip=a", { skip: ["b"] }],
  ["--skip=a --skip=b --skip=a", { skip: ["b", "a"] }],
])("pessimist: %s", (line, expected) => {
  const defaults = {
    dryRun: option(false, { shortcuts: { commit: false } }),
    out: option("dist", { clearable: true }),
    skip: option([String], { clearable: true, repeat: "unique" }),
  };
  expect(read(defaults, line)).toMatchObject(expected);
  expect(problems(defaults, "--dry-run --out=x", { exclusive: [["dryRun", "out"]] })).toEqual([
    "exclusive",
  ]);
});

test("thepessimist: flipping switches and lists of words", () => {
  const defaults = {
    color: option(true, { bare: false }),
    list: option(["z"], { arity: [0, Infinity] }),
    title: option([String], {
      arity: [1, Infinity],
      validate: z.array(z.string()).transform((words) => words.join(" ")),
    }),
  };
  expect(read(defaults, "--color --list a b c --title two words")).toEqual({
    color: false,
    list: ["a", "b", "c"],
    title: "two words",
  });
  expect(read(defaults, "--list").list).toEqual([]);
});

test("ts-simple-argv: one flag, anywhere", () => {
  expect([
    read({ age: Number }, "--name x --age 7").age,
    read({ age: Number }, "--name x").age,
  ]).toEqual([7, undefined]);
  expect(
    problems(
      { a: option(Number, { required: true }), b: option(String, { choices: ["x"] }) },
      "-by",
    ),
  ).toEqual(["invalid-choice", "required"]);
});

test("getflags: required flags that repeat", () => {
  const defaults = { from: option([String], { short: "f", required: true }) };
  expect([read(defaults, "--from a -f=b").from, problems(defaults, "")]).toEqual([
    ["a", "b"],
    ["required"],
  ]);
});

test("ezop: no coercion, levels, and the words after --", () => {
  expect(loose(split("--n 1 -- -x"), { guess: false })).toMatchObject({
    flags: { n: "1" },
    rest: ["-x"],
  });
  expect(read({ x: count(), after: rest() }, "-xx -- -x")).toEqual({ x: 2, after: ["-x"] });
});

test("argchecker: operands, an excusing flag and an exit code", async () => {
  const needed = positional(String, { required: true });
  expect(read({ files: positional([String]), dir: needed }, "a b c dir")).toEqual({
    files: ["a", "b", "c"],
    dir: "dir",
  });
  expect(read({ from: positional(String), to: needed }, "x")).toEqual({ from: undefined, to: "x" });
  const excusable = [{ file: positional(String), list: false }, { anyOf: [["file", "list"]] }];
  expect(["--list", ""].map((line) => problems(excusable[0], line, excusable[1]))).toEqual([
    [],
    ["any-of"],
  ]);
  expect((await run(command({ name: "x", config: { needed }, exitCode: 64 }), "")).code).toBe(64);
});

test("senzu: compiler flags, no exception, and the rest handed back", () => {
  expect(
    parse({ O: 0, I: [String], n: 0 }, split("-O2 -Wall -I../a x.c -I ../b -nx")),
  ).toMatchObject({
    ok: false,
    config: { O: 2, I: ["../a", "../b"] },
    leftover: ["-Wall", "x.c"],
  });
});

test("argcat: raw strings for an outside validator", () => {
  const schema = z.object({ port: z.coerce.number() });
  expect(schema.parse(loose(split("--port 80"), { guess: false }).flags)).toEqual({ port: 80 });
  expect(read({ port: String }, "--port 80", { validate: schema })).toEqual({ port: 80 });
});

test("yanop: maps, single use, short names, two kinds of error, and notes in the help", async () => {
  const defaults = {
    define: record(String, { short: "D" }),
    out: option("a", { short: ["o", "O"], repeat: "error" }),
  };
  expect(read(defaults, "-Dos=linux -Darch=arm -Ob")).toEqual({
    define: { os: "linux", arch: "arm" },
    out: "b",
  });
  expect(() => read(defaults, "-oa -Ob")).toThrow(ArgletError);
  expect(() => read({ ...defaults, o: 1 }, "")).toThrow(DefinitionError);
  expect(await helpOf({ ...defaults, id: option(String, { required: true }) })).toMatch(
    /\[repeatable\].*\[default: a\].*\[required\]/,
  );
});

test("arg and zarg: any function as a type, folding, and permissive mode", () => {
  const defaults = {
    re: option(String, { parse: RegExp }),
    sum: option(0, { repeat: (a, b) => a + b }),
  };
  expect(parse(defaults, split("--re a+ --sum 1 --sum 2 --other x"))).toMatchObject({
    config: { re: /a+/, sum: 3 },
    leftover: ["--other", "x"],
  });
});

test("yargs: rules and checks", () => {
  const defaults = {
    v: count(),
    size: option("s", { choices: ["s", "l"] }),
    cert: String,
    key: String,
    token: option(String, { allowDash: true }),
    files: positional([String], { validate: (files) => files.length >= 2 || "give at least two" }),
  };
  const rules = { requires: { cert: "key" }, validate: ({ v }) => v < 3 };
  expect(read(defaults, "-vv --token -abc a b", rules)).toMatchObject({ v: 2, token: "-abc" });
  expect(problems(defaults, "--size=m --cert=c a", rules)).toEqual([
    "invalid-choice",
    "requires",
    "validation",
  ]);
  expect(problems(defaults, "-vvv a b", rules)).toEqual(["rejected"]);
});

test("yargs: a whole program", async () => {
  const handler = vi.fn();
  const app = command({
    name: "x",
    version: "1.0",
    examples: ["x db up"],
    epilogue: "Bye",
    messages: de,
    sources: [fileFrom("config")],
    config: {
      config: String,
      jobs: option(2 + 2, { defaultText: "one per core", complete: async () => ["8"] }),
    },
    formatFailure: (issues) => `no: ${issues[0].message}`,
  });
  app.command("db").command("up", { run: handler });
  app.command("internal", { hidden: true });

  const { stdout } = await run(app, "-h", { columns: 40 });
  expect(stdout).toMatch(/one per core[\s\S]*x db up[\s\S]*Bye/);
  expect(stdout).not.toMatch(/internal|.{41}/);
  await run(app, ["db", "up", "--config", join(folder({ "c.json": '{"jobs": 1}' }), "c.json")]);
  expect(handler.mock.calls[0][0].jobs).toBe(1);
  expect((await run(app, "--version")).stdout).toBe("1.0\n");
  expect((await run(app, ["--completion-query", "--", "zsh", "--jobs", ""])).stdout).toBe(
    "words 0\n8\n",
  );
  expect(await run(app, "db up -z")).toEqual({
    code: 2,
    stdout: "",
    stderr: "no: unbekannte Option -z\n",
  });
});

test("wargs: one string in", () => {
  const {
    flags,
    positionals,
    rest: after,
  } = loose(split('/ id=7 --json accept:"a; b" -- x'), { switches: ["json"] });
  const pairs = (mark) =>
    Object.fromEntries(
      positionals.filter((word) => word.includes(mark)).map((word) => splitPair(word, mark)),
    );
  expect([positionals[0], pairs("="), pairs(":"), flags, after]).toEqual([
    "/",
    { id: "7" },
    { accept: "a; b" },
    { json: true },
    ["x"],
  ]);
});

test("getopts: clusters, and stopping at the first operand", () => {
  const defaults = { x: false, w: 0, words: positional([String]) };
  expect(read(defaults, "-xw10 -- a b")).toEqual({ x: true, w: 10, words: ["a", "b"] });
  expect(read(defaults, "-x a -w1 -- b", { stopEarly: true }).words).toEqual([
    "a",
    "-w1",
    "--",
    "b",
  ]);
});

test("getopt: abc:d::", () => {
  const tokens = tokenize(split("-aab -c 1 -c2 -d -d3"), {
    takesValue: ["c"],
    optionalValue: ["d"],
  });
  expect(tokens.map(({ name, value = "" }) => name + value)).toEqual([
    "a",
    "a",
    "b",
    "c1",
    "c2",
    "d",
    "d3",
  ]);
});

test("opt-array: the order as typed", () => {
  expect(tokenize(split("a -x b --y=1")).map((token) => token.rawName ?? token.value)).toEqual([
    "a",
    "-x",
    "b",
    "--y",
  ]);
});

test("dl-args: dashless words, two types, checks, a finishing step and fallback arguments", () => {
  const size = (text) => {
    if (!/^(auto|\d+)$/.test(text)) throw new Error("give auto or a number");
    return text === "auto" ? text : Number(text);
  };
  const defaults = {
    port: option(1, { validate: (port, { warn }) => void (port < 1024 && warn("needs root")) }),
    db: option(
      { host: "" },
      { validate: z.object({ host: z.string() }).transform(({ host }) => `db://${host}`) },
    ),
    verbose: false,
    log: option(String, { bare: "app.log" }),
    size: option("auto", { parse: size, validate: (value) => value !== 0 }),
  };
  expect(
    parse(defaults, split("PORT=80 db-host=h verbose log size=5"), { dashless: true }),
  ).toMatchObject({
    config: { port: 80, db: "db://h", verbose: true, log: "app.log", size: 5 },
    warnings: [{ message: "--port: needs root" }],
  });
  expect(["--size=x", "--size=0"].map((line) => problems(defaults, line))).toEqual([
    ["validation"],
    ["rejected"],
  ]);
  expect(arglet({ a: 0, b: 0 }, [...["-a1", "-b1"], ...["-b2"]])).toEqual({ a: 1, b: 2 });
});

test("scanargs: types from defaults, and a bare flag that keeps its default", () => {
  const defaults = { log: false, p: option(8, { bare: 8 }) };
  expect([read(defaults, "--log true -p=80"), read(defaults, "-p")]).toEqual([
    { log: true, p: 80 },
    { log: false, p: 8 },
  ]);
});

test("sparsely: one to three values, a list of errors, and what was given", () => {
  const defaults = { at: option([Number], { arity: [1, 3] }), n: 0 };
  const { config, origins } = parse(defaults, split("--at 1 2 3 4"));
  expect([config.at, origins.at.kind, origins.n.kind]).toEqual([[1, 2, 3], "argv", "default"]);
  expect(problems(defaults, "--at -nx")).toEqual(["missing-value", "invalid-value"]);
});

test("paramon: counts of values, a callback, and help", async () => {
  const seen = vi.fn((text) => text === "true");
  const defaults = {
    xy: option([Number], { arity: 2 }),
    in: option([String], { arity: [1, Infinity] }),
    ping: option(false, { parse: seen }),
  };
  expect(read(defaults, "--xy 1 2 --in a b --ping")).toEqual({
    xy: [1, 2],
    in: ["a", "b"],
    ping: true,
  });
  expect([seen.mock.calls, problems(defaults, "--xy 1")]).toEqual([[["true"]], ["wrong-count"]]);
  expect(await helpOf(defaults)).toContain("--xy <number> <number>");
});

test("a shared catalogue, in code or in JSON", () => {
  const { type, ...settings } = JSON.parse(
    '{ "type": "Number", "short": "p", "describe": "Port" }',
  );
  const port = option({ String, Number }[type], settings);
  expect(read({ port: option(port, { default: 80 }) }, "")).toEqual({ port: 80 });
  const app = command({
    name: "x",
    config: { port: option(port, { required: true, describe: "Ours" }) },
  });
  expect(toMarkdown(app)).toContain("`-p, --port <number>`: Ours (required)");
  expect(JSON.parse(toJson(app)).fields).toMatchObject([
    { flags: ["-p", "--port"], required: true },
  ]);
});

test("argparse: constants, counts of values, names, parents, commands, files and other prefixes", async () => {
  const parent = {
    level: option(1, { shortcuts: { best: 9 } }),
    types: option([String], { shortcuts: { int: "int" } }),
  };
  const defaults = {
    ...parent,
    color: option("never", { bare: "auto" }),
    any: option([String], { arity: [0, Infinity] }),
    source: option("", { name: "from", placeholder: "FILE" }),
    remainder: rest(),
  };
  expect(
    read(defaults, "--best --int --int --color --any --from=f go -x", { stopEarly: true }),
  ).toEqual({
    level: 9,
    types: ["int", "int"],
    color: "auto",
    any: [],
    source: "f",
    remainder: ["go", "-x"],
  });
  expect(await helpOf(defaults)).toContain("--from <FILE>");
  expect(
    arglet(parent, expandArgFiles([`@${join(folder({ args: "--level 3" }), "args")}`])).level,
  ).toBe(3);
  expect(
    arglet(
      parent,
      ["++level", "4"].map((word) => word.replace(/^\+\+?/, (signs) => "-".repeat(signs.length))),
    ).level,
  ).toBe(4);

  const handler = vi.fn();
  await run(
    command({ name: "x", config: parent }).command("checkout", { alias: "co", run: handler }),
    "co --best",
  );
  expect(handler.mock.calls[0][0].level).toBe(9);
});

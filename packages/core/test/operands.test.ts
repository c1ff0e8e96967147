import arglet, { option, parse, positional, rest } from "@arglet/core";
import { expect, test } from "vitest";
import { hints, messages } from "./outcome";

const cp = {
  force: false,
  files: positional([String], { required: true }),
  out: positional(String, { required: true }),
};

test.each([
  ["a b dir", { force: false, files: ["a", "b"], out: "dir" }],
  ["a,b --force no dir", { force: true, files: ["a,b", "no"], out: "dir" }],
  ["- -- --force", { force: false, files: ["-"], out: "--force" }],
])("%s fills a list and then one", (line, expected) =>
  expect(arglet(cp, line.split(" "))).toEqual(expected),
);

test("required positionals are served first, but keep their order", () => {
  const defaults = { from: positional("."), to: positional(Number, { required: true }) };
  expect(arglet(defaults, ["-1"])).toEqual({ from: ".", to: -1 });
  expect(arglet(defaults, ["a", "2"])).toEqual({ from: "a", to: 2 });
  expect(messages(defaults, ["a", "b", "c"])).toEqual([
    "<to> expects a number",
    'unexpected argument "c"',
  ]);
  expect(messages(defaults, [])).toEqual(["<to> is required"]);
});

test("a positional has no flag, and makes unknown flags errors unless told otherwise", () => {
  expect(messages(cp, ["--out=x", "a", "b"])).toEqual(["unknown flag --out"]);
  expect(arglet(cp, ["--what", "a", "b"], { unknown: "ignore" }).files).toEqual(["a"]);
});

test("a mistyped flag is one issue, whether or not the next word is its value", () => {
  const defaults = { port: 1, id: positional(Number, { required: true }) };
  expect(messages(defaults, ["--hots", "example", "5"])).toEqual(["unknown flag --hots"]);
  expect(messages(defaults, ["--verbos", "5"])).toEqual(["unknown flag --verbos"]);
});

test("true or false after a switch is an error where it would be an operand", () => {
  expect(hints(cp, ["--force", "false", "a", "b"])).toEqual(["write it as --force=false"]);
});

test("rest takes all after --, verbatim", () => {
  const defaults = { v: false, name: positional(String), command: rest() };
  expect(arglet(defaults, ["x", "--", "a,b", "-v", "--", ""])).toEqual({
    v: false,
    name: "x",
    command: ["a,b", "-v", "--", ""],
  });
});

test("under stopEarly the first operand ends the flags, also a boolean word", () => {
  const defaults = { v: false, n: 0, program: positional(String), args: rest() };
  expect(
    arglet(defaults, ["-n", "1", "-v", "false", "-n2", "--", "x"], { stopEarly: true }),
  ).toEqual({
    v: true,
    n: 1,
    program: "false",
    args: ["-n2", "--", "x"],
  });
  expect(parse({ v: false }, ["run", "-v"], { stopEarly: true }).leftover).toEqual(["run", "-v"]);
});

test("under dashless a word that names a field is that flag", () => {
  const defaults = {
    port: 1,
    db: { host: "" },
    watch: false,
    cache: true,
    name: option(""),
    files: positional([String]),
  };
  expect(
    arglet(defaults, "PORT=80 db-host=h watch no-cache name watch a=b -- port".split(" "), {
      dashless: true,
    }),
  ).toEqual({
    port: 80,
    db: { host: "h" },
    watch: true,
    cache: false,
    name: "watch",
    files: ["a=b", "port"],
  });
});

test("skipOperands leaves the first operands to the caller", () => {
  const result = parse({ n: 0, name: positional(String) }, ["-n", "1", "add", "x"], {
    skipOperands: 1,
  });
  expect(result).toMatchObject({ ok: true, config: { n: 1, name: "x" }, leftover: [] });
});

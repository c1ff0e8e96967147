import { runInNewContext } from "node:vm";
import arglet, { DefinitionError, arglet as named } from "@arglet/core";
import { expect, test } from "vitest";
import { messages } from "./outcome";

test("the default and the named export are one function", () => expect(named).toBe(arglet));

test.each([
  ["src", "007", "007"],
  [3000, "0", 0],
  [false, "yes", true],
  [1n, "9007199254740993", 9007199254740993n],
  [new Date(0), "2026-01-02", new Date("2026-01-02")],
  [runInNewContext("new Date(0)"), "2026-01-02", new Date("2026-01-02")],
  [new URL("https://a.test"), "https://b.test", new URL("https://b.test")],
  [["a"], "1,2", ["1", "2"]],
  [[80], "1,2", [1, 2]],
  [[true], "no,yes", [false, true]],
  [[], "1,2", ["1", "2"]],
  [null, "1", "1"],
  [undefined, "true", "true"],
  [Number, "1", 1],
  [[BigInt], "1", [1n]],
])("the default %o reads %j as %o", (value, text, expected) => {
  expect(arglet({ value }, [`--value=${text}`])).toEqual({ value: expected });
});

test("a type with no default is undefined, and a list of it is empty", () => {
  expect(arglet({ s: String, b: Boolean, d: Date, u: URL, n: [Number] }, [])).toStrictEqual({
    s: undefined,
    b: undefined,
    d: undefined,
    u: undefined,
    n: [],
  });
});

test("functions, instances and lists that hold them pass through, and no flag may name them", () => {
  const defaults = { hook: () => 1, map: new Map(), jobs: [{ id: 1, run: () => 1 }] };
  const config = arglet(defaults, []);
  expect(config).toEqual(defaults);
  expect(config.map).toBe(defaults.map);
  expect(messages(defaults, ["--hook", "--map=1", "--jobs", "x"])).toEqual([
    "--hook cannot be set",
    "--map cannot be set",
    "--jobs cannot be set",
  ]);
});

test("frozen inputs are accepted, and the result shares nothing with them", () => {
  const { freeze } = Object;
  const defaults = freeze({
    a: freeze({ list: freeze([1]) }),
    jobs: [{ ids: [1] }],
    at: new Date(0),
    n: 1,
  });
  const config = arglet(defaults, freeze(["--n=2"]));
  config.a.list.push(2);
  config.jobs[0].ids.push(2);
  config.at.setTime(5);
  expect(defaults).toEqual({ a: { list: [1] }, jobs: [{ ids: [1] }], at: new Date(0), n: 1 });
});

test("keys that Object.prototype also has are ordinary fields", () => {
  const defaults = JSON.parse('{ "__proto__": { "x": 1 }, "constructor": "a" }');
  const config = arglet(defaults, ["--__proto__.x=2", "--constructor=b"]);
  expect(JSON.stringify(config)).toBe('{"__proto__":{"x":2},"constructor":"b"}');
  expect(config.x).toBeUndefined();
});

test("one object may be used for two groups", () => {
  const host = { port: 1 };
  expect(arglet({ a: host, b: host }, ["--b.port=2"])).toEqual({ a: { port: 1 }, b: { port: 2 } });
});

test("circular defaults are a DefinitionError that names the path", () => {
  const group = { a: {} };
  group.a.back = group;
  expect(() => arglet(group, [])).toThrow(new DefinitionError("a.back", "the value is circular"));
  const jobs = [{}];
  jobs[0].all = jobs;
  expect(() => arglet({ jobs }, [])).toThrow("jobs: the value is circular");
});

test("defaults nest at most 64 deep", () => {
  const nest = (depth) => (depth ? { a: nest(depth - 1) } : 1);
  expect(arglet(nest(64), [])).toEqual(nest(64));
  expect(() => arglet(nest(65), [])).toThrow("deeper than 64");
});

test("two fields with one path, and defaults that are no object, are DefinitionErrors", () => {
  expect(() => arglet({ "a.b": 1, a: { b: 2 } }, [])).toThrow(DefinitionError);
  for (const defaults of [undefined, null, [], "x", new Map()]) {
    expect(() => arglet(defaults, [])).toThrow("the defaults must be a plain object");
  }
});

test("a line in place of argv is a DefinitionError", () => {
  expect(() => arglet({ port: 1 }, "--port 2")).toThrow("argv: must be a list");
});

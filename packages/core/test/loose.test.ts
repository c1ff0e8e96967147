import { loose } from "@arglet/core";
import { expect, test } from "vitest";

test.each([
  ["--a 1 --b=x --c", {}, { a: 1, b: "x", c: true }],
  ["-abc x -n5 -I../a -m-5 -k=v", {}, { a: true, b: true, c: "x", n: 5, I: "../a", m: -5, k: "v" }],
  ["-x 1 -x 2 -x=3 --n -5", {}, { x: [1, 2, 3], n: -5 }],
  [
    "--db.host=h --db.port 1 --no-db.tls --no-",
    {},
    { db: { host: "h", port: 1, tls: false }, "no-": true },
  ],
  ["--a=1 --a.b=2 --c..d", {}, { a: 1, "a.b": 2, "c..d": true }],
  ["--zip 007 --on true", {}, { zip: "007", on: true }],
  ["--n 1", { guess: false }, { n: "1" }],
  [
    "-vofile --id 1 --name",
    { strings: ["o", "id", "name"] },
    { v: true, o: "file", id: "1", name: "" },
  ],
  [
    "-v x -a1",
    { switches: ["verbose", "1"], alias: { v: "verbose" } },
    { verbose: true, a: true, 1: true },
  ],
  ["-o 1 --out 2", { alias: { output: ["o", "out"] } }, { output: [1, 2] }],
])("%s with %j gives %j", (line, options, flags) =>
  expect(loose(line.split(" "), options).flags).toEqual(flags),
);

test("operands stay text, and those after -- are kept apart", () => {
  expect(loose(["1", "--no-tls", "a", "--", "-b"])).toEqual({
    flags: { tls: false },
    positionals: ["1", "a"],
    rest: ["-b"],
  });
  expect(loose(["a", "-b", "--"], { stopEarly: true })).toEqual({
    flags: {},
    positionals: ["a", "-b", "--"],
    rest: [],
  });
});

test("no name reaches a prototype", () => {
  const { flags } = loose(["--__proto__.x=1", "--constructor.prototype.y=2", "--toString=3"]);
  expect(JSON.stringify(flags)).toBe(
    '{"__proto__":{"x":1},"constructor":{"prototype":{"y":2}},"toString":3}',
  );
  expect([flags.x, {}.x, {}.y]).toEqual([undefined, undefined, undefined]);
});

test("a name nests at most 64 deep", () => {
  expect(() => loose([`--${"a.".repeat(64)}a`])).toThrow("nests deeper than 64");
});

import arglet, { parse } from "@arglet/core";
import { describe, expect, test } from "vitest";
import { hints, messages } from "./outcome";

const defaults = {
  name: "x",
  port: 1,
  p: 1,
  v: false,
  V: false,
  watch: false,
  cache: true,
  dryRun: false,
  tags: ["a"],
  server: { port: 1, tls: true },
};
const changes = (cases) =>
  test.each(cases)("%s gives %j", (line, changed) => {
    expect(arglet(defaults, line.split(" "))).toEqual({ ...defaults, ...changed });
  });

describe("values", () =>
  changes([
    ["--port 80", { port: 80 }],
    ["--port=0", { port: 0 }],
    ["--port -5", { port: -5 }],
    ["-p 80", { p: 80 }],
    ["-p80", { p: 80 }],
    ["-p=80", { p: 80 }],
    ["--p 80", { p: 80 }],
    ["--name=", { name: "" }],
    ["--name ", { name: "" }],
    ["--name -", { name: "-" }],
    ["--name=--watch", { name: "--watch" }],
    ["--name=a=b,c", { name: "a=b,c" }],
    ["--port 2 --port 3", { port: 3 }],
    ["-- --port 2", {}],
  ]));

describe("booleans", () =>
  changes([
    ["--watch", { watch: true }],
    ["--no-cache", { cache: false }],
    ["--noCache", { cache: false }],
    ["--NO_CACHE", { cache: false }],
    ["--nocache", {}],
    ["--NOCACHE", {}],
    ["--cache=no", { cache: false }],
    ["--no-watch=false", { watch: true }],
    ["--cache false", { cache: false }],
    ["--cache 0", { cache: false }],
    ["--watch later", { watch: true }],
    ["-vV off", { v: true, V: false }],
    ["-v=no", {}],
    ["--no-server.tls", { server: { port: 1, tls: false } }],
    ["--server.no-tls", { server: { port: 1, tls: false } }],
  ]));

describe("names", () => {
  changes([
    ["--dryRun", { dryRun: true }],
    ["--dry-run", { dryRun: true }],
    ["--Dry_Run", { dryRun: true }],
    ["--server-port=2", { server: { port: 2, tls: true } }],
    ["--dry --wat", {}],
    ["-vp80", { v: true, p: 80 }],
    ["-V", { V: true }],
    ["-vzV", { v: true }],
    ["--constructor --__proto__.x=1 --toString", {}],
  ]);

  test("the exact key, then its kebab-case, wins; a loose spelling of two fields is an error", () => {
    const twins = { serverPort: 0, server: { port: 0 } };
    expect(arglet(twins, ["--server-port=1", "--server.port=2"])).toEqual({
      serverPort: 1,
      server: { port: 2 },
    });
    expect(messages(twins, ["--server_port", "1"], { unknown: "error" })).toEqual([
      "--server_port could be any of --serverPort, --server.port",
    ]);
  });

  test("a declared noCache beats negating cache", () => {
    expect(arglet({ cache: true, noCache: false }, ["--no-cache"])).toEqual({
      cache: true,
      noCache: true,
    });
  });

  test("a digit that is a key is a flag", () => {
    expect(arglet({ 1: false, n: 0 }, ["-1", "-n", "-2"])).toEqual({ 1: true, n: -2 });
  });
});

describe("lists", () => {
  changes([
    ["--tags=b,c --tags d", { tags: ["b", "c", "d"] }],
    ["--tags=", { tags: [] }],
    ["--tags b c", { tags: ["b"] }],
    ['--tags="b,c",d', { tags: ["b,c", "d"] }],
  ]);

  test("arraySeparator is any string", () => {
    expect(arglet({ tags: [] }, ["--tags=a,b||c"], { arraySeparator: "||" }).tags).toEqual([
      "a,b",
      "c",
    ]);
  });
});

describe("unknown: error", () => {
  const strict = { unknown: "error" };

  test("a mistyped flag and its value are one issue, with a suggestion", () => {
    expect(parse(defaults, ["--prot", "80"], strict).issues).toEqual([
      {
        code: "unknown-flag",
        message: "unknown flag --prot",
        hint: "did you mean --port?",
        origin: { kind: "argv", name: "--prot", index: 0 },
      },
    ]);
  });

  test.each([
    ["--dryrnu", "did you mean --dry-run?"],
    ["--server.prt", "did you mean --server.port?"],
    ["-watch", "did you mean --watch?"],
    ["--no-cahce", "did you mean --no-cache?"],
    ["--elephant", undefined],
    ["-z", undefined],
  ])("the hint for %s is %j", (flag, hint) =>
    expect(hints(defaults, [flag], strict)).toEqual([hint]),
  );

  test("each unknown flag and surplus word is reported", () => {
    expect(messages(defaults, ["--aa", "--bb=1", "c", "--", "-d"], strict)).toEqual([
      "unknown flag --aa",
      "unknown flag --bb",
      'unexpected argument "c"',
      'unexpected argument "-d"',
    ]);
  });
});

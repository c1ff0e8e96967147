import { compile, count, option, positional, rest, source } from "@arglet/core";
import { expect, test, vi } from "vitest";

test("fields describe the declaration, and cannot be changed", () => {
  const { fields } = compile(
    {
      server: option(
        { maxAge: option(1, { short: "m", alias: "ttl", shortcuts: { noStore: 0 } }) },
        { describe: "Server" },
      ),
      v: count(),
      file: positional([String]),
      more: rest(),
      hook: () => {},
    },
    { envPrefix: "APP" },
  );
  expect(fields).toMatchObject([
    {
      path: "server.maxAge",
      keys: ["server", "maxAge"],
      kind: "option",
      type: "number",
      list: false,
      switch: false,
      default: 1,
      name: "--server.max-age",
      flags: ["-m", "--server.max-age", "--ttl"],
      env: "APP_SERVER_MAX_AGE",
      shortcuts: [{ flag: "--no-store", value: 0 }],
      groups: [{ path: "server", settings: { describe: "Server" } }],
    },
    { kind: "count", switch: true, name: "-v", flags: ["-v"] },
    { kind: "positional", list: true, name: "<file>", flags: [] },
    { kind: "rest", env: undefined },
  ]);
  expect([fields, fields[0], fields[0].flags, fields[0].settings].every(Object.isFrozen)).toBe(
    true,
  );
});

test("a flag keeps its key's spelling where kebab-case would reach another field", () => {
  expect(compile({ dryRun: 0, "dry-run": 0 }).fields.map((field) => field.name)).toEqual([
    "--dryRun",
    "--dry-run",
  ]);
});

test("a parser is not changed by changes to the defaults, the fields or a result", () => {
  const defaults = { g: { list: [1] } };
  const parser = compile(defaults);
  defaults.g.list.push(2);
  parser.fields[0].default.push(3);
  parser.parse([]).config.g.list.push(4);
  expect(parser.parse([]).config).toEqual({ g: { list: [1] } });
});

test("scan places the arguments without calling the author's code", () => {
  const spy = vi.fn();
  const parser = compile({ n: option(0, { parse: spy, validate: spy }), file: positional(String) });
  expect(
    parser.scan(["-n", "x", "y", "-n"]).map(({ path, status, end }) => [path, status, end]),
  ).toEqual([
    ["n", "applied", 1],
    ["file", "applied", 2],
    ["n", "refused", 3],
  ]);
  expect(spy).not.toHaveBeenCalled();
});

test("one use of a parser may have its own environment, commands and shared keys", () => {
  const sources = [source(() => ({ name: "saved", values: { other: 1 } }))];
  const parser = compile({ n: 0, file: positional("") }, { envPrefix: "X", env: {}, sources });
  const changes = { env: { X_N: "2" }, skipOperands: 1, ignoreKey: (key) => key === "other" };
  expect(parser.parse(["add", "a"], changes)).toMatchObject({
    ok: true,
    config: { n: 2, file: "a" },
  });
  expect(parser.scan(["add", "a"], changes).map(({ path }) => path)).toEqual([undefined, "file"]);
  expect([["a"]].map(parser.parse)).toMatchObject([{ ok: false, config: { n: 0, file: "a" } }]);
});

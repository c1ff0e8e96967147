import { compile, count, option, positional, record, rest, source } from "@arglet/core";
import { expect, test, vi } from "vitest";
import { command } from "../src";
import { toJson } from "../src/reference";
import { run } from "./run";

vi.mock("@arglet/core", async (original) => {
  const core = await original();
  return { ...core, compile: vi.fn(core.compile) };
});

/** Each way for a field to have the name `x`, `a.b` or `dryRun`, or one like it. */
const NAMED = [
  (key) => ({ [key]: 1 }),
  () => ({ x: 1 }),
  () => ({ x: { y: 1 } }),
  () => ({ x: new Map() }),
  (key) => ({ [key]: option(1, { short: "x" }) }),
  (key) => ({ [key]: count({ short: ["y", "x"] }) }),
  (key) => ({ [key]: option(1, { name: "x" }) }),
  (key) => ({ [key]: record(String, { alias: "x" }) }),
  (key) => ({ [key]: option(1, { alias: ["a.b", "dryRun"] }) }),
  (key) => ({ [key]: option(1, { shortcuts: { x: 2 } }) }),
  (key) => ({ [key]: option(option(1, { short: "x" }), { describe: "extended" }) }),
  (key) => ({ [key]: { inner: option(1, { short: "x" }) } }),
  (key) => ({ [key]: option({ inner: option(1, { alias: "x" }) }, { describe: "group" }) }),
  () => ({ a: { b: 1 } }),
  () => ({ "a.b": 1 }),
  () => ({ dryRun: 1 }),
  () => ({ dry_run: 1 }),
];

test("a command may have any name of a parent's, and only two fields with one variable are refused", () => {
  const pairs = NAMED.flatMap((first) => NAMED.map((second) => [first("p"), second("c")])).filter(
    ([inherited, own]) => !(Object.keys(own)[0] in inherited),
  );
  const declare = ([inherited, config], options) =>
    command({ name: "t", config: inherited, ...options })
      .command("between")
      .command("leaf", { config });
  // The reference compiles the command whole.
  for (const pair of pairs) expect(JSON.parse(toJson(declare(pair))).name).toContain("leaf");
  expect(() => declare([{ dryRun: 1 }, { dry_run: 1 }], { envPrefix: "APP" })).toThrow(
    'the name "APP_DRY_RUN" is taken by dryRun',
  );
});

test("a rule may name an inherited flag, but not a parent's operand", () => {
  const config = { all: false, file: positional("") };
  command({ name: "t", config }).command("a", { config: { one: 1 }, anyOf: [["all", "one"]] });
  expect(() => command({ name: "t", config, anyOf: [["all", "file"]] }).command("a")).toThrow(
    "a rule names no field",
  );
});

test.each([positional(""), rest()])("an operand is not handed down, nor nested", async (words) => {
  const parent = (config) => command({ name: "t" }).command("a", { config });
  const app = parent({ words, n: 1 });
  const handler = vi.fn();
  app.command("b", { run: handler });
  await run(app, "a b");
  expect(handler.mock.calls[0][0]).toEqual({ n: 1 });
  expect(() => parent({ group: { words } }).command("b")).toThrow("cannot nest its operands");
});

test("a command keeps the config that it was given, if the object is then changed", async () => {
  const app = command({ name: "t" });
  const [config, handler] = [{ n: 1 }, vi.fn()];
  app.command("a", { config, run: handler });
  config.n = 2;
  await run(app, "a");
  expect(handler.mock.calls[0][0]).toEqual({ n: 1 });
});

test("what is inherited is compiled only for the commands that run, and once", async () => {
  const sources = [source(() => ({ name: "file", values: { b: 5 } }))];
  const app = command({ name: "t", config: { shared: 0 }, sources });
  compile.mockClear();
  for (const name of ["a", "b", "c"]) app.command(name, { config: { [name]: 1 }, run() {} });
  for (const line of ["b", "b --shared 1"]) expect((await run(app, line)).code).toBe(0);
  const compiled = compile.mock.calls.map(([defaults]) => Object.keys(defaults).join(" "));
  expect(compiled).toEqual(["a", "b", "c", "shared b"]);
});

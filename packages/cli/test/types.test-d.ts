import { cli, command, type Handler } from "@arglet/cli";
import { compile, count, option, positional } from "@arglet/core";
import { expectTypeOf, test } from "vitest";

test("cli has arglet's types", async () => {
  const config = await cli(
    { mode: option("a", { choices: ["a", "b"] }), g: { n: 1 } },
    { name: "x", anyOf: [["g.n"]] },
  );
  expectTypeOf(config).toEqualTypeOf<{ mode: "a" | "b"; g: { n: number } }>();
  // @ts-expect-error no such field
  await cli({ n: 1 }, [], { anyOf: [["m"]] });
});

test("a handler gets its own fields and its parents' flags", () => {
  const app = command({
    name: "x",
    config: { verbose: count(), dir: positional(".") },
    run: (config) => expectTypeOf(config).toEqualTypeOf<{ verbose: number; dir: string }>(),
  });
  const remote = app.command("remote", { config: { url: URL } });
  remote.command("add", {
    config: { name: positional(String, { required: true }) },
    requires: { name: "url" },
    validate: (config) => config.name !== "",
    run: (config) =>
      expectTypeOf(config).toEqualTypeOf<{ verbose: number; url: URL | undefined; name: string }>(),
  });
  app.command("bare", {
    run: (config) => expectTypeOf(config).toEqualTypeOf<{ verbose: number }>(),
  });
  app.command("empty", {
    config: {},
    run: (config) => expectTypeOf(config).toEqualTypeOf<{ verbose: number }>(),
  });
});

test("a lazy handler must fit the config", () => {
  const handler: Handler<{ n: number }> = ({ n }) => n;
  const app = command({ name: "x" });
  app.command("a", { config: { n: 1 }, load: async () => ({ default: handler }) });
  app.command("c", { config: { n: 1 }, load: async () => ({ default: { default: handler } }) });
  // @ts-expect-error n is text here
  app.command("b", { config: { n: "" }, load: async () => handler });
});

test("a key that is declared again has the command's type, and groups merge", () => {
  const app = command({
    name: "x",
    config: { token: option(String, { required: true }), n: "", db: { host: "", port: "" } },
  });
  type Login = {
    token: string | undefined;
    n: number;
    db: { host: string; port: number; tls: boolean };
  };
  const login = app.command("login", {
    config: { token: String, n: 1, db: { port: 1, tls: false } },
    anyOf: [["db.host", "db.tls"]],
    run: (config) => expectTypeOf(config).toEqualTypeOf<Login>(),
  });
  login.command("again", { run: (config) => expectTypeOf(config).toEqualTypeOf<Login>() });
});

test("a config that is a function gives the same types", () => {
  const app = command({
    name: "x",
    config: () => ({ v: count() }),
    run: (config) => expectTypeOf(config).toEqualTypeOf<{ v: number }>(),
  });
  const lazy = app.command("a", {
    config: () => ({ mode: option("a", { choices: ["a", "b"] }) }),
    requires: { mode: "v" },
    run: (config) => expectTypeOf(config).toEqualTypeOf<{ v: number; mode: "a" | "b" }>(),
  });
  lazy.command("b", {
    run: (config) => expectTypeOf(config).toEqualTypeOf<{ v: number; mode: "a" | "b" }>(),
  });
  // @ts-expect-error no such field
  app.command("c", { config: () => ({ n: 1 }), anyOf: [["m"]] });
});

test("a command added to a mounted program has the flags of both", () => {
  const db = command({ name: "db", config: { url: "", v: false } });
  const app = command({ name: "x", config: { v: count(), dir: "" } });
  app.command("db", db).command("up", {
    run: (config) => expectTypeOf(config).toEqualTypeOf<{ v: boolean; dir: string; url: string }>(),
  });
});

test("what setup returns reaches lazy commands, and those of a mounted program", () => {
  const app = command({
    name: "x",
    config: () => ({ n: 1 }),
    setup: ({ n }) => ({ twice: n * 2 }),
  });
  const db = command({ name: "db", setup: () => ({ url: "" }) });
  app.command("db", db).command("up", {
    config: () => ({ m: 1 }),
    setup: ({ m }) => ({ big: m > 1 }),
    run: (_, { twice, url, big }) =>
      expectTypeOf({ twice, url, big }).toEqualTypeOf<{
        twice: number;
        url: string;
        big: boolean;
      }>(),
  });
});

test("complete may take a context, which a reader of the fields need not give", () => {
  option("", { complete: (text) => [text] });
  option("", { complete: (_, { config }) => [String(config.remote)] });
  option("", {
    complete: (_, { config }: { config: { remote?: string } }) => [config.remote ?? ""],
  });
  // @ts-expect-error it must give text
  option("", { complete: (_, { config }) => [config.remote] });
  const complete = compile({}).fields[0]?.settings.complete;
  if (typeof complete === "function") complete("a");
});

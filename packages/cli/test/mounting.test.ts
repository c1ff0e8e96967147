import { command } from "@arglet/cli";
import { option, source } from "@arglet/core";
import { describe, expect, test, vi } from "vitest";
import { errors, offers, ran, report, run } from "./run";

describe("a mounted program", () => {
  function programs() {
    const db = command({
      name: "dbtool",
      version: "9",
      describe: "The store",
      config: { url: "x" },
    });
    db.command("up", { config: { steps: 1 }, run: report });
    const app = command({ name: "app", version: "1", config: { v: false } });
    return { db, app, mounted: app.command("db", db) };
  }

  test("inherits as any command, under its new name and the root's version", async () => {
    const { app } = programs();
    expect(await ran(app, "-v db up --url y")).toEqual({ v: true, url: "y", steps: 1 });
    expect((await run(app, "db up --version")).stdout).toBe("1\n");
    expect((await run(app, "db -h")).stdout).toContain(
      "The store\n\nUsage: app db [flags] <command>",
    );
  });

  test("may be given an alias, be hidden or be the default, in that place alone", async () => {
    const { app, db } = programs();
    app.command("old", db, { alias: "legacy", hidden: true, default: true });
    db.command("down", { run: report });
    const top = command({ name: "top" });
    top.command("app", app);
    expect(await ran(top, "app legacy down")).toEqual({ v: false, url: "x" });
    expect(await ran(app, "up")).toEqual({ v: false, url: "x", steps: 1 });
    expect(await offers(app, "")).toEqual(["db"]);
    expect(() => app.command("new", db, { alias: "db" })).toThrow('the name "db" is taken');
  });

  test("still runs alone, and in a second place", async () => {
    const { app, db, mounted } = programs();
    app.command("old", { config: { year: 1 } }).command("db", db);
    mounted.command("here", { run: report });
    expect(await ran(app, "old db up")).toEqual({ v: false, year: 1, url: "x", steps: 1 });
    expect(await ran(db, "up")).toEqual({ url: "x", steps: 1 });
    expect(await ran(app, "db here")).toEqual({ v: false, url: "x" });
    expect(await errors(db, "here")).toEqual(['unknown command "here"']);
  });

  test("brings what is added to it later, through any number of mounts", async () => {
    const { app, db } = programs();
    const top = command({ name: "top" });
    top.command("app", app);
    db.command("seed").command("all", { config: { n: 2 }, run: report });
    expect(await ran(top, "app db seed all")).toEqual({ v: false, url: "x", n: 2 });
  });

  test("gains nothing that one of its places refuses", async () => {
    const { db, mounted } = programs();
    mounted.command("down");
    expect(() => db.command("down")).toThrow('app db down: the name "down" is taken');
    expect(await offers(db, "")).toEqual(["up"]);
  });

  test("is a whole program, and not one around its place", () => {
    const { app, db, mounted } = programs();
    expect(() => db.command("app", app)).toThrow("cannot hold itself");
    expect(() => mounted.command("app", app)).toThrow("cannot hold itself");
    expect(() => app.command("x", db.command("x"))).toThrow("only a whole program");
  });
});

describe("a config that is a function", () => {
  function lazy(settings) {
    const [a, b] = [vi.fn(() => ({ n: 1 })), vi.fn(() => ({ m: 2 }))];
    const app = command({ name: "t", config: { file: "" }, ...settings });
    app.command("a", { config: a, run: report }).command("sub", { config: { k: 3 }, run: report });
    app.command("b", { config: b, run: report });
    return { app, calls: () => [a.mock.calls.length, b.mock.calls.length] };
  }

  test.each([
    ["--help", [0, 0]],
    ["help", [0, 0]],
    ["nope a", [0, 0]],
    ["--completion-query -- zsh a", [0, 0]],
    ["a", [1, 0]],
    ["--file b a sub", [1, 0]],
    ["-n 2 a", [1, 0]],
    ["a --bogus", [1, 0]],
    ["help b", [0, 1]],
  ])("after %s has been called %j times", async (line, expected) => {
    const { app, calls } = lazy();
    await run(app, line);
    await run(app, line);
    expect(calls()).toEqual(expected);
  });

  test("is inherited, and is asked about a key that the command does not know", async () => {
    const { app, calls } = lazy({ sources: [source(() => ({ name: "rc", values: { m: 5 } }))] });
    expect(await ran(app, "a sub")).toEqual({ file: "", n: 1, k: 3 });
    expect(calls()).toEqual([1, 1]);
  });

  test("is called once for a program and all its mounts", async () => {
    const config = vi.fn(() => ({ n: 1 }));
    const [app, db] = [command({ name: "t" }), command({ name: "db", config, run: report })];
    app.command("db", db);
    expect(config).not.toHaveBeenCalled();
    expect([await ran(app, "db"), await ran(db, "")]).toEqual([{ n: 1 }, { n: 1 }]);
    expect(config).toHaveBeenCalledOnce();
  });

  test.each([async () => ({}), () => {}])("must give the defaults at once: %#", async (config) => {
    const app = command({ name: "t" });
    app.command("a", { config });
    await expect(run(app, "a")).rejects.toThrow("t a: config must give its defaults");
  });

  test("may hold a secret, so an unknown command's operands are masked", async () => {
    const app = command({ name: "t" });
    app.command("key", { config: () => ({ key: option("", { secret: true }) }) });
    expect((await run(app, "kye hunter2")).stderr).toContain("t kye ***\n");
  });
});

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { command } from "@arglet/cli";
import { option, positional, rest, source } from "@arglet/core";
import { afterAll, describe, expect, test } from "vitest";
import { fileFrom } from "../../config/src";
import { lines, ran, report, run } from "./run";

describe("a getter over its command's operands", () => {
  function site(config = {}) {
    const app = command({
      name: "site",
      config: {
        dir: positional("src"),
        extra: rest(),
        suffix: "out",
        get out() {
          return `${this.dir.toUpperCase()}/${this.suffix}${this.extra.length}`;
        },
      },
      run: report,
    });
    app.command("cache", { config, run: report }).command("clear", { run: report });
    return app;
  }

  test.each([
    ["docs", { dir: "docs", extra: [], suffix: "out", out: "DOCS/out0" }],
    ["cache", { suffix: "out", out: "SRC/out0" }],
    ["cache clear --suffix x", { suffix: "x", out: "SRC/x0" }],
  ])("sees their defaults in a subcommand: %s", async (line, config) =>
    expect(await ran(site(), line)).toEqual(config),
  );

  test("sees the subcommand's own field of that name", async () =>
    expect(await ran(site({ dir: "own" }), "cache --dir b")).toMatchObject({ out: "B/out0" }));

  test("has its default in the subcommand's help", async () =>
    expect((await run(site(), "cache --help")).stdout).toContain("[default: SRC/out0]"));
});

test.each([
  ["given", { port: 1 }],
  ["lazy", () => ({ port: 1 })],
])("a command's getter reads a field of a parent whose config is %s", async (_, inherited) => {
  const app = command({ name: "site", config: inherited });
  const config = {
    get admin() {
      return this.port + 1;
    },
  };
  app.command("serve", { config, run: report });
  expect(await ran(app, "serve")).toEqual({ port: 1, admin: 2 });
  expect(await ran(app, "serve --port 5")).toEqual({ port: 5, admin: 6 });
});

describe("a parent's variables, under another prefix", () => {
  function shop(config = {}, settings = {}) {
    const db = command({ name: "db", envPrefix: "DB", config: { url: "local", ...config } });
    db.command("drop", { run: report, ...settings });
    const app = command({
      name: "app",
      envPrefix: "APP",
      config: { dryRun: false, log: { level: 1, file: "" }, hosts: [{ port: 1 }] },
    });
    app.command("db", db);
    return app;
  }

  test.each([
    [{ APP_DRY_RUN: "1" }, { dryRun: true }],
    [{ APP_DRY_RUN: "1", DB_DRY_RUN: "0" }, { dryRun: false }],
    [{ APP_LOG_LEVEL: "2" }, { log: { level: 2 } }],
    [{ APP_URL: "other" }, { url: "local" }],
  ])("%j gives %j", async (env, config) =>
    expect(await ran(shop(), "db drop", { env })).toMatchObject(config),
  );

  test("the nearest parent's is highest", async () => {
    const app = shop({}, { envPrefix: "DROP" });
    const env = { APP_LOG_LEVEL: "2", DB_LOG_LEVEL: "3", APP_DRY_RUN: "1", DB_URL: "u" };
    expect(await ran(app, "db drop", { env })).toMatchObject({
      dryRun: true,
      log: { level: 3 },
      url: "u",
    });
  });

  test("a key that is declared again reads only the command's own", async () => {
    const app = shop({ dryRun: false, log: { level: 1 } });
    const env = { APP_DRY_RUN: "1", APP_LOG_LEVEL: "2", APP_LOG_FILE: "f" };
    expect(await ran(app, "db drop", { env })).toMatchObject({
      dryRun: false,
      log: { level: 1, file: "f" },
    });
  });

  test("a source's variables count too", async () => {
    const sources = [source(() => ({ name: ".env", env: { APP_DRY_RUN: "1" } }))];
    expect(await ran(shop({}, { sources }), "db drop")).toMatchObject({ dryRun: true });
  });

  test.each([
    ["APP_DRY_RUN", "error: APP_DRY_RUN expects true or false"],
    ["APP_LOG_LEVLE", "did you mean APP_LOG_LEVEL?"],
    ["APP_HOSTS_0_PORT", `APP_HOSTS='[{"port":…}]'`],
  ])("a mistake in %s is reported", async (name, text) =>
    expect(await ran(shop(), "db drop", { env: { [name]: "x" } })).toContain(text),
  );
});

describe("a file for a parent's sources, which a command has replaced", () => {
  const folder = mkdtempSync(join(tmpdir(), "inherited-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "my.json");
  writeFileSync(path, "{}");
  const own = source(() => undefined);

  function shop(db, drop = {}, config = { config: option("app.json", { clearable: true }) }) {
    const app = command({ name: "app", envPrefix: "APP", config, sources: [fileFrom("config")] });
    app.command("db", db).command("drop", { run: report, ...drop });
    return app;
  }
  const warning = (name) =>
    lines(
      `warning: ${name} names a file that app db drop does not read`,
      "  this command has its own sources: set the values there, or with flags",
    );

  test("gets a warning, from a flag or a variable", async () => {
    const app = shop({ sources: [own] });
    expect(await run(app, ["--config", path, "db", "drop"])).toMatchObject({
      code: 0,
      stderr: warning("--config"),
    });
    expect(await ran(app, "db drop", { env: { APP_CONFIG: path } })).toBe(warning("APP_CONFIG"));
  });

  test("gets a warning where a getter names it", async () => {
    const config = {
      stage: "dev",
      get config() {
        return `${this.stage}.json`;
      },
    };
    const app = shop({ sources: [own] }, {}, config);
    expect(await ran(app, "db drop --stage prod")).toBe(warning("--config"));
    expect((await run(app, "db drop")).stderr).toBe("");
  });

  test.each(["db drop", "db drop --no-config"])("%s names none", async (line) =>
    expect(await run(shop({ sources: [own] }), line)).toMatchObject({ code: 0, stderr: "" }),
  );

  test.each([
    ["inherits the sources", {}],
    ["wants no sources", { sources: [] }],
    ["is under one that wants none", { sources: [] }, { sources: [own] }],
    ["follows the same field", { sources: [own, fileFrom("config")] }],
    ["declares the key again", { sources: [own], config: { config: "" } }],
  ])("gets none where the command %s", async (_, db, drop) =>
    expect(await run(shop(db, drop), ["--config", path, "db", "drop"])).toMatchObject({
      code: 0,
      stderr: "",
    }),
  );
});

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { command } from "@arglet/cli";
import { json, option, positional, record, source } from "@arglet/core";
import { afterAll, describe, expect, test, vi } from "vitest";
import { file } from "../../config/src";
import { errors, ran, report, run } from "./run";

const folder = mkdtempSync(join(tmpdir(), "sections-"));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name, text, options) {
  writeFileSync(join(folder, name), text);
  return file(join(folder, name), options);
}

function tool(sources, settings) {
  const app = command({ name: "t", config: { level: 0, lint: false }, sources, ...settings });
  app.command("build", { config: { format: "esm" }, run: report });
  app.command("serve", {
    config: { db: { host: "", pool: { size: 1 } }, tags: record(String) },
    run: report,
  });
  app.command("lint", { run: report });
  app.command("remote").command("add", { config: { force: false }, run: report });
  return app;
}

describe.each([
  ["any source", (values) => source(() => ({ name: join(folder, "rc.json"), values }))],
  ["a file", (values) => write("rc.json", JSON.stringify(values))],
])("in %s", (_, sourceOf) => {
  const saved = (values, settings) => tool([sourceOf(values)], settings);
  const refusals = async (values, line) =>
    (await errors(saved(values), line))?.map((message) =>
      message.replace(join(folder, "rc.json"), "rc"),
    );

  test("a section is for its command, and beats the top level wherever it stands", async () => {
    const app = saved({ build: { level: 2, format: "cjs" }, level: 1 });
    expect(await ran(app, "build")).toMatchObject({ level: 2, format: "cjs" });
    expect(await ran(app, "serve")).toMatchObject({ level: 1 });
    expect(await ran(app, "build --level 3")).toMatchObject({ level: 3 });
  });

  test.each([
    { remote: { add: { level: 3 }, level: 2, force: true } },
    { "remote.add.level": 3, "remote.level": 2, "remote.add": { force: true } },
  ])("sections nest, the innermost highest: %j", async (values) =>
    expect(await ran(saved(values), "remote add")).toMatchObject({ level: 3, force: true }),
  );

  test.each([
    [{ build: { level: "x" } }, "build", ["build.level in rc expects a number"]],
    [{ remote: { add: { forse: true } } }, "remote add", ["unknown key remote.add.forse in rc"]],
    [{ build: { force: true } }, "build", ["unknown key build.force in rc"]],
    [{ build: "cjs" }, "serve", ["unknown key build in rc"]],
    [{ build: { level: "x" } }, "serve", undefined],
    [{ db: { hots: "a" } }, "build", ["unknown key db.hots in rc"]],
    [{ db: { hots: "a" } }, "serve", ["unknown key db.hots in rc"]],
    [{ db: { pool: { sise: 2 } } }, "build", ["unknown key db.pool.sise in rc"]],
    [{ db: { host: "a", pool: { size: 2 } }, tags: { any: "x" } }, "build", undefined],
  ])("%j makes %s fail with %j", async (values, line, expected) =>
    expect(await refusals(values, line)).toEqual(expected),
  );

  test("under a name that is also a switch's, a table is a section and a value is not", async () => {
    expect(await ran(saved({ lint: true }), "lint")).toEqual({ level: 0, lint: true });
    expect(await ran(saved({ lint: { level: 1 } }), "lint")).toEqual({ level: 1, lint: false });
    expect(await ran(saved({ lint: { level: 1 } }), "build")).toMatchObject({ level: 0 });
  });

  function beside(values, field) {
    const app = command({ name: "t", sources: [sourceOf(values)] });
    app.command("test", { config: { bail: false }, run: report });
    app.command("build", { config: { test: field }, run: report });
    return app;
  }

  test.each([[false], [""], [["a"]]])(
    "another command's %j leaves a section alone",
    async (field) => {
      for (const values of [{ test: { bail: true } }, { "test.bail": true }]) {
        expect(await ran(beside(values, field), "test")).toEqual({ bail: true });
        expect(await ran(beside(values, field), "build")).toEqual({ test: field });
      }
      expect(await ran(beside({ test: { bial: true } }, field), "test")).toContain("test.bial");
      expect(await ran(beside({ test: "true" }, field), "test")).toEqual({ bail: false });
    },
  );

  test.each([
    ["group", { bail: false }, { bail: true }],
    ["record", record(Boolean), { bail: true }],
    ["JSON value", json(), { bail: true }],
    ["list of groups", [{ bail: false }], [{ bail: true }]],
  ])("a %s of that name takes the table", async (_, field, value) => {
    const app = beside({ test: { bail: true } }, field);
    expect(await ran(app, "build")).toEqual({ test: value });
    expect(await ran(app, "test")).toEqual({ bail: false });
  });

  test.each([{ "out-dir": "x" }, { OUT_DIR: "x" }, { Remote: { out_dir: "x" } }])(
    "another command's key passes in any spelling: %j",
    async (values) => {
      const app = command({ name: "t", sources: [sourceOf(values)] });
      const remote = app.command("remote");
      remote.command("add", { run: report });
      remote.command("export", { config: { outDir: "" } });
      expect(await ran(app, "remote add")).toEqual({});
    },
  );

  test("ignoreKey is asked about a section's key, with the section and without", async () => {
    for (const ignored of ["build.note", "note"]) {
      const app = saved({ build: { note: 1 } }, { ignoreKey: (key) => key === ignored });
      expect((await run(app, "build")).stderr).toBe("");
    }
  });

  test("a key that the program ignores is no section", async () => {
    const app = saved({ build: { level: 1 } }, { ignoreKey: (key) => key === "build" });
    expect(await ran(app, "build")).toMatchObject({ level: 0 });
  });

  test("an origin has the whole key", async () => {
    const { stdout } = await run(saved({ build: { format: "cjs" } }), "build --print-config");
    expect(stdout).toMatch(/^format +cjs +build\.format in .*rc\.json$/m);
  });

  test("a mounted program's own file has its commands at the top", async () => {
    const app = command({ name: "top" });
    app.command("t", saved({ build: { format: "cjs" } }));
    expect(await ran(app, "t build")).toMatchObject({ format: "cjs" });
  });

  test("the command's own keys call no other's config", async () => {
    const [app, config] = [
      saved({ db: { pool: { size: 2 } }, tags: { a: "b" } }),
      vi.fn(() => ({})),
    ];
    app.command("lazy", { config });
    expect([(await run(app, "serve")).code, config.mock.calls.length]).toEqual([0, 0]);
  });
});

test("a file's top level beats its base's section, and a section may be empty or expanded", async () => {
  write("base.toml", '[build]\nlevel = 1\nformat = "cjs"\n');
  const text = "extends: base.toml\nlevel: 2\nserve:\nremote:\n  Level: $" + "{N}\n";
  const app = tool([write("app.yaml", text, { extends: true, expand: true })]);
  expect(await ran(app, "build")).toMatchObject({ level: 2, format: "cjs" });
  expect(await ran(app, "remote add", { env: { N: "7" } })).toMatchObject({ level: 7 });
});

test("--print-config follows reused names, and gives no flag the word after it", async () => {
  const app = command({ name: "t", envPrefix: "T", config: { a: option(1, { short: "x" }) } });
  const open = option("", { short: "x", bare: "/", arity: [0, 1] });
  app.command("go", { config: { open, dir: positional("") } });
  expect(await ran(app, "-x 2 go -x --print-config=json site")).toMatchObject({
    a: 2,
    open: "/",
    dir: "site",
  });
});

test.each([
  ["port: x", "build.upstreams.1.port in app.yaml expects a number"],
  ["{ port: 2, hots: a }", "unknown key build.upstreams.1.hots in app.yaml"],
  ["{}", "build.upstreams.1.port in app.yaml is required"],
])("an item's issue in a section names one whole key: %s", async (member, message) => {
  const text = `build:\n  upstreams:\n    - port: 1\n    - ${member}\n`;
  const app = command({ name: "t", sources: [write("app.yaml", text)] });
  app.command("build", { config: { upstreams: [{ port: 80 }] }, run: report });
  const found = await errors(app, "build");
  expect(found.map((line) => line.replace(/\S*app\.yaml\S*/, "app.yaml"))).toEqual([message]);
});

test("a key inside an item is unknown unless some command's items have it", async () => {
  const refusals = (item, line = "a") => {
    const values = { hosts: [{ port: 1, ...item }] };
    const app = command({ name: "t", sources: [source(() => ({ name: "rc", values }))] });
    app.command("a", { config: { hosts: [{ port: 80 }] }, run: report });
    app.command("b", { config: { hosts: [{ port: 80, tls: { on: true } }] }, run: report });
    return errors(app, line);
  };
  expect(await refusals({ tls: { on: false } })).toBeNull();
  expect(await refusals({ tsl: 1 })).toEqual(["unknown key hosts.0.tsl in rc"]);
  expect(await refusals({}, 'a --hosts [{"port":1,"x":2}]')).toEqual([
    "unknown key hosts.0.x in --hosts",
  ]);
});

test.each([
  [{ ignoreKey: (key) => key.startsWith("db.") }, {}],
  [{ unknown: "ignore" }, {}],
  [{}, expect.stringContaining("unknown key db.pool")],
])("a key in another command's group is judged by that command: %#", async (settings, outcome) => {
  const app = command({ name: "t", sources: [write("pool.yaml", "db: { host: a, pool: 5 }")] });
  app.command("serve", { config: { db: { host: "" } }, ...settings, run: report });
  app.command("build", { run: report });
  expect(await ran(app, "build")).toEqual(outcome);
});

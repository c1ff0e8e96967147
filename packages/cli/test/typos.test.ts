import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { list, option, positional, record, source } from "@arglet/core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { folder } from "../../../test/exec";
import { envFile, file } from "../../config/src";
import { lines, program, run } from "./run";

function app(settings) {
  const config = {
    port: 1,
    db: { host: "" },
    token: option("", { secret: true }),
    tokenFiles: [String],
    inner: option(1, { hidden: true }),
  };
  const made = program(config, { envPrefix: "APP", ...settings });
  made.command("a");
  made.command("b", { config: { sort: "" } });
  return made;
}

test.each([
  ["APP_PROT", "APP_PORT"],
  ["APP_DB__HOST", "APP_DB_HOST"],
  ["APP_DBHOST", "APP_DB_HOST"],
  ["APP_DB_HOTS", "APP_DB_HOST"],
  ["app_port", "APP_PORT"],
  ["APP_SERVICE_HOST", undefined],
  ["APP_DB_PORT", undefined],
  ["APP_PORT_80_TCP", undefined],
  ["APP_SORT", undefined],
  ["APP_TOKEN_FILE", undefined],
  ["APP_INNR", undefined],
  ["APT_PORT", undefined],
])("the variable %s is a typo for %s", async (name, meant) => {
  expect(await run(app(), "a", { env: { [name]: "1" } })).toEqual({
    code: 0,
    stdout: "",
    stderr: meant ? lines(`warning: unknown variable ${name}`, `  did you mean ${meant}?`) : "",
  });
});

test("a typo in the env option goes to onWarning, unless it is empty", async () => {
  const onWarning = vi.fn();
  await run(app({ onWarning, env: { APP_PROT: "1", APP_PORTT: "" } }), "a");
  expect(onWarning.mock.calls).toMatchObject([[{ origin: { kind: "env", name: "APP_PROT" } }]]);
});

describe("a variable that aims inside a list or a record", () => {
  function shaped(settings) {
    const config = {
      dbs: list({ port: 1, tls: { caFile: "" }, key: option("", { env: "APP_DBS_0_KEY" }) }),
      hosts: record({ dsn: "", port: 1, host: "", tags: [String] }),
      ids: [Number],
      labels: record(String),
      name: "",
    };
    const made = program(config, { envPrefix: "APP", ...settings });
    made.command("a");
    made.command("b", { config: { labelsUrl: "" } });
    return made;
  }

  test.each([
    ["APP_DBS_1_PORT", `APP_DBS='[…,{"port":…}]'`],
    ["APP_DBS__0__TLS__CA_FILE", `APP_DBS='[{"tls":{"caFile":…}}]'`],
    ["APP_DBS_0_PROT", "APP_DBS='[{…}]'"],
    ["APP_HOSTS_MAIN_DSN", `APP_HOSTS='{"main":{"dsn":…}}'`],
    ["APP_HOSTS_EU_WEST_TAGS_0", `APP_HOSTS='{"eu_west":{"tags":[…]}}'`],
    ["APP_IDS_0", "APP_IDS='[…]'"],
    ["APP_LABELS_TEAM", `APP_LABELS='{"team":…}'`],
  ])("%s gets the JSON form, without its value", async (name, form) =>
    expect(await run(shaped(), "a", { env: { [name]: "sesame" } })).toEqual({
      code: 0,
      stdout: "",
      stderr: lines(`warning: unknown variable ${name}`, `  give the whole value as JSON: ${form}`),
    }),
  );

  test.each([
    ["APP_DBS", '[{"port":2},{"port":3}]'],
    ["APP_HOSTS", '{"main":{"dsn":"x"}}'],
    ["APP_DBS_0_KEY", "k"],
    ["APP_DBS_COUNT", "2"],
    ["APP_HOSTS_TIMEOUT", "5"],
    ["APP_NAME_0", "x"],
    ["APP_LABELS_URL", "x"],
    ["APP_LABELS_FILE", "x"],
    ["APP_HOSTS_SERVICE_HOST", "10.0.0.1"],
    ["APP_LABELS_SERVICE_PORT_HTTP", "80"],
    ["APP_LABELS_PORT_80_TCP_ADDR", "10.0.0.1"],
    ["APP_DBS_1_PORT", "tcp://10.0.0.1:80"],
  ])("%s=%s passes", async (name, value) =>
    expect(await run(shaped(), "a", { env: { [name]: value } })).toMatchObject({
      code: 0,
      stderr: "",
    }),
  );

  test("one that a file has expanded passes", async () => {
    const folder = mkdtempSync(join(tmpdir(), "typos-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, "app.yaml");
    writeFileSync(path, "hosts:\n  main:\n    dsn: $" + "{APP_HOSTS_MAIN_DSN}\n");
    const made = shaped({ sources: [file(path, { expand: true })] });
    const env = { APP_HOSTS_MAIN_DSN: "x", APP_HOSTS_SPARE_DSN: "y" };
    expect((await run(made, "a", { env })).stderr.match(/^warning.*/gm)).toEqual([
      "warning: unknown variable APP_HOSTS_SPARE_DSN",
    ]);
  });
});

test.each([
  ["enviroment", 2],
  ["labelsx", 2],
  ["labels", 0],
  ["Labels.team", 0],
])("beside records, the key %s gives exit code %i", async (key, code) => {
  const sources = [source(() => ({ name: "file", values: { [key]: "x" } }))];
  const made = program({ env: record(String), environment: "dev" }, { sources });
  made.command("a");
  made.command("b", { config: { labels: record(String) } });
  expect((await run(made, "a")).code).toBe(code);
});

test("a command that only leads to others takes no operand", async () => {
  const vm = program({ id: positional(Number, { required: true }) }, { name: "vm" });
  vm.command("start");
  expect((await run(vm, "7 start")).stderr.match(/^error.*/gm)).toEqual([
    'error: unknown command "7"',
  ]);
  expect((await run(vm, "help")).stdout).toMatch(/^Usage: vm \[flags\] <command>\n(?![\s\S]*<id>)/);
  expect((await run(vm, "start")).code).toBe(0);
});

test("a .env line gets the warnings that a variable gets, and another program's line gets none", async () => {
  const text = "APP_DBS_0_PORT=1\nAPP_PROT=2\nAPP_KEY=3\nAPP_PORT=4";
  const sources = [envFile(join(folder({ ".env": text }), ".env"))];
  const made = program({ port: 1, dbs: list({ port: 1 }) }, { envPrefix: "APP", sources });
  expect((await run(made, "")).stderr.match(/^warning.*/gm)).toEqual([
    "warning: unknown variable APP_DBS_0_PORT",
    "warning: unknown variable APP_PROT",
  ]);
});

import { option, positional, record, source } from "@arglet/core";
import { expect, test, vi } from "vitest";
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
])("the variable %s is a slip for %s", async (name, meant) => {
  expect(await run(app(), "a", { env: { [name]: "1" } })).toEqual({
    code: 0,
    stdout: "",
    stderr: meant ? lines(`warning: unknown variable ${name}`, `  did you mean ${meant}?`) : "",
  });
});

test("a slip in the env option goes to onWarning, unless it is empty", async () => {
  const onWarning = vi.fn();
  await run(app({ onWarning, env: { APP_PROT: "1", APP_PORTT: "" } }), "a");
  expect(onWarning.mock.calls).toMatchObject([[{ origin: { kind: "env", name: "APP_PROT" } }]]);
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

import { join } from "node:path";
import { file, fileFrom } from "@arglet/config";
import { count, duration, list, option, positional, source } from "@arglet/core";
import { expect, test } from "vitest";
import { z } from "zod";
import { folder } from "../../../test/exec";
import { program, run } from "./run";

const saved = (values) => source(() => ({ name: "saved", values }));

async function print(config, line = "", settings = {}, env = {}) {
  const app = program(config, { envPrefix: "APP", ...settings });
  const { code, stdout, stderr } = await run(app, `--print-config=json ${line}`, { env });
  return { code, stderr, values: JSON.parse(stdout) };
}

test("it has units as written and operands, and no secret, derived value or sample", async () => {
  const config = {
    wait: duration("90s"),
    verbose: count(),
    input: positional(String),
    token: option("", { secret: true }),
    users: list({ name: "", key: option(String, { secret: true, required: true }) }),
    hosts: [{ password: "hunter2" }],
    old: option(1, { deprecated: true }),
    get log() {
      return `${this.input}.log`;
    },
  };
  expect(await print(config, "a --verbose --token=t --users.0.key=k")).toEqual({
    code: 0,
    stderr: "",
    values: { wait: "90s", verbose: 1, input: "a", users: [{ name: "" }] },
  });
  expect((await print(config, "--log=b")).values.log).toBe("b");
});

test("a value that was transformed is written as it was given", async () => {
  const double = (word) => Number(word) * 2;
  const config = {
    flag: option(0, { parse: double }),
    variable: option(0, { parse: double }),
    untouched: option(3, { parse: double }),
    all: option([Number], { parse: double }),
    loud: option("", { validate: z.string().transform((word) => `${word}!`) }),
  };
  const line = "--flag 2 --all=1,2 --all 3 --loud=a";
  expect((await print(config, line, {}, { APP_VARIABLE: "4" })).values).toEqual({
    flag: "2",
    variable: "4",
    all: ["1", "2", "3"],
    loud: "a",
  });
});

test("what no file can give is left out, and is an error", async () => {
  const config = {
    match: option(String, { parse: (word) => new RegExp(word) }),
    any: option(String, { parse: (word) => new RegExp(word), bare: /./ }),
    hosts: [{ name: "a", port: 1 }],
  };
  expect(
    await print(config, "--hosts.0.port=2 --any", { sources: [saved({ match: "a+" })] }),
  ).toEqual({
    code: 1,
    values: { match: "a+", hosts: [{ port: 2 }] },
    stderr: ["any", "hosts.0.name"]
      .map((path) => `error: ${path} cannot be written to a file, and is left out\n`)
      .join(""),
  });
});

test("it repeats no default that a rule would take for given", async () => {
  const rules = { exclusive: [["json", "yaml"]], requires: { user: "host" } };
  const config = { json: false, yaml: false, user: "", host: String };
  expect((await print(config, "--json", rules)).values).toEqual({ json: true });
});

test("it has the values of a named file, and not the name", async () => {
  const path = join(folder({ "a.json": '{"port":80}' }), "a.json");
  const settings = { sources: [fileFrom("config")] };
  expect(
    (await print({ config: String, port: 1, name: "" }, `--config=${path} --name=a`, settings))
      .values,
  ).toEqual({ port: 80, name: "a" });
});

test("another format gets a warning and the table", async () => {
  expect(await run(program({ port: 1 }, { envPrefix: "APP" }), "--print-config=yaml")).toEqual({
    code: 0,
    stdout: "port  1  default\n",
    stderr: "warning: --print-config must be one of json\n",
  });
});

test.each(["--print-config", "--print-config=json"])(
  "%s prints no secret that a file has put into another value",
  async (flag) => {
    const text = "repo: s3://b?key=$K\ndb: pg://me:$P@h/x\nname: $N\nall:\n  - url: x$K".replace(
      /\$(\w)/g,
      "$${$1}",
    );
    const sources = [file(join(folder({ "a.yaml": text }), "a.yaml"), { expand: true })];
    const config = {
      key: option("", { secret: true, env: "K" }),
      repo: "",
      db: "",
      name: "",
      all: list({ url: "" }),
    };
    const { stdout } = await run(program(config, { sources }), flag, {
      env: { K: "hunter2", P: "hunter3", N: "shop" },
    });
    expect(stdout).toContain("shop");
    expect(stdout).not.toContain("hunter");
  },
);

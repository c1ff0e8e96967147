import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { file, fileFrom } from "@arglet/config";
import {
  bytes,
  count,
  duration,
  json,
  list,
  option,
  parse,
  positional,
  record,
  source,
} from "@arglet/core";
import fc from "fast-check";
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

const key = fc.constantFrom("a", "b.c", "@app/*", "constructor", "0", "");
const text = fc.oneof(fc.string(), fc.constantFrom("a,b", '["x"]', "007", "true", "null", "é\n"));

/** A declaration, with what a layer may give for it. */
const { shape } = fc.letrec((tie) => ({
  shape: fc.oneof({ maxDepth: 3 }, tie("leaf"), tie("group"), tie("list"), tie("record")),
  leaf: fc.constantFrom(
    ["x", text],
    [String, text],
    [false, fc.boolean()],
    [1, fc.oneof(fc.double({ noNaN: true }), fc.constantFrom(Infinity, -Infinity, -0))],
    [1n, fc.bigInt()],
    [new Date(0), fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true })],
    [new URL("https://a.example"), fc.constant("https://b.example/?q=1,2")],
    [duration(), fc.nat().map((amount) => `${amount / 4}ms`)],
    [bytes(), fc.nat()],
    [json(), fc.constantFrom("off", "1", null, ["error", { n: 1.5 }], {})],
  ),
  group: fc
    .tuple(tie("shape"), tie("shape"))
    .map(([[one, ones], [other, others]]) => [
      { one, otherOne: other },
      fc.record({ one: ones, otherOne: others }, { requiredKeys: [], noNullPrototype: true }),
    ]),
  list: tie("shape").map(([item, items]) => [list(item), fc.array(items, { maxLength: 2 })]),
  record: tie("shape").map(([item, items]) => [
    record(item),
    fc.dictionary(key, items, { maxKeys: 2, noNullPrototype: true }),
  ]),
}));

test("the file loads to the values that it was printed from", async () => {
  const path = join(folder(), "app.json");
  const cases = shape.chain(([field, values]) => fc.tuple(fc.constant({ field }), values));
  await fc.assert(
    fc.asyncProperty(cases, async ([config, field]) => {
      const sources = [saved({ field })];
      const before = parse(config, [], { sources });
      fc.pre(before.ok);
      const { code, stdout } = await run(program(config, { sources }), "--print-config=json");
      writeFileSync(path, stdout);
      const after = parse(config, [], { sources: [file(path)], unknown: "error" });
      expect([code, after.issues, after.warnings, after.config], stdout).toEqual([
        0,
        [],
        [],
        before.config,
      ]);
    }),
  );
});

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

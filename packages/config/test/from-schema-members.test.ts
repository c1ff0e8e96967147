// What single members of a schema do, through a whole program: flags, variables, files and the printed config.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: config files expand `${NAME}`.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { arglet, list, parse, record, toArgv } from "@arglet/core";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { afterAll, describe, expect, test } from "vitest";
import { z } from "zod";
import { command } from "../../cli/src";
import { envFile, file, fromSchema } from "../src";

const folder = mkdtempSync(join(tmpdir(), "arglet-"));
afterAll(() => rmSync(folder, { recursive: true }));

const valibot = (entries) => toStandardJsonSchema(v.object(entries));

/** `files` are by name, the lowest first. */
async function run(schema, argv = [], { env = {}, files = {} } = {}) {
  const sources = Object.entries(files).map(([name, text]) => {
    writeFileSync(join(folder, name), text);
    return (name === ".env" ? envFile : file)(join(folder, name), { expand: true });
  });
  const seen = { stdout: "", stderr: "" };
  const stream = (name) => ({
    write: (text) => Object.assign(seen, { [name]: seen[name] + text }),
  });
  const app = command({
    name: "app",
    config: fromSchema(schema),
    envPrefix: "APP",
    sources,
    run: (config) => void Object.assign(seen, { config }),
  });
  const code = await app.run(argv, { env, stdout: stream("stdout"), stderr: stream("stderr") });
  return { code, ...seen };
}

async function config(...given) {
  const result = await run(...given);
  expect(result.stderr).toBe("");
  return result.config;
}

/** The config, which the printed file must give too. */
async function stableConfig(schema, argv = [], layers = {}) {
  const first = await config(schema, argv, layers);
  const { stdout } = await run(schema, [...argv, "--print-config=json"], layers);
  expect(await config(schema, [], { files: { "printed.json": stdout } })).toEqual(first);
  return first;
}

const isTrue = (x) => x === "true";
const toMs = (n) => n * 1000;

describe("a function that sees the value first", () => {
  test.each([
    ["zod", z.object({ debug: z.preprocess(isTrue, z.boolean()) })],
    ["zod, optional", z.object({ debug: z.preprocess(isTrue, z.boolean()).optional() })],
    ["zod, not false", z.object({ debug: z.preprocess((x) => x !== "false", z.boolean()) })],
    ["zod, 1", z.object({ debug: z.preprocess((x) => x === "1", z.boolean()) })],
    ["zod, throws", z.object({ debug: z.preprocess((x) => isTrue(x.trim()), z.boolean()) })],
    ["zod, typed", z.object({ debug: z.preprocess((x) => x === true, z.boolean()) })],
    ["valibot", valibot({ debug: v.pipe(v.unknown(), v.transform(isTrue), v.boolean()) })],
    ["arktype", type({ debug: type("unknown").pipe(isTrue, type("boolean")) })],
  ])("does not invert a switch: %s", async (_name, schema) => {
    for (const [debug, flag, word] of [
      [true, "--debug", "1"],
      [false, "--no-debug", "0"],
    ]) {
      expect(await stableConfig(schema, [flag])).toEqual({ debug });
      expect(await config(schema, [], { env: { APP_DEBUG: `${debug}` } })).toEqual({ debug });
      expect(await config(schema, [], { env: { APP_DEBUG: word } })).toEqual({ debug });
    }
  });

  test("may invert both booleans", async () => {
    const schema = z.object({ quiet: z.preprocess((x) => !x, z.boolean()) });
    expect(await config(schema, ["--quiet"])).toEqual({ quiet: false });
    expect(await config(schema, ["--no-quiet"])).toEqual({ quiet: true });
  });

  test.each([
    [z.preprocess((x) => (typeof x === "number" ? x : -1), z.number()), "5", 5],
    [z.preprocess((x) => x.length, z.number()), "0.50", 4],
    [z.preprocess((x) => Number.parseInt(x, 10), z.number()), "10px", 10],
    [z.preprocess((x) => x.toLowerCase(), z.enum(["info"])), "INFO", "info"],
    [z.preprocess((x) => x.split(","), z.array(z.string())), "a,b", ["a", "b"]],
    [z.array(z.preprocess(isTrue, z.boolean())), "true,false", [true, false]],
    [z.preprocess(JSON.parse, z.looseObject({ a: z.number() })), '{"a":1}', { a: 1 }],
    [z.looseObject({ a: z.preprocess(isTrue, z.boolean()) }), '{"a":"true"}', { a: true }],
    [z.looseObject({ a: z.preprocess(isTrue, z.boolean()) }), '{"a":true}', { a: true }],
    [z.number().overwrite(toMs).min(1000), "5", 5000],
  ])("gets the typed value, or else the text: %#", async (x, text, expected) => {
    expect(await stableConfig(z.object({ x }), [`--x=${text}`])).toEqual({ x: expected });
  });

  test("what it refuses either way is the field's own mistake", async () => {
    const schema = z.object({ x: z.preprocess((x) => x.toLowerCase(), z.enum(["info"])) });
    expect(parse(fromSchema(schema), ["--x=inf"]).issues).toMatchObject([
      { code: "invalid-choice" },
    ]);
  });

  test("is required only if it makes nothing of no value", async () => {
    expect(await config(z.object({ x: z.preprocess(isTrue, z.boolean()) }))).toEqual({ x: false });
    expect((await run(z.object({ x: z.preprocess((x) => x, z.number()) }))).stderr).toMatch(
      /-x is required/,
    );
  });
});

describe("defaults", () => {
  const timed = z.object({ wait: z.number().overwrite(toMs), host: z.string() });
  const parsed = z.object({ wait: z.string().default("5").transform(Number) });

  test.each([
    z.object({ x: z.number().default(5).transform(toMs) }),
    z.object({ x: z.number().transform(toMs).default(5000) }),
    z.object({ x: z.number().transform(toMs).prefault(5) }),
    z.object({ x: z.number().overwrite(toMs).default(5000) }),
    z.object({ x: z.number().default(5).overwrite(toMs) }),
    z.object({ x: z.number().overwrite(toMs).nullable().default(5000) }),
    z.object({ x: z.array(z.number().overwrite(toMs)).default([5000]) }),
    z.object({ x: timed.default({ wait: 5000, host: "h" }) }),
    z.object({ x: parsed.default({ wait: 1 }) }),
    z.object({ x: z.number().default(1).catch(2) }),
    valibot({ x: v.pipe(v.optional(v.number(), 5), v.transform(toMs)) }),
    valibot({ x: v.fallback(v.number(), 3) }),
    valibot({ x: v.fallback(v.pipe(v.number(), v.transform(toMs)), 3) }),
    valibot({ x: v.fallback(v.object({ a: v.number() }), () => ({ a: 1 })) }),
    type({ x: type("number").pipe(toMs).default(5) }),
  ])("are what the schema gives, also once printed and loaded: %#", async (schema) => {
    expect(await stableConfig(schema)).toEqual(schema["~standard"].validate({}).value);
  });

  test("are printed as inputs, also inside an optional object", async () => {
    const wait = z.number().default(5).transform(toMs);
    const schema = z.object({ wait, tls: z.object({ wait, cert: z.string() }).optional() });
    const { stdout } = await run(schema, ["--tls.cert=c", "--print-config=json"]);
    expect(JSON.parse(stdout)).toEqual({ wait: 5, tls: { wait: 5, cert: "c" } });
  });

  test("a value that equals the default is transformed when it is given", async () => {
    const schema = z.object({ x: z.number().overwrite(toMs).default(5) });
    expect(await stableConfig(schema, ["--x=5"])).toEqual({ x: 5000 });
  });

  test.each([
    (next) => z.object({ id: z.number().default(next) }),
    (next) => valibot({ id: v.optional(v.number(), next) }),
    (next) => type({ id: ["number", "=", next] }),
  ])("a function is called for each parse: %#", (makeSchema) => {
    let count = 0;
    const defaults = fromSchema(makeSchema(() => ++count));
    expect(arglet(defaults, []).id + 1).toBe(arglet(defaults, []).id);
  });

  test("a flag leaves the rest of an object's default, though a member transforms", async () => {
    const db = timed.default({ wait: 5000, host: "h" });
    expect(await stableConfig(z.object({ db }), ["--db.host=x"])).toEqual({
      db: { wait: 5000, host: "x" },
    });
    const piped = timed.extend({ wait: z.number().transform(toMs) }).readonly();
    const schema = z.object({ db: piped.default({ wait: 5000, host: "h" }) });
    expect(await stableConfig(schema, ["--db.wait=1"])).toEqual({ db: { wait: 1000, host: "h" } });
    expect(await stableConfig(schema, ["--db.host=x"])).toEqual({ db: { wait: 5000, host: "x" } });
  });

  test("an object's default is completed by those of its members", async () => {
    const db = z.object({ port: z.number().default(1) }).default({});
    expect(await stableConfig(z.object({ db }))).toEqual({ db: { port: 1 } });
  });

  test.each(["default", "prefault"])("%s({}) leaves a nullable member null", async (method) => {
    const db = z.object({ proxy: z.string().nullable() })[method]({});
    expect(await stableConfig(z.object({ db }))).toEqual({ db: { proxy: null } });
  });

  test("do not change the order of ArkType's keys", async () => {
    const item = type({ a: "number = 1", b: "number = 2" });
    const result = await config(type({ all: item.array(), one: item }), [
      "--all.0.b=3",
      "--one.b=3",
    ]);
    expect(JSON.stringify(result)).toBe('{"all":[{"a":1,"b":3}],"one":{"a":1,"b":3}}');
  });

  test("a default item keeps its own values", () => {
    const item = fromSchema(z.object({ port: z.number().default(1) }));
    expect(arglet({ all: list(item, { default: [{ port: 2 }] }) }, [])).toEqual({
      all: [{ port: 2 }],
    });
  });

  test("null counts as not given for an optional member that preprocesses", async () => {
    const schema = z.object({ x: z.preprocess(isTrue, z.boolean()).nullish() });
    expect(await config(schema, [], { files: { "a.yaml": "x: null" } })).toStrictEqual({});
  });

  test.each([
    z.object({ x: z.number().optional().meta({ default: 5 }) }),
    {
      "~standard": {
        vendor: "another",
        validate: (value) => ({ value }),
        jsonSchema: { input: () => ({ properties: { x: { type: "number", default: 5 } } }) },
      },
    },
  ])("a default that is only described is still given: %#", async (schema) => {
    expect(await config(schema, [])).toEqual({ x: 5 });
  });

  test.each([
    z.object({ x: z.number().transform(toMs).nullable().default(5) }),
    z.object({ x: z.preprocess(isTrue, z.boolean()).nullable() }),
    z.object({ x: z.preprocess((x) => x, z.number()).nullable() }),
    valibot({ x: v.fallback(v.nullable(v.number()), () => 5) }),
  ])("null replaces what the schema would fill in: %#", async (schema) => {
    expect(await stableConfig(schema, [], { files: { "a.yaml": "x: null" } })).toEqual({ x: null });
  });

  test.each([
    z.object({ x: z.enum(["a", "b"]).catch("a") }),
    valibot({ x: v.fallback(v.picklist(["a", "b"]), "a") }),
  ])("a fallback replaces a refused value, with a warning: %#", async (schema) => {
    expect(await config(schema, ["--x=b"])).toEqual({ x: "b" });
    const result = await run(schema, ["--x=c"]);
    expect(result.config).toEqual({ x: "a" });
    expect(result.stderr).toMatch(/warning: --x must be one of/);
  });

  test.each([
    [z.array(z.int().min(1)).catch([5]), "--x", [2], [5]],
    [z.object({ a: z.int().min(1) }).catch({ a: 5 }), "--x.a", { a: 2 }, { a: 5 }],
  ])("a fallback replaces all of a list or an object: %#", async (x, flag, good, fallback) => {
    expect(await config(z.object({ x }), [`${flag}=2`])).toEqual({ x: good });
    const result = await run(z.object({ x }), [`${flag}=0`]);
    expect(result.config).toEqual({ x: fallback });
    expect(result.stderr).toMatch(/warning: --x\S* must be at least 1/);
  });
});

describe("unions", () => {
  test.each([
    z.object({ x: z.union([z.string(), z.array(z.string())]) }),
    valibot({ x: v.union([v.string(), v.array(v.string())]) }),
    type({ x: "string | string[]" }),
  ])("one item or a list collects the uses of its flag: %#", async (schema) => {
    expect(await config(schema, ["--x=a"])).toEqual({ x: "a" });
    const argv = ["--x=a", "--x=7", '--x=["c"]'];
    expect(await stableConfig(schema, argv)).toEqual({ x: ["a", "7", "c"] });
  });

  test.each([valibot({ x: v.unknown() }), type({ x: "unknown" })])(
    "a required member that may be anything may be null: %#",
    async (schema) => {
      expect(await stableConfig(schema, ["--x=null"])).toEqual({ x: null });
      expect((await run(schema)).stderr).toMatch(/-x is required/);
    },
  );

  test("what is no item still replaces the earlier uses", async () => {
    expect(await config(type({ x: "boolean | string | string[]" }), ["--x=a", "--no-x"])).toEqual({
      x: false,
    });
    expect(await config(type({ x: "'all' | string[]" }), ["--x=all", '--x=["a"]'])).toEqual({
      x: ["a"],
    });
  });

  test.each([
    [z.object({ x: z.union([z.boolean(), z.literal("inline")]) }), "inline", "inline"],
    [valibot({ x: v.union([v.boolean(), v.literal("inline")]) }), "yes", true],
    [type({ x: "boolean | 'inline'" }), "inline", "inline"],
    [z.object({ x: z.boolean().nullable().default(true) }), "null", null],
    [valibot({ x: v.nullish(v.boolean(), true) }), "off", false],
    [z.object({ x: z.stringbool().default(false) }), "enabled", true],
    [z.object({ x: z.stringbool({ truthy: ["ja"], falsy: ["nein"] }) }), "nein", false],
    [z.object({ x: z.enum(["true", "false"]).transform(isTrue) }), "true", true],
    [valibot({ x: v.pipe(v.string(), v.parseBoolean()) }), "no", false],
    [type({ x: type("'true' | 'false'").pipe(isTrue) }), "false", false],
  ])("a flag that may be true stands alone, or takes a word: %#", async (schema, word, x) => {
    expect(await stableConfig(schema, ["--x"])).toEqual({ x: true });
    expect(await stableConfig(schema, ["--no-x"])).toEqual({ x: false });
    expect(await stableConfig(schema, ["--x", word])).toEqual({ x });
  });

  test.each([
    [z.object({ x: z.number().nullable().default(1) }), "${X:-10}", 10],
    [valibot({ x: v.nullish(v.number(), 1) }), "${X:-10}", 10],
    [type({ x: "number | null = 1" }), "${X:-null}", null],
    [type({ x: "'auto' | number" }), "${X:-10}", 10],
    [type({ x: "string | number" }), "${X:-10}", "10"],
    [type({ x: "(number | null)[]" }), '["${X:-10}"]', [10]],
    [z.object({ x: z.tuple([z.string(), z.int()]) }), '["1", "${X:-10}"]', ["1", 10]],
    [
      z.object({ x: z.object({ on: z.boolean() }).nullable() }),
      '{ on: "${X:-yes}" }',
      { on: true },
    ],
    [type({ x: "Date | boolean" }), "2020-01-02", new Date("2020-01-02")],
    [z.object({ x: z.union([z.bigint(), z.literal("all")]) }), "5", 5n],
  ])("text in a file is read by the types that are allowed: %#", async (schema, text, x) => {
    expect(await stableConfig(schema, [], { files: { "a.yaml": `x: ${text}` } })).toEqual({ x });
  });
});

describe("a member of an object that is JSON", () => {
  const s3 = z.object({
    kind: z.literal("s3"),
    bucket: z.string(),
    maxParts: z.int().default(1),
    public: z.boolean().optional(),
    retry: z.object({ count: z.int(), wait: z.int().default(2) }).optional(),
    hook: z.symbol().optional(),
  });
  const disk = z.strictObject({ kind: z.literal("disk"), dir: z.string() });
  const storage = z.discriminatedUnion("kind", [s3, disk]);
  const schema = z.object({ storage: storage.default({ kind: "disk", dir: "." }) });
  const files = { "a.yaml": "storage: { kind: s3, bucket: a, maxParts: 9 }" };
  const inFile = { kind: "s3", bucket: "a", maxParts: 9 };

  test.each([
    z.object({ storage: z.object({ bucket: z.string() }).nullable() }),
    z.object({ storage: z.looseObject({ bucket: z.string() }) }),
    valibot({ storage: v.nullish(v.object({ bucket: v.string() })) }),
    valibot({ storage: v.looseObject({ bucket: v.string() }) }),
    type({ storage: [{ bucket: "string" }, "|", "null"] }),
    type({ storage: [{ bucket: "string" }, "|", { dir: "string" }] }),
  ])("has a flag and a variable: %#", async (schema) => {
    const expected = { storage: { bucket: "007" } };
    expect(await stableConfig(schema, ["--storage.bucket", "007"])).toEqual(expected);
    expect(await stableConfig(schema, [], { env: { APP_STORAGE_BUCKET: "007" } })).toEqual(
      expected,
    );
    expect(await config(schema, [], { files: { ".env": "APP_STORAGE_BUCKET=007" } })).toEqual(
      expected,
    );
  });

  test("is read by its type, in any spelling and at any depth", async () => {
    const argv = ["--storage.max-parts=2", "--storage.no-public", "--storage.retry.count=3"];
    const env = { APP_STORAGE_RETRY_WAIT: "4", APP_STORAGE_MAX_PARTS: "5" };
    expect((await stableConfig(schema, argv, { files, env })).storage).toEqual({
      ...inFile,
      maxParts: 2,
      public: false,
      retry: { count: 3, wait: 4 },
    });
  });

  test("may choose another alternative, which drops the members of the first", async () => {
    const argv = ["--storage.kind=disk", "--storage.dir=d"];
    expect((await config(schema, argv, { files })).storage).toEqual({ kind: "disk", dir: "d" });
  });

  test("gives way to a whole object from a later flag or a higher layer", async () => {
    const whole = `--storage=${JSON.stringify(inFile)}`;
    const env = { APP_STORAGE_BUCKET: "b" };
    expect((await config(schema, ["--storage.bucket=b", whole])).storage).toEqual(inFile);
    expect((await config(schema, [whole], { env })).storage).toEqual(inFile);
    expect((await config(schema, [whole, "--storage.bucket=b"])).storage.bucket).toBe("b");
    const lower = {
      ".env": "APP_STORAGE_PUBLIC=1",
      "b.yaml": "storage: { kind: s3, public: true }",
    };
    expect((await config(schema, [], { files: { ...lower, ...files } })).storage).toEqual(inFile);
  });

  test("gives way to a declared name", async () => {
    const both = schema.extend({ storageDir: z.string().optional() });
    const expected = { storage: { kind: "disk", dir: "." }, storageDir: "x" };
    expect(await config(both, ["--storage.dir=x"])).toEqual(expected);
    expect(await config(both, [], { env: { APP_STORAGE_DIR: "x" } })).toEqual(expected);
    expect(await config(both, [], { files: { "a.yaml": "storage_dir: x" } })).toEqual(expected);
  });

  test("of an open object may have any key but __proto__", async () => {
    const open = z.object({ extra: z.looseObject({ on: z.boolean() }) });
    const argv = ["--extra.no-on", "--extra.a=text", "--extra.b=1"];
    expect(await config(open, argv)).toEqual({ extra: { on: false, a: "text", b: 1 } });
    expect((await run(open, [...argv, "--extra.__proto__=1"])).stderr).toMatch(/unknown flag/);
  });

  test.each([
    ["--storage.dir=d", /--storage\.dir does not go with the other values of storage/],
    ["--storage.max-parts=x", /--storage\.max-parts expects a number/],
    ["--storage.kind=tape", /--storage\.kind must be one of/],
    ["--storage.retry.wait=1", /--storage\.retry.*: count: /],
    ["--storage.buckt=b", /unknown flag --storage\.buckt/],
    ["--storage.hook=b", /unknown flag --storage\.hook/],
  ])("is refused by name: %s", async (argument, message) => {
    const { code, stderr } = await run(schema, [argument], { files });
    expect(stderr).toMatch(message);
    expect(code).toBe(2);
  });

  test("that Valibot's looseObject does not name is reported", async () => {
    const files = { "a.yaml": "x: { a: 1, b: 2 }" };
    const loose = valibot({ x: v.looseObject({ a: v.number() }) });
    expect((await run(loose, [], { files })).stderr).toMatch(/unknown key x\.b/);
    const withRest = valibot({ x: v.objectWithRest({ a: v.number() }, v.unknown()) });
    expect(await config(withRest, [], { files })).toEqual({ x: { a: 1, b: 2 } });
  });

  test("may be renamed by a transform", async () => {
    const renamed = z.object({ a: z.string() }).transform(({ a }) => ({ b: a }));
    const x = z.union([renamed, z.object({ c: z.string() })]);
    expect(await config(z.object({ x }), ["--x.a=1"])).toEqual({ x: { b: "1" } });
  });

  test("stays a secret", async () => {
    const key = z.string().min(20).meta({ writeOnly: true });
    const { stderr } = await run(z.object({ login: z.object({ key }).nullable() }), [
      "--login.key",
      "hunter22",
    ]);
    expect(stderr).toMatch(/--login\.key/);
    expect(stderr).not.toContain("hunter22");
  });

  test("is reached inside an item, and toArgv writes the object whole", () => {
    const defaults = { all: record(fromSchema(schema)), one: fromSchema(schema) };
    const result = arglet(defaults, ["--all.a.storage.dir=x", "--one.storage.dir=y"]);
    expect([result.all.a.storage.dir, result.one.storage.dir]).toEqual(["x", "y"]);
    expect(arglet(defaults, toArgv(defaults, result))).toEqual(result);
  });
});

import { arglet, compile, DefinitionError, parse, source, toArgv } from "@arglet/core";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { scope, type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as zod3 } from "zod/v3";
import { fromSchema, toJsonSchema } from "../src";

const read = (schema, argv = [], values = {}) =>
  parse(fromSchema(schema), argv, {
    unknown: "error",
    sources: [source(() => [{ name: "app.json", values }])],
  });
const config = (...given) => {
  const result = read(...given);
  expect(result.issues).toEqual([]);
  return result.config;
};
const issues = (...given) =>
  read(...given).issues.map(({ code, path, origin }) => [code, path, origin?.name]);

const SERVERS = {
  zod: z.strictObject({
    name: z.string().describe("What to call it"),
    port: z.int().min(1).max(65535).default(3000),
    mode: z.enum(["dev", "prod"]).default("dev"),
    note: z.string().optional(),
    proxy: z.string().nullable(),
    since: z.date().optional(),
    quota: z.bigint().optional(),
    tags: z.array(z.string()).optional(),
    labels: z.record(z.string(), z.number()).optional(),
    tls: z.object({ cert: z.string(), port: z.number().default(443) }).optional(),
    routes: z
      .array(z.object({ path: z.string().min(2).startsWith("/"), weight: z.number().default(1) }))
      .default([]),
    jobs: z.union([z.literal("auto"), z.number()]).optional(),
    size: z.string().transform(Number).optional(),
  }),
  arktype: type({
    "+": "reject",
    name: type("string").describe("What to call it"),
    port: "1 <= number.integer <= 65535 = 3000",
    mode: "'dev' | 'prod' = 'dev'",
    "note?": "string",
    proxy: "string | null",
    "since?": "Date",
    "quota?": "bigint",
    "tags?": "string[]",
    "labels?": "Record<string, number>",
    "tls?": { cert: "string", port: "number = 443" },
    routes: type({ path: type(/^\//).atLeastLength(2), weight: "number = 1" })
      .array()
      .default(() => []),
    "jobs?": "'auto' | number",
    "size?": "string.numeric.parse",
  }),
  valibot: toStandardJsonSchema(
    v.strictObject({
      name: v.pipe(v.string(), v.description("What to call it")),
      port: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(65535)), 3000),
      mode: v.optional(v.picklist(["dev", "prod"]), "dev"),
      note: v.exactOptional(v.string()),
      proxy: v.nullable(v.string()),
      since: v.optional(v.date()),
      quota: v.optional(v.bigint()),
      tags: v.optional(v.array(v.string())),
      labels: v.optional(v.record(v.string(), v.number())),
      tls: v.optional(v.object({ cert: v.string(), port: v.optional(v.number(), 443) })),
      routes: v.optional(
        v.array(
          v.object({
            path: v.pipe(v.string(), v.minLength(2), v.startsWith("/")),
            weight: v.optional(v.number(), 1),
          }),
        ),
        [],
      ),
      jobs: v.optional(v.union([v.literal("auto"), v.number()])),
      size: v.optional(v.pipe(v.string(), v.transform(Number))),
    }),
  ),
};

describe.each(Object.entries(SERVERS))("%s", (_name, schema) => {
  const least = { name: "a", port: 3000, mode: "dev", proxy: null, routes: [] };

  test("what nobody gives is its default, or absent", () => {
    expect(config(schema, ["--name=a"])).toStrictEqual(least);
  });

  test("flags are read by the members' types, and the result is the output", () => {
    const argv = `--name=007 --port=80 --since=2020-01-02 --quota=9007199254740993 --tags=a,b
      --labels.x=1 --tls.cert=c --routes.0.path=/a --jobs=auto --size=12`.split(/\s+/);
    expect(config(schema, argv)).toEqual({
      ...least,
      name: "007",
      port: 80,
      since: new Date("2020-01-02"),
      quota: 9007199254740993n,
      tags: ["a", "b"],
      labels: { x: 1 },
      tls: { cert: "c", port: 443 },
      routes: [{ path: "/a", weight: 1 }],
      jobs: "auto",
      size: 12,
    });
  });

  test("a flag changes one leaf of a source", () => {
    const values = { name: "a", jobs: 4, routes: [{ path: "/a" }, { path: "/b" }] };
    expect(config(schema, ["--routes.1.weight=5"], values)).toMatchObject({
      jobs: 4,
      routes: [{ weight: 1 }, { path: "/b", weight: 5 }],
    });
  });

  test.each([
    [[], {}, ["required", "name", undefined]],
    [["--name=a", "--port=0"], {}, ["too-small", "port", "--port"]],
    [["--name=a", "--port=x"], {}, ["invalid-value", "port", "--port"]],
    [["--name=a"], { mode: "prd" }, ["invalid-choice", "mode", "app.json"]],
    [["--name=a"], { routes: [{ path: "x" }] }, ["validation", "routes.0.path", "app.json"]],
    [["--name=a"], { routes: [{}] }, ["required", "routes.0.path", "app.json"]],
    [["--name=a", "--tls.port=443"], {}, ["validation", "tls.cert", undefined]],
    [["--name=a", "--jobs=many"], {}, ["validation", "jobs", "--jobs"]],
  ])("one mistake is one issue: %j %j", (argv, values, issue) => {
    expect(issues(schema, argv, values)).toEqual([issue]);
  });

  test("the fields have the schema's descriptions, defaults, choices and bounds", () => {
    const { fields } = compile(fromSchema(schema));
    const settings = Object.fromEntries(fields.map((field) => [field.path, field.settings]));
    expect(settings).toMatchObject({
      name: { describe: "What to call it", required: true },
      port: { default: 3000, min: 1, max: 65535, integer: true },
      mode: { choices: ["dev", "prod"] },
      "tls.port": { defaultText: "443" },
    });
    expect(toJsonSchema(fromSchema(schema)).properties.port).toEqual({
      type: "integer",
      minimum: 1,
      maximum: 65535,
      default: 3000,
    });
  });

  test("toArgv reproduces a result", () => {
    const defaults = fromSchema(schema);
    const wanted = { ...least, port: 80, jobs: "auto", tls: { cert: "c", port: 1 } };
    expect(arglet(defaults, toArgv(defaults, wanted))).toEqual(wanted);
  });
});

test("a reference is followed, and is JSON where it comes round to itself", () => {
  const zod = z.object({
    name: z.string(),
    get kids() {
      return z.array(zod).optional();
    },
  });
  const ark = scope({ node: { name: "string", "kids?": "node[]" } }).export().node;
  const valibot = v.object({ name: v.string(), kids: v.optional(v.array(v.lazy(() => valibot))) });
  const tree = { name: "a", kids: [{ name: "b", kids: [{ name: "c", kids: [{ name: "d" }] }] }] };
  for (const schema of [zod, ark, toStandardJsonSchema(valibot)]) {
    expect(config(schema, ["--name=z"], tree)).toEqual({ ...tree, name: "z" });
    const bad = read(schema, [], { name: "a", kids: [{ name: "b", kids: [{ name: [] }] }] }).issues;
    expect(bad).toHaveLength(1);
    expect(bad[0].message).toMatch(/^kids\.0.*name/);
  }
});

test("a part that is used twice is fields both times", () => {
  const address = z.object({ port: z.number().default(1) }).meta({ id: "an/address" });
  expect(config(z.object({ from: address, to: address }), ["--to.port=2"])).toEqual({
    from: { port: 1 },
    to: { port: 2 },
  });
});

test("an object's default is its members', so a flag changes only one", () => {
  const db = z.object({ host: z.string(), port: z.number() }).default({ host: "h", port: 1 });
  expect(config(z.object({ db }), ["--db.port=2"])).toEqual({ db: { host: "h", port: 2 } });
  const outer = z.object({ store: z.object({ db }).optional() });
  expect(config(outer)).toStrictEqual({});
  expect(config(outer, ["--store.db.port=2"])).toEqual({ store: { db: { host: "h", port: 2 } } });
});

test("a default may be outside the schema's own rules", () => {
  const schema = z.object({ url: z.url().default(""), limit: z.int().min(1).default(-1) });
  expect(config(schema)).toEqual({ url: "", limit: -1 });
  expect(issues(schema, ["--limit=0"])).toEqual([["validation", "limit", "--limit"]]);
});

test("null overrides a default, and is an item", () => {
  const schema = z.object({
    log: z.string().nullable().default("app.log"),
    gaps: z.array(z.number().nullable()).optional(),
    tls: z.object({ cert: z.string() }).nullable(),
  });
  expect(config(schema, ["--log=7"])).toEqual({ log: "7", tls: null });
  const values = { log: null, gaps: [1, null] };
  expect(config(schema, ['--tls={"cert":"c"}'], values)).toEqual({ ...values, tls: { cert: "c" } });
  expect(config(schema, [], { tls: null }).tls).toBeNull();
});

test("a record of records keeps both levels", () => {
  const schema = z.object({ quota: z.record(z.string(), z.record(z.string(), z.number())) });
  expect(config(schema, ['--quota.b={"x":2}'], { quota: { a: { x: 1 } } })).toEqual({
    quota: { a: { x: 1 }, b: { x: 2 } },
  });
});

test("JSON with a secret inside is a secret", () => {
  const login = z.object({ key: z.string().meta({ writeOnly: true }) }).meta({ id: "login" });
  const schema = z.object({ a: z.union([login, z.number()]), b: z.tuple([z.string()]) });
  expect(compile(fromSchema(schema)).fields.map(({ secret }) => !!secret)).toEqual([true, false]);
});

test("unions, tuples and open objects are JSON, and an issue says where inside", () => {
  const schema = z.object({
    store: z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("s3"), bucket: z.string() }),
      z.object({ kind: z.literal("disk") }),
    ]),
    size: z.tuple([z.number(), z.string()]).optional(),
    extra: z.looseObject({ a: z.string() }).optional(),
    entry: z.union([z.string(), z.array(z.string())]).optional(),
  });
  const values = { store: { kind: "disk" }, size: [1, "px"], extra: { a: "x", b: 1 } };
  expect(config(schema, ["--entry=7"], values)).toEqual({ ...values, entry: "7" });
  expect(issues(schema, ['--entry=["a",'], values)).toEqual([
    ["invalid-value", "entry", "--entry"],
  ]);
  expect(read(schema, ['--store={"kind":"s3"}']).issues[0].message).toMatch(/^--store: bucket: /);
});

test("an intersection has the members of both", () => {
  const schema = v.intersect([v.object({ a: v.number() }), v.object({ b: v.boolean() })]);
  expect(config(toStandardJsonSchema(schema), ["--a=1", "--b"])).toEqual({ a: 1, b: true });
});

test("a write-only member is a secret", () => {
  const token = z.string().refine(() => false, { error: ({ input }) => `bad ${input}` });
  const result = read(z.object({ token: token.meta({ writeOnly: true }) }), ["--token=hunter22"]);
  expect(result.issues).toHaveLength(1);
  expect(JSON.stringify(result.issues)).not.toContain("hunter22");
});

test("a check that throws is an issue, and an asynchronous one is refused", () => {
  const throwing = z.object({ a: z.string().transform((text) => new URL(text)) });
  expect(read(throwing, ["--a=x"]).issues[0].message).toMatch(/Invalid URL/);
  const waiting = z.object({ a: z.string().refine(async () => true) });
  expect(() => read(waiting, ["--a=x"])).toThrow(/asynchronous/);
});

test("it can be one group among others", () => {
  const db = fromSchema(z.object({ port: z.string().default("1").transform(Number) }));
  expect(arglet({ db, watch: false }, ["--db.port=2"])).toEqual({ db: { port: 2 }, watch: false });
  expect(() => arglet({ ...db, watch: false }, [])).toThrow(/cannot be spread/);
});

const handMade = (input) => ({
  "~standard": { vendor: "x", validate: (value) => ({ value }), jsonSchema: { input } },
});

test("a library that writes only draft 7 is asked for that", () => {
  const schema = handMade(({ target }) => {
    if (target !== "draft-07") throw new Error("unsupported");
    return {
      properties: { a: { $ref: "#/definitions/a%20b" } },
      definitions: { "a b": { type: "number" } },
    };
  });
  expect(config(schema, ["--a=1"])).toEqual({ a: 1 });
});

test.each([
  [z.object({ a: z.object({ b: z.map(z.string(), z.string()) }) }), /^a\.b: .*\(map\)/],
  [z.object({ a: z.array(z.object({ b: z.symbol() })) }), /^a\.\*\.b: .*\(symbol\)/],
  [type({ a: { b: "Map" } }), /^a\.b: .*\(Map\)/],
  [toStandardJsonSchema(v.object({ a: v.optional(v.set(v.string())) })), /^a: .*\(set\)/],
  [handMade(() => ({ properties: { a: { $ref: "other.json" } } })), /^a: .*other\.json/],
  [handMade(() => JSON.parse("{")), /cannot describe itself/],
  [v.object({}), /toStandardJsonSchema/],
  [zod3.object({}), /Standard JSON Schema: .*zod 3, so import z from "zod" 4/],
  [mini.object({}), /Standard JSON Schema: import z from "zod".*not from "zod\/mini"/],
  [{ "~standard": { vendor: "x", validate() {} } }, /Standard JSON Schema: update its library/],
  [z.string(), /one object/],
  [z.union([z.object({ a: z.string() }), z.object({ b: z.string() })]), /one object/],
  [{ port: 1 }, /takes a Standard Schema/],
])("a schema that cannot be read is refused: %#", (schema, message) => {
  expect(() => fromSchema(schema)).toThrow(DefinitionError);
  expect(() => fromSchema(schema)).toThrow(message);
});

// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the files under test have this notation
import { file, toJsonSchema } from "@arglet/config";
import { bytes, count, duration, json, list, option, parse, record, source } from "@arglet/core";
import Ajv from "ajv/dist/2020";
import { expect, test } from "vitest";
import { load } from "./load";

const schema = toJsonSchema({
  mode: option("dev", { choices: ["dev", "prod"], describe: "Which build" }),
  server: option(
    { port: option(80, { min: 1, max: 65535, integer: true }), tls: { on: false } },
    { describe: "Server" },
  ),
  token: option("hunter2", { secret: true, required: true }),
  ids: option([Number], { choices: [1, 2] }),
  limits: record(Number, { max: Infinity }),
  v: count(),
  big: option(5n, { min: 1n, choices: [5n, 6n] }),
  since: new Date(0),
  url: URL,
  note: null,
  most: Infinity,
  size: option(0, { parse: Number, deprecated: "no" }),
  hook: () => {},
});
const validate = new Ajv({ strict: true }).compile(schema);

test("it carries types, descriptions, defaults, choices and bounds", () => {
  expect(schema.properties).toMatchObject({
    mode: { description: "Which build", type: "string", enum: ["dev", "prod"], default: "dev" },
    server: {
      description: "Server",
      properties: { port: { type: "integer", minimum: 1, maximum: 65535, default: 80 } },
    },
    big: { default: "5" },
    since: { default: "1970-01-01T00:00:00.000Z" },
    size: { deprecated: true },
  });
  expect([schema.properties.token, schema.properties.most]).toEqual([
    { type: "string", writeOnly: true },
    { type: "number" },
  ]);
});

test.each([
  {},
  { $schema: "x", mode: "prod", server: { port: 1, tls: { on: true } } },
  { ids: [2], limits: { a: 1 }, v: 2 },
  { big: 6 },
  { big: "6", since: "2026-01-02", url: "https://a.test", note: null, size: "1k" },
])("Ajv accepts %j", (content) => expect(validate(content)).toBe(true));

test.each([
  { mode: "x" },
  { server: { port: 0 } },
  { server: { port: 1.5 } },
  { server: { prot: 1 } },
  { ids: [3] },
  { limits: { a: "x" } },
  { v: -1 },
  { big: 7 },
  { since: "03/04/2026" },
  { note: 1 },
  { hook: 1 },
])("Ajv refuses %j", (content) => expect(validate(content)).toBe(false));

test("a sample gives its shape, and none of its values", () => {
  const users = [
    { name: "hunter2", home: { dir: "hunter2" }, keys: [["hunter2"]], tls: { cert: "hunter2" } },
    { name: "hunter2", home: { dir: "hunter2" }, keys: [] },
  ];
  const made = toJsonSchema({ users });
  expect(JSON.stringify(made)).not.toContain("hunter2");
  expect(made.properties.users.items).toMatchObject({
    required: ["name", "home", "keys"],
    properties: { tls: { required: ["cert"] }, keys: { items: { items: { type: "string" } } } },
  });
});

test("an item's secret is in no default", () => {
  const key = option("hunter2", { secret: true });
  const made = toJsonSchema({ all: list({ key }, { default: [{ key: "hunter2" }] }) });
  expect(JSON.stringify(made)).not.toContain("hunter2");
  expect(made.properties.all.items.properties.key).toEqual({ type: "string", writeOnly: true });
});

test("units are as users write them, json is anything, and a getter has no fixed default", () => {
  const { properties } = toJsonSchema({
    waits: list(duration(), { default: ["90s"] }),
    limit: bytes("1kB", { max: "1MB" }),
    store: json({ default: { a: 1 } }),
    get url() {
      return `http://a/${this.limit}`;
    },
  });
  expect(properties).toMatchObject({
    waits: { default: ["90s"], items: { anyOf: [{ type: "string" }, { const: 0 }] } },
    limit: { default: "1kB", anyOf: [{ type: "integer", maximum: 1e6 }, { type: "string" }] },
  });
  expect([properties.store, properties.url]).toEqual([{ default: { a: 1 } }, { type: "string" }]);
});

test("a switch or a value takes booleans, and a group the value of the field that has its name", () => {
  const accepts = new Ajv({ strict: true }).compile(
    toJsonSchema({
      open: option(String, { bare: true, choices: ["docs"] }),
      coverage: { enabled: option(false, { alias: "coverage" }), provider: "v8" },
    }),
  );
  const good = [
    { open: false },
    { open: "docs" },
    { coverage: true },
    { coverage: { provider: "x" } },
  ];
  const bad = [{ open: "x" }, { coverage: "x" }, { coverage: { other: 1 } }];
  expect([...good, ...bad].filter((data) => accepts(data))).toEqual(good);
});

const service = {
  port: option(80, { min: 1 }),
  mode: option("dev", { choices: ["dev", "prod"] }),
  ids: [Number],
  limits: record(Number),
  jobs: list({ on: false }),
  db: { wait: duration("1s") },
  pause: duration("1s", { min: "1s" }),
  step: duration("1s", { choices: ["0", "1s"] }),
};
const isValid = (data, options) =>
  new Ajv({ strict: true }).validate(toJsonSchema(service, options), data);

test.each([
  [{ extends: "base.json" }, { extends: true }],
  [{ extends: ["base.json"] }, { extends: true }],
  [{ port: "${PORT:-80}", mode: "${MODE:-dev}", db: { wait: "${N:-1}s" } }, { expand: true }],
  [{ ids: ["${N:-1}"], limits: { a: "${N:-1}" }, jobs: [{ on: "${N:-1}" }] }, { expand: ["N"] }],
  [{ ids: "${N:-1,2}", limits: "${N:-a=1}" }, { expand: true }],
])("%j is valid only with %j, and loads", (data, options) => {
  expect([isValid(data, options), isValid(data)]).toEqual([true, false]);
  const files = { "a.json": JSON.stringify(data), "base.json": "{}" };
  expect(load(files, service, (at) => file(at("a.json"), options)).issues).toEqual([]);
});

test.each([{ extends: 1 }, { port: "eighty" }, { port: 0 }, { mode: "x" }, { db: "${DB}" }])(
  "%j stays wrong with both options",
  (data) => expect(isValid(data, { extends: true, expand: true })).toBe(false),
);

test("the only bare number for a duration is 0, where its limits allow that", () => {
  const all = [{ db: { wait: 0 } }, { step: 0 }, { db: { wait: 5 } }, { pause: 0 }, { step: 1000 }];
  expect(all.map((data) => isValid(data))).toEqual([true, true, false, false, false]);
});

test.each([
  [{ wait: 30 }, true],
  [{ wait: "0.5" }, true],
  [{ wait: 61 }, false],
  [{ step: 2 }, true],
  [{ step: 2000 }, false],
  [{ size: "512m" }, true],
  [{ exact: "512m" }, false],
])("with unit and base, the schema and the program agree on %j", (data, isValid) => {
  const defaults = {
    wait: duration({ unit: "s", max: "1m" }),
    step: duration({ unit: "s", choices: ["1s", "2s"] }),
    size: bytes({ base: 1024 }),
    exact: bytes(),
  };
  const sources = [source(() => ({ name: "data", values: data }))];
  expect(new Ajv({ strict: true }).validate(toJsonSchema(defaults), data)).toBe(isValid);
  expect(parse(defaults, [], { sources }).ok).toBe(isValid);
});

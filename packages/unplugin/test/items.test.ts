import { expect, test } from "vitest";
import { transform } from "../src/transform";
import { build, HEAD } from "./build";

const TYPES = `${HEAD}import { bytes, duration, json, list, record } from "@arglet/core";
  import { fromSchema, toJsonSchema } from "@arglet/config";
  import { command } from "@arglet/cli";
  interface Named { /** Its name */ name: string }
  interface Service extends Named {
    ports?: number[];
    restart?: "always" | "never";
    user: string | null;
    mounts?: Record<string, { /** Where */ at: string; readOnly?: boolean }[]>;
    health?: { test: string; limits: { retries: number }; log?: { to: string } };
    extra?: unknown;
  }`;

function evaluate(expression) {
  const { result, warnings } = build(`${TYPES}; export const result = ${expression};`);
  expect(warnings).toEqual([]);
  return result;
}
const read = (value, ...argv) =>
  evaluate(`parse({ x: ${value} }, ${JSON.stringify(argv)}, { unknown: "error" })`);

test.each([
  ["[] as Service[]", [], []],
  ["undefined as Service[] | undefined", [], undefined],
  ["[] as Service[]", ['--x={"name":"007"}'], [{ name: "007", user: null }]],
  ["[] as number[][]", ["--x=1,2", "--x=3"], [[1, 2], [3]]],
  ["[[1]] as number[][]", ["--x.0.1=2"], [[1, 2]]],
  ["{} as Record<string, number[]>", ["--x.a=1,2"], { a: [1, 2] }],
  ["{ a: [1] } as Record<string, number[]>", ["--x.b=2"], { a: [1], b: [2] }],
  ["{} as Record<string, Record<string, number[]>>", ["--x.a.b=1"], { a: { b: [1] } }],
  ["[] as Record<string, number>[]", ["--x.0.a=1"], [{ a: 1 }]],
  ["{} as Record<string, unknown>", ["--x.a=[1]"], { a: [1] }],
  ['{ a: "" } as Record<string, unknown>', ["--x.a=text"], { a: "text" }],
  ["option([] as Named[], { short: 'n' })", ['-n{"name":"a"}'], [{ name: "a" }]],
  ["list({ ids: [] as number[] })", ["--x.0.ids=1"], [{ ids: [1] }]],
  ["record([] as number[])", ["--x.a=1"], { a: [1] }],
  ['record("a" as "a" | "b")', ["--x.k=b"], { k: "b" }],
  [
    '[{ name: "a", user: null }] as Service[]',
    ["--x.0.ports=1", "--x.0.extra={}"],
    [{ name: "a", user: null, ports: [1], extra: {} }],
  ],
  [
    "{} as Record<string, Service>",
    ["--x.w.name=a", "--x.w.mounts.m.0.at=/", "--x.w.mounts.m.0.read-only"],
    { w: { name: "a", user: null, mounts: { m: [{ at: "/", readOnly: true }] } } },
  ],
  [
    "[] as Service[]",
    ["--x.0.name=a", "--x.0.health.test=t", "--x.0.health.limits.retries=1"],
    [{ name: "a", user: null, health: { test: "t", limits: { retries: 1 } } }],
  ],
])("%s reads %j", (value, argv, expected) => {
  const { issues, config } = read(value, ...argv);
  expect([issues, config.x]).toEqual([[], expected]);
});

test.each([
  [["--x.0.user=u"], "x.0.name"],
  [["--x.0.name=a", "--x.0.restart=often"], "x.0.restart"],
  [["--x.0.name=a", "--x.0.mounts.m.0.read-only"], "x.0.mounts.m.0.at"],
  [["--x.0.name=a", "--x.0.health.test=t"], "x.0.health.limits.retries"],
])("%j has one issue, at %s", (argv, path) => {
  expect(read("[] as Service[]", ...argv).issues.map((issue) => issue.path)).toEqual([path]);
});

test("doc comments reach the members of an item", () => {
  const [typed, built] = evaluate(`compile({
    /** All */ a: [] as Service[],
    b: record({ /** Inner */ n: 1 }),
  }).fields`);
  const mounts = typed.item.find(({ path }) => path === "mounts");
  const described = [typed, typed.item[0], mounts.item[0].item[0], built.item[0]];
  expect(described.map(({ settings }) => settings.describe)).toEqual([
    "All",
    "Its name",
    "Where",
    "Inner",
  ]);
});

test("the items of a plain list stay unprinted", () => {
  const [field] = evaluate('compile({ x: [{ name: "hunter2" }] as Named[] }).fields');
  expect(field).toMatchObject({ sample: true, default: [] });
  expect(field.item[0].settings.describe).toBe("Its name");
});

test("items that do not fit their type, or are instances, are left as they are", () => {
  expect(read("[{ id: 1 }] as unknown as Named[]", "--x.0.id=2").config.x).toEqual([{ id: 2 }]);
  expect(read('[new (class Own { name = "a" })()] as Named[]').config.x[0].constructor.name).toBe(
    "Own",
  );
});

test("a positional stays a list of text, with a warning", () => {
  const { result, warnings } = build(
    `${TYPES}; export const result = arglet({ x: positional([] as number[][]) }, ["1"]);`,
  );
  expect([result, warnings.length]).toEqual([{ x: ["1"] }, 1]);
});

const SCHEMA = `{ "~standard": { validate: (value) => ({ value: { n: value.n + 1 } }),
  jsonSchema: { input: () => ({ properties: { n: { type: "number", default: 1 } } }) } } }`;

test("doc comments reach every builder, and leave it working", () => {
  const parser = evaluate(`compile({
    /** A */ a: list(Number), /** B */ b: json(), /** C */ c: duration("1s"), /** D */ d: bytes("1kB"),
    /** E */ e: fromSchema(${SCHEMA}),
  })`);
  const texts = parser.fields.map((field) => (field.groups[0] ?? field).settings.describe);
  expect(texts).toEqual(["A", "B", "C", "D", "E"]);
  expect(parser.parse(["-a1", "-b[2]", "-c2s"]).config).toEqual({
    a: [1],
    b: [2],
    c: 2000,
    d: 1000,
    e: { n: 2 },
  });
});

test("getters follow the other fields, also one that gives a group", () => {
  const config = evaluate(`arglet(Object.freeze({
    /** Port */ port: 1,
    /** Address */ get url() { return "h:" + this.port; },
    /** Group */ db: { /** N */ n: 1, get twice() { return this.n * 2; } },
    get first() { return { url: "h:" + this.port }; },
  }), ["--port=80", "--db.n=4"])`);
  expect(config).toEqual({ port: 80, url: "h:80", db: { n: 4, twice: 8 }, first: { url: "h:80" } });
});

test("a getter that gives a group follows, and keeps its doc comment", () => {
  const parser = evaluate(`compile({
    port: option(1),
    /** First */ get first() { return { url: "h:" + this.port }; },
  })`);
  expect(parser.fields[1].groups[0].settings.describe).toBe("First");
  expect(parser.parse(["--port=80"]).config.first).toEqual({ url: "h:80" });
});

test.each([
  "config: () => ({ /** Ids */ ids: [] as number[] })",
  "config() { const unused = () => { return 1; }; return { /** Ids */ ids: [] as number[] }; }",
  "config: (): { /** Ids */ ids: number[] } => ({ ids: [] })",
  "config: make",
])("a command's %s is read", (property) => {
  const source = `import { command } from "@arglet/cli";
    function make() { return { /** Ids */ ids: [] as number[] }; }
    export const result = command({ ${property} });`;
  const { result, warnings } = build(source, { "@arglet/cli": { command: (given) => given } });
  expect(warnings).toEqual([]);
  expect(result.config().ids.settings).toMatchObject({ describe: "Ids", default: [] });
  expect(result.config().ids.base).toEqual([Number]);
});

test("a config with several returns gets a warning", () => {
  const warnings = [];
  const source = `${TYPES}; command({ config() { if (a) return { a: 1 }; return { b: 1 }; } });`;
  transform(source, "cli.ts", (message) => warnings.push(message));
  expect(warnings).toHaveLength(1);
});

test("a file with no items imports nothing for them", () => {
  expect(transform(`${HEAD}arglet({ x: [] as number[] })`, "cli.ts").code).not.toMatch(/List|Json/);
});

test("a constant list gives choices also through satisfies", () => {
  const { result } = build(`${HEAD} const MODES = ["a", "b"] as const satisfies readonly string[];
    export const result = compile({ mode: "a" as (typeof MODES)[number] });`);
  expect(result.fields[0].settings.choices).toEqual(["a", "b"]);
});

test("a tag on the same line ends a description, and a package's name does not", () => {
  const { fields } = evaluate(
    "compile({ /** The port. @default 1 */ a: 1, /** Use @scope/x */ b: 1 })",
  );
  expect(fields.map(({ settings }) => settings.describe)).toEqual(["The port.", "Use @scope/x"]);
});

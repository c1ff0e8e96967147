import { expect, test } from "vitest";
import { MAY_USE_ARGLET } from "../src/order";
import { transform } from "../src/transform";
import { build, HEAD } from "./build";

test.each([
  ["", "[] as number[]", "1,2", [], [1, 2]],
  ["", "[] as string[]", "1,2", [], ["1", "2"]],
  ["", "<Array<bigint>>[]", "1", [], [1n]],
  ["", "[] as readonly boolean[]", "no", [], [false]],
  ["", "[] as ReadonlyArray<Date>", "2026-01-02", [], [new Date("2026-01-02")]],
  ["", "undefined as number | undefined", "1", undefined, 1],
  ["", "null as (URL | null)", "https://a.test", null, new URL("https://a.test")],
  [
    'import { URL } from "node:url";',
    "undefined as URL | undefined",
    "https://a.test",
    undefined,
    new URL("https://a.test"),
  ],
  ["", "undefined as true | false | undefined", "on", undefined, true],
  ["", "undefined as number[] | undefined", "1", undefined, [1]],
  ["", "null as number[] | null", "1", null, [1]],
  ["", "{} as Record<string, number>", "a=1", {}, { a: 1 }],
  ["", "{ b: 2 } as { [key: string]: number }", "a=1", { b: 2 }, { a: 1, b: 2 }],
  ["", "null as Readonly<Record<string, number>> | null", "a=1", null, { a: 1 }],
  ["const all = { a: { ids: [] as number[] }, b: [] as Other[] };", "all.a.ids", "1", [], [1]],
  ["", "Math.random() > 2 ? [1] : ([] as number[])", "1", [], [1]],
  ['const mode: string = "c";', '(mode ?? "a") as "a" | "b"', "d", "c", "d"],
  [
    "",
    "option(undefined as number[] | undefined, { validate: (ids) => ids.length > 0 })",
    "1",
    undefined,
    [1],
  ],
  ["", "undefined as string[] | undefined", "", undefined, []],
  ["", "[] as unknown as number[]", "1", [], [1]],
  ["", "[] satisfies number[]", "1", [], ["1"]],
  ["", '"a" as "a"', "b", "a", "b"],
  ["", '"a" as "a" | string', "b", "a", "b"],
  ["type Id = number; type Ids = Id[];", "[] as Ids", "1", [], [1]],
  ["const ids: number[] = [];", "ids!", "1", [], [1]],
  ["", "option([] as number[], { min: 1 })", "1", [], [1]],
  ["", "option(undefined as number | undefined, { default: 5 })", "1", 5, 1],
  ["", 'option("a" as "a" | "b", { choices: ["a", "c"] })', "c", "a", "c"],
  ["", 'option("a" as "a" | "b", { parse: (text) => text + "!" })', "c", "a", "c!"],
])("%s x: %s reads %j", (before, value, text, unset, expected) => {
  const source = `${HEAD}${before} const d = { x: ${value} }; export const result = [arglet(d, []).x, arglet(d, ["--x=${text}"]).x];`;
  expect(build(source)).toEqual({ result: [unset, expected], warnings: [] });
});

test.each([
  ['"dev" as "dev" | "prod"', ["dev", "prod"]],
  ["[] as (1 | -1)[]", [1, -1]],
  ["1n as 1n | -2n", [1n, -2n]],
  ['positional(undefined as Mode | "x" | undefined)', ["a", "b", "x"]],
])("%s has the choices %o", (value, choices) => {
  const source = `${HEAD}const MODES = ["a", "b"] as const; type Mode = (typeof MODES)[number];
    export const result = compile({ x: ${value} }).fields[0].settings.choices;`;
  expect(build(source).result).toEqual(choices);
});

test("interfaces, annotations, spreads and nested constants are followed, and the variable is unchanged", () => {
  const { result, warnings } = build(`${HEAD}
    interface Base { ids: number[] }
    interface Db extends Base { retries?: number }
    interface Db { hook?: () => void; tls?: { port: number } }
    let made = 0;
    const db: Db = { ids: [] };
    const shared = Object.freeze({ "max-age": undefined as number | undefined } as const);
    export const defaults = { ...shared, a: { db }, made: ++made, ["k" + 1]: 1 };
    defaults.a.db.ids.push(7);
    const args = ["--max-age=1", "--a.db.retries=2"];
    export const result = [arglet(defaults, args), parse(defaults, ["--a.db.ids=3"]).config.a, defaults,
      arglet<Base & { n: number | null }>({ ids: [], n: null }, ["--ids=1", "-n2"])];`);
  expect(warnings).toEqual([expect.stringContaining('The optional group "tls"')]);
  expect(result).toStrictEqual([
    { "max-age": 1, a: { db: { ids: [7], retries: 2 } }, made: 1, k1: 1 },
    { db: { ids: [3], retries: undefined } },
    { "max-age": undefined, a: { db: { ids: [7] } }, made: 1, k1: 1 },
    { ids: [1], n: 2 },
  ]);
});

test("defaults that are typed as a record stay a group", () => {
  expect(
    build(
      `${HEAD}const d: Record<string, number> = { a: 1 }; export const result = arglet(d, ["-a2"]);`,
    ).result,
  ).toEqual({ a: 2 });
});

test("doc comments become descriptions, unless one is given", () => {
  const { result } = build(`${HEAD}
    const own = option(1, { describe: "Own" });
    export const result = compile({
      /** Héllo "😀" */ a: 1,
      /**
       * One
       * line.
       *
       * Two {@link b}:
       * - item
       * @default 1
       */
      // a linter's comment
      b: option(1, { short: "B" }),
      /** Lost */ c: own,
      // Not a doc comment
      d: 1,
      /** Group */ g: { e: 1 } as { /** Typed */ e: number },
      /** Passed through */ hook() {},
    }).fields.map((field) => [field.settings.describe, ...field.groups.map((group) => group.settings.describe)]);`);
  expect(result).toEqual([
    ['Héllo "😀"'],
    ["One line.\nTwo b:\n- item"],
    ["Own"],
    [undefined],
    ["Typed", "Group"],
  ]);
});

const IDS = "{ ids: [] as number[] }";

test.each([
  `import { arglet as read } from "arglet"; export const result = read(${IDS}, ["--ids=1"]).ids;`,
  `import * as A from "@arglet/core"; const go = A.default; export const result = go(${IDS}, ["--ids=1"]).ids;`,
  `import { toArgv } from "@arglet/core"; export const result = toArgv(${IDS}, { ids: [1] }).map(() => 1);`,
  `import { cli } from "@arglet/cli"; export const result = cli(${IDS}, ["--ids=1"]).then(({ ids }) => ids);`,
  `import { toJsonSchema } from "@arglet/config"; export const result = [toJsonSchema(${IDS}).properties.ids.items.type === "number" && 1];`,
  `import { command } from "@arglet/cli"; const app = command({ name: "x", config: ${IDS} });
   export const result = new Promise((resolve) => app.command("a").command("b", { config: { n: null as 1 | 2 | null }, run: ({ ids, n }) => resolve([ids[0] + n - 2]) })
     .run(["a", "b", "--ids=1", "-n2"], { stdout: process.stdout, stderr: process.stderr }));`,
])("Arglet's functions are found under any name: %#", async (source) =>
  expect(await build(source).result).toEqual([1]),
);

const SCHEMA = `[toJsonSchema(${IDS}).properties.ids.items.type === "number" && 1]`;

test.each([
  ["arglet/cli", "cli", `cli(${IDS}, ["--ids=1"]).then(({ ids }) => ids)`],
  ["arglet/config", "toJsonSchema", SCHEMA],
  ["arglet/config/json", "toJsonSchema", SCHEMA],
  ["@arglet/config/json", "toJsonSchema", SCHEMA],
])("%s is followed, and core is imported from the same install", async (from, name, call) => {
  const source = `import { ${name} } from "${from}"; export const result = ${call};`;
  expect(source).toMatch(MAY_USE_ARGLET);
  expect(await build(source).result).toEqual([1]);
  expect(transform(source, "cli.ts", () => {}).code).toContain(
    from[0] === "@" ? 'from "@arglet/core"' : 'from "arglet"',
  );
});

test.each([
  `import arglet from "other"; import "@arglet/core"; arglet(${IDS});`,
  `${HEAD}function f({ a: [arglet = 1] }, ...parse) { arglet(${IDS}); parse(${IDS}); }`,
  `${HEAD}function f() { { var arglet = g; } try {} catch (parse) { parse(${IDS}); } return arglet(${IDS}); }`,
  `${HEAD}const d = ${IDS}; const f = (d) => arglet(d); other.command("a", { config: d }); option(d);`,
  `${HEAD}let d = { ids: [1] }; const a = b, b = a; arglet(d); arglet(a); a(d); arglet(...list); arglet({ n: 1, list: [], none: null });`,
  `${HEAD}arglet(${IDS}`,
])("nothing else is touched: %#", (source) => {
  const warnings = [];
  expect([transform(source, "cli.ts", (message) => warnings.push(message)), warnings]).toEqual([
    undefined,
    [],
  ]);
});

test.each([
  ['import type { Id } from "./id";', "{ x: [] as Id[] }"],
  ['import type { All } from "./all";', "{ x: [] } as All"],
  ["type Date = ns.Day;", "{ x: undefined as Date | undefined }"],
  ["type Loop = Loop[];", "{ x: [] as Loop }"],
  ["type Many<T> = T[];", "{ x: [] as Many<number> }"],
  ["enum E { A = 1 << 2 }", "{ x: null as E | null }"],
  ["", "{ x: [] as (string | number)[] }"],
  ["", "{ x: [] as (keyof X)[] }"],
  ["", "{ x: undefined as { a: number } | undefined }"],
  ['import type { Id } from "./id";', "{ x: {} as Record<string, { id: Id }[]> }"],
  ["interface Tree { kids: Tree[] }", "{ x: [] as Tree[] }"],
  ["interface A extends Omit<B, 'b'> { a: 1 }", "{ x: [] as A[] }"],
  ["", "{ x: [] as { a: number; run(): void }[] }"],
  ["", "{ x: [] as unknown[] }"],
  ["", "{ x: {} as Record<string, Record<string, number>> }"],
])("%s %s is not guessed, and warns once with the line", (before, defaults) => {
  const { warnings, result } = build(
    `${HEAD}${before}\nconst d = ${defaults};\nexport const result = [arglet(d, []), arglet(d, []), d];`,
  );
  expect(warnings).toEqual([expect.stringMatching(/^cli\.ts:3: .*\[Number\]/)]);
  expect(result[0]).toEqual(result[2]);
});

const ENUMS = `enum Mode { Dev = "dev", Prod = "prod", "In test" = "test" }
  const enum Level { Low = -1, Mid, High = 5, Top }`;

test.each([
  ["Mode.Dev", ["dev", "prod", "test"]],
  ['Mode["In test"]', ["dev", "prod", "test"]],
  ["option(Mode.Dev, { short: 'm' })", ["dev", "prod", "test"]],
  ["[] as Mode[]", ["dev", "prod", "test"]],
  ["undefined as Mode.Dev | Mode.Prod | undefined", ["dev", "prod"]],
  ["Level.Mid", [-1, 0, 5, 6]],
  ["Mode.Dev as string", undefined],
])("with enums in the file, %s has the choices %j", (value, choices) => {
  const source = `${HEAD}${ENUMS}; export const result = compile({ x: ${value} }).fields[0].settings.choices;`;
  expect(build(source)).toEqual({ result: choices, warnings: [] });
});

test.each([
  ["Read = 1, Write = 2", [0, 1, 2, 3]],
  ["None, Read = 1, Write = 2", [0, 1, 2, 3]],
  ["Read = 4, Write = 2, Run = 1, Most = 6", [0, 1, 2, 3, 4, 5, 6, 7]],
  ["Read = 1, Write = 2, Run = 4, All = 0xff", [0, 1, 2, 3, 4, 5, 6, 7, 255]],
  ["Read = 1, Write = 2, Run = 4, Own = 8, Share = 16", undefined],
  ["None, Read, Write", [0, 1, 2]],
  ["Read = 1, Write", [1, 2]],
  ["Read = 1, Write = 2, Run = 3, Own = 4", [1, 2, 3, 4]],
  ["Read = 1, Write = 2, Run = 5", [1, 2, 5]],
  ["Read = 200, Write = 404", [200, 404]],
])("only bit flags combine: the enum { %s } has the choices %j", (members, choices) => {
  const { result, warnings } = build(`${HEAD}enum Perm { ${members} }
    const parser = compile({ perm: Perm.Read, cast: undefined as Perm | undefined });
    export const result = [parser.fields.map((field) => field.settings.choices), parser.parse(["--cast=3", "--perm=3"]).config];`);
  const isTaken = choices?.includes(3) ?? true;
  expect([result[0], warnings]).toEqual([[choices, choices], []]);
  expect([result[1].perm === 3, result[1].cast]).toEqual([isTaken, isTaken ? 3 : undefined]);
});

function warningsFor(code) {
  const warnings = [];
  const imports = `import { command } from "@arglet/cli"; import * as ns from "./a"; import { shared, Mode, PORT, type Options } from "./a";`;
  transform(`${HEAD}${imports}\n${code}`, "cli.ts", (message) => warnings.push(message));
  return warnings;
}

test.each([
  "arglet(shared); parse(ns.defaults);",
  "const d = shared;\narglet(d); parse(d);",
  "arglet({ db: { ...shared, n: 1 } });",
  "command({ config: shared });",
  "const d: Options = { n: 1 }; arglet(d);",
  "arglet<Partial<ns.Options>>({ n: 1 });",
  "interface Own extends Options { n: number } arglet({ n: 1 } as Own);",
  "interface Own { mode: Mode } arglet({ mode: 'a' } as Own);",
  "arglet({ mode: Mode.Dev });",
  "arglet({ mode: option('a' as Options['mode']) });",
  "arglet({ modes: ['a'] as (typeof shared)[number][] });",
  "enum Bits { A = 1 << 0, B = 1 << 1 } arglet({ bits: Bits.A });",
])("what only another file or a compiler knows gives a warning: %s", (code) => {
  expect(warningsFor(code)).toEqual([expect.stringMatching(/^cli\.ts:3: .*this file alone/)]);
});

test.each([
  "arglet({ port: PORT, host: shared.host });",
  "arglet(shared as { n: number });",
  "arglet({ n: 1 } satisfies Options);",
  "arglet({ mode: option(Mode.Dev, { choices: Object.values(Mode) }) });",
  "interface Own { n: number; logger?: Options } arglet({ n: 1 } as Own);",
  "command({ ...shared, messages: { ...shared }, config: { n: 1 } });",
])("an import that hides nothing gives no warning: %s", (code) => {
  expect(warningsFor(code)).toEqual([]);
});

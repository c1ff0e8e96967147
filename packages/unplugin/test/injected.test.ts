import * as core from "@arglet/core";
import { describe, expect, test } from "vitest";
import { applyHint } from "../src/runtime/apply";
import { declareContainer } from "../src/runtime/containers";
import { parseFile } from "../src/source-file";
import { transform } from "../src/transform";
import { build, HEAD } from "./build";

const DEFAULTS = `{
  /** How many */ n: 1,
  ids: [] as number[],
  hosts: [{ port: 1 }] as { port: number; tls?: { on: boolean } }[],
}`;
const USE = `const parser = compile(${DEFAULTS});
  export const result = [parser.fields[0].settings.describe, parser.parse(["--ids=1", "--hosts.0.port=2"]).config];`;
const EXPECTED = ["How many", { n: 1, ids: [1], hosts: [{ port: 2 }] }];

test.each([
  "class Set {}",
  "const Symbol = 1, Reflect = 1, Array = 1, Number = 1, Date = 1, URL = 1;",
  "namespace Reflect { export const a = 1; } enum Set { A }",
  "const globalThis = 1;",
  "const __arglet = 1, __arglet_option = 1, applyHint = 1;",
])("a file may have its own names: %s", (names) => {
  expect(build(`${HEAD}${names}\n${USE}`)).toEqual({ result: EXPECTED, warnings: [] });
});

test("a file that hides every name of the global object is left alone, with a warning", () => {
  const source = `${HEAD}let globalThis, global, self; export const result = arglet({ ids: [] as number[] }, ["--ids=1"]);`;
  expect(build(source)).toEqual({
    result: { ids: ["1"] },
    warnings: [expect.stringContaining("Rename one of them")],
  });
});

test("the added code names one global, once, and imports only core's public entry", () => {
  const source = `import { compile } from "@arglet/core"; ${USE}`;
  const file = parseFile(transform(source, "cli.ts", () => {}).code, "cli.ts");
  const isReference = (node) => {
    const { key, value, property, imported, computed } = file.getParent(node);
    return computed || value === node || ![key, property, imported].includes(node);
  };
  const globals = file.nodes.filter(
    (node) =>
      node.type === "Identifier" &&
      isReference(node) &&
      !file.lookUp(node.name, node, "value").length,
  );
  expect(globals.map(({ name }) => name)).toEqual(["globalThis"]);
  const imports = file.nodes.filter(({ type }) => /^Import(Declaration|Expression)$/.test(type));
  expect(imports.map((node) => node.source.value)).toEqual(["@arglet/core", "@arglet/core"]);
});

describe("the functions that are copied into a file", () => {
  const runtime = {
    ...core,
    declareContainer: (value, hint) => declareContainer(core, value, hint),
  };
  const read = (value, hint, args) => core.parse({ x: applyHint(runtime, value, hint) }, args);
  const NUMBERS = { type: "Number", container: "list" };
  const TLS = {
    nullish: "null",
    keys: [
      ["cert", { keys: [["path", { type: "String" }]] }],
      ["port", { type: "Number", nullish: "undefined" }],
    ],
  };
  const HOSTS = {
    container: "list",
    item: {
      keys: [
        ["name", { type: "String" }],
        ["tls", TLS],
      ],
    },
  };

  test.each([
    [[], NUMBERS, ["-x1"], [1]],
    [{}, { type: "Number", container: "record" }, ["--x.a=1"], { a: 1 }],
    [{}, { container: "record", item: {} }, ["--x.a=[1]"], { a: [1] }],
    [
      {},
      { container: "record", item: { container: "list", item: { type: "Number" } } },
      ["--x.a=1"],
      { a: [1] },
    ],
    [[{ name: "a" }], HOSTS, ["--x.0.name=b"], [{ name: "b", tls: null }]],
    [
      [],
      HOSTS,
      ["--x.0.name=b", "--x.0.tls.cert.path=c"],
      [{ name: "b", tls: { cert: { path: "c" } } }],
    ],
    ["c", { type: "String", choices: ["a", "b"] }, ["--x=d"], "d"],
  ])("%j with the hint %j reads %j", (value, hint, args, expected) => {
    expect(read(value, hint, args).config.x).toEqual(expected);
  });

  test("an optional group that is given asks for its required members", () => {
    const { issues } = read([], HOSTS, ["--x.0.name=b", "--x.0.tls.port=1"]);
    expect(issues).toEqual([
      expect.objectContaining({ message: expect.stringContaining("required") }),
    ]);
  });

  test("a getter that gives a group takes its hints, and a description that is given wins", () => {
    const group = {
      own: core.option(1, { describe: "Own" }),
      get db() {
        return { ids: [] };
      },
    };
    const keys = [
      ["own", { describe: "Lost" }],
      ["db", { keys: [["ids", NUMBERS]] }],
    ];
    const parser = core.compile(applyHint(runtime, group, { keys }));
    expect(parser.parse(["--db.ids=1"]).config).toEqual({ own: 1, db: { ids: [1] } });
    expect(parser.fields[0].settings.describe).toBe("Own");
  });

  test("a list that holds an instance stays as it was written", () => {
    const value = [{ name: new Map() }];
    expect(applyHint(runtime, value, HOSTS)).toBe(value);
  });

  test("a lazy config gets its hints, its getter still follows, and the author's object is unchanged", () => {
    const group = {
      ids: [],
      get count() {
        return this.ids.length;
      },
    };
    const keys = [
      ["ids", { ...NUMBERS, describe: "Which" }],
      ["count", { describe: "How many" }],
    ];
    const parser = core.compile(applyHint(runtime, () => group, { keys, isLazy: true })());
    expect(parser.parse(["--ids=1,2"]).config).toEqual({ ids: [1, 2], count: 2 });
    expect([parser.fields[0].settings.describe, group.ids]).toEqual(["Which", []]);
  });
});

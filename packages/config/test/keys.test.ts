import { file } from "@arglet/config";
import { json, list, option, parse, record, source } from "@arglet/core";
import { describe, expect, test } from "vitest";
import { load } from "./load";

const saved = (values) => source(() => ({ name: "saved", values }));
const messages = (issues) => issues.map(({ message }) => message);
const yaml = (declared, ...texts) =>
  load(Object.fromEntries(texts.map((text, at) => [`${at}.yaml`, text])), declared, (path) =>
    texts.map((_, at) => file(path(`${at}.yaml`))),
  );

describe("a key is spelled as freely in every place", () => {
  const declared = { outDir: "", server: { maxAge: 1 }, define: record(String) };
  const config = { outDir: "a", server: { maxAge: 2 }, define: { "x.y": "b" } };

  test.each([
    [{ "out-dir": "a", server: { max_age: 2 }, define: { "x.y": "b" } }],
    [{ OUT_DIR: "a", "server.max-age": 2, "define.x.y": "b" }],
    [{ outdir: "a", Server: { maxAge: "2" }, define: { x: { y: "b" } } }],
  ])("%j", (values) => {
    const text = JSON.stringify(values);
    const clean = { config, issues: [], warnings: [] };
    expect(parse(declared, [], { sources: [saved(values)] })).toMatchObject(clean);
    expect(yaml(declared, text)).toMatchObject(clean);
    expect(parse({ all: list(declared) }, ["--all", text])).toMatchObject({
      ...clean,
      config: { all: [config] },
    });
  });

  test.each([[{ "out-dir": "loose", outDir: "exact" }], [{ outDir: "exact", "out-dir": "loose" }]])(
    "the exact key wins in %j, and only a file is refused",
    (values) => {
      const custom = parse(declared, [], { sources: [saved(values)] });
      expect([custom.config.outDir, messages(custom.warnings)]).toEqual([
        "exact",
        ["saved: out-dir is given twice (also as outDir)"],
      ]);
      expect(yaml(declared, JSON.stringify(values)).issues).toEqual([
        expect.stringContaining("is given twice"),
      ]);
    },
  );

  test("ignoreKey is asked before a custom source's looser spelling is tried", () => {
    const sources = [saved({ out_dir: "theirs", server: { maxAge: 2 } })];
    expect(parse(declared, [], { sources, ignoreKey: () => true })).toMatchObject({
      config: { outDir: "", server: { maxAge: 2 } },
      warnings: [],
    });
  });

  test("a circular value is refused, and one under an ignored key is not looked at", () => {
    const circle = {};
    Object.assign(circle, { a: circle, b: circle });
    const sources = [saved({ define: circle, any: circle, theirs: circle })];
    const { issues } = parse({ ...declared, any: json() }, [], { sources, ignoreKey: () => true });
    expect(issues.map(({ path }) => path)).toEqual(["define", "any"]);
  });
});

describe("a record in a file", () => {
  const removesNothing = (key) =>
    `inputs.${key} in 1.yaml is null, which removes nothing (remove the entry where it is set)`;

  test.each([
    [record({ path: "" }), "{ path: a }", { path: "a" }],
    [record(Number), "1", 1],
    [record([Number]), "[1]", [1]],
  ])("warns that null removes no entry of a lower layer: %#", (inputs, text, value) => {
    const below = `inputs: { disk: ${text} }`;
    expect(yaml({ inputs }, below, "inputs: { disk: null, net: null }")).toMatchObject({
      config: { inputs: { disk: value } },
      warnings: [removesNothing("disk")],
    });
    expect(yaml({ inputs }, "inputs: { disk: null }", below).warnings).toEqual([]);
  });

  test("warns that null removes no entry of the default", () => {
    const inputs = record(Number, { default: { disk: 1 } });
    expect(yaml({ inputs }, "", "inputs: { disk: null }").warnings).toEqual([
      removesNothing("disk"),
    ]);
  });

  test("of JSON takes an empty key as null, in its place, unless a lower layer has that key", () => {
    const declared = { on: record(json()) };
    const alone = yaml(declared, "on: { a: 1, push: , b: 2 }");
    expect([JSON.stringify(alone.config.on), alone.warnings]).toEqual([
      '{"a":1,"push":null,"b":2}',
      [],
    ]);
    expect(yaml(declared, "on: { push: [main] }", "on: { push: }")).toMatchObject({
      config: { on: { push: ["main"] } },
      warnings: ["on.push in 1.yaml has no value, so it is left out"],
    });
  });

  test.each([String, { a: 1 }])("that is required may be empty: %#", (item) =>
    expect(yaml({ labels: record(item, { required: true }) }, "labels: {}")).toMatchObject({
      config: { labels: {} },
      issues: [],
    }),
  );

  test("takes a list of pairs, and no other list", () => {
    const declared = { env: record(String) };
    expect(yaml(declared, "env: [A=1, 'B=x=y,z']").config.env).toEqual({ A: "1", B: "x=y,z" });
    expect(yaml(declared, "env: [A=1, B]").issues).toEqual([
      'env in 0.yaml expects key=value (got "[…]")',
    ]);
  });
});

describe("a YAML key that only holds anchors", () => {
  const declared = { db: { host: "" }, token: option("") };

  test.each([
    "x-defs: { db: &db { host: h }, note: a }",
    "x-defs: [&db { host: h }]",
    "defs: { deep: { db: &db { host: h } } }",
  ])("is passed over: %s", (text) =>
    expect(yaml(declared, `${text}\ndb: *db`)).toMatchObject({
      config: { db: { host: "h" } },
      warnings: [],
    }),
  );

  test.each(["defs: { db: &db { host: h }, port: 1 }\ndb: *db", "x-defs: { db: &db { host: h } }"])(
    "is unknown if it holds more, or nothing uses them: %j",
    (text) =>
      expect(yaml(declared, text).warnings).toEqual([expect.stringContaining("unknown key")]),
  );
});

test("a variable of an item's record beats a file, key by key", () => {
  const declared = { all: list({ tags: record(String, { env: "TAGS" }) }) };
  const { config } = load(
    { "a.yaml": "all: [{ tags: { a: file, b: file } }]" },
    declared,
    (at) => file(at("a.yaml")),
    { env: { TAGS: "a=variable" } },
  );
  expect(config.all).toEqual([{ tags: { a: "variable", b: "file" } }]);
});

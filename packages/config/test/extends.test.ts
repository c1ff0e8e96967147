// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the files under test have this notation
import { symlinkSync } from "node:fs";
import { discover, file, fileFrom } from "@arglet/config";
import { record } from "@arglet/core";
import { expect, test } from "vitest";
import { load } from "./load";

const declared = { a: 0, b: 0, c: 0, map: record(Number) };
const chain = (files, options, env) =>
  load(files, declared, (at) => file(at(Object.keys(files)[0]), { extends: true, ...options }), {
    env,
  });

test("bases lie beneath, the last highest, each from its own folder and in its own format", () => {
  expect(
    chain({
      "app.yaml": "extends: [base/one.toml, two.json]\na: 1\nmap: { x: 1 }",
      "base/one.toml": 'extends = "deep.env"\na = 2\nb = 2',
      "base/deep.env": "APP_C=4",
      "two.json": '{"a":3,"b":3,"map":{"x":3,"y":3}}',
    }),
  ).toEqual({
    config: { a: 1, b: 3, c: 4, map: { x: 1, y: 3 } },
    origins: { a: "app.yaml", b: "two.json", c: "base/deep.env", map: "app.yaml" },
    issues: [],
    warnings: [],
  });
});

test("without the option, extends is a key like any other", () => {
  expect(chain({ "a.yaml": "extends: b.yaml" }, { extends: false }).warnings).toEqual([
    "unknown key extends in a.yaml",
  ]);
});

test("a .env file extends by a line, and a base's name may be expanded", () => {
  const files = { ".env": "EXTENDS=${STAGE}.env\nAPP_A=1", "live.env": "APP_A=2\nAPP_B=2" };
  expect(chain(files, { expand: true }, { STAGE: "live" }).config).toMatchObject({ a: 1, b: 2 });
  expect(chain(files, { expand: true }, { STAGE: "zq" }).issues[0]).toMatch(
    /^.env: it extends \${STAGE}.env, but/,
  );
  expect(chain(files, { expand: true }).issues[0]).toContain("extends needs the variable STAGE");
});

test.each([
  ["extends: none.yaml", "b.yaml: it extends none.yaml, but there is no such file"],
  ["extends: .", "b.yaml: it extends ., but there is no such file"],
  ["extends: ./a.yaml", "b.yaml: extends leads in a circle: a.yaml → b.yaml → a.yaml"],
  ["extends: b.yaml", "b.yaml: extends leads in a circle: b.yaml → b.yaml"],
  ["extends: { a: 1 }", "b.yaml: extends must name a file, or a list of files"],
  ["extends: x\nextends: y", "b.yaml: extends is given twice"],
  ["b: [", "b.yaml:1:5: invalid YAML"],
])(
  "a base with %j is an error, also under an optional file, and nothing is applied",
  (base, cause) => {
    const { config, issues } = chain(
      { "a.yaml": "extends: b.yaml\na: 1", "b.yaml": base },
      { optional: true },
    );
    expect([config.a, issues]).toEqual([0, [expect.stringContaining(cause)]]);
  },
);

test("a circle through a link is found", () => {
  const { issues } = load({ "a.yaml": "extends: loop/a.yaml" }, declared, (at) => {
    symlinkSync(at("."), at("loop"));
    return file(at("a.yaml"), { extends: true });
  });
  expect(issues).toEqual([expect.stringContaining("circle")]);
});

const ladder = (length, next) =>
  Object.fromEntries(
    Array.from({ length }, (_, at) => [`${at}.yaml`, at + 2 < length ? next(at) : "a: 1\nodd: 1"]),
  );

test("diamonds upon diamonds read each file once", () => {
  const { config, issues, warnings } = chain(
    ladder(100, (at) => `extends: [${at + 1}.yaml, ${at + 2}.yaml]`),
  );
  expect([config.a, issues, warnings.length]).toEqual([1, [], 2]);
});

test("a base that is named twice lies at its highest place", () => {
  const files = {
    "a.yaml": "extends: [b.yaml, c.yaml]",
    "b.yaml": "extends: c.yaml\na: 1",
    "c.yaml": "a: 2",
  };
  expect(chain(files).config.a).toBe(2);
});

test("bases have a limit", () => {
  expect(chain(ladder(300, (at) => `extends: ${at + 1}.yaml`)).issues).toEqual([
    "256.yaml: extends reaches more than the limit of 256 files",
  ]);
});

test.each([
  { "app.yaml": "extends: base.yaml" },
  { "package.json": '{"app":{"extends":"base.yaml"}}' },
])("discover does not take a base for a second config file: %j", (files) => {
  const found = load({ ...files, "base.yaml": "a: 1" }, declared, (at) =>
    discover("app", { cwd: at("."), extends: true }),
  );
  expect(found).toMatchObject({ config: { a: 1 }, issues: [], warnings: [] });
});

test("format serves the names that do not tell", () => {
  const files = {
    "app.conf": 'extends = ["b.conf", "c.json"]\na = 1',
    "b.conf": "b = 2",
    "c.json": '{"c":3}',
  };
  expect(chain(files, { format: "toml" }).config).toMatchObject({ a: 1, b: 2, c: 3 });
  expect(chain({ "a.json": "a: 1" }, { format: "yaml" }).config.a).toBe(1);
  expect(chain({ "vars.txt": "APP_A=1" }, { format: "env" }).config.a).toBe(1);
  const named = load(
    files,
    { ...declared, config: "" },
    () => fileFrom("config", { format: "toml" }),
    {
      env: (at) => ({ APP_CONFIG: at("c.json") }),
    },
  );
  expect(named.config.c).toBe(3);
  expect(() => file("a.ini", { format: "ini" })).toThrow(
    "format must be one of json, yaml, toml, env",
  );
});

test("TOML under a name that does not tell is told how it was read", () => {
  expect(chain({ settings: "a = 1" }).issues).toEqual([
    expect.stringContaining("it is read as JSON or YAML"),
  ]);
});

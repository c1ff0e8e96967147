import { record } from "@arglet/core";
import { expect, test } from "vitest";
import { read } from "./read";

const fence = "```";

test.each([
  ["a.json", `${fence}json\n{"ratio": 2}\n${fence}\n`, { ratio: 2 }],
  ["a.yaml", "\n~~~yaml\nratio: 2\n~~~", { ratio: 2 }],
  ["a.toml", `${fence}\r\nratio = 2\r\n${fence}\r\n`, { ratio: 2 }],
  [".env", `${fence}sh\nAPP_RATIO=2\n${fence}`, { ratio: 2 }],
  ["a.yaml", "tags: !!set {x, y}\nids: !!set\n  ? 1", { tags: ["x", "y"], ids: [1] }],
  ["a.yaml", "&k name: &v note\n*v : *k", { name: "note", note: "name" }],
  ["a.toml", "since = 2023-03-01 # not 2023-02-29", { since: new Date("2023-03-01") }],
  [
    "a.toml",
    `name = "\\" 2023-02-29, #"\nnote = '''\n2023-02-29\n'''\nsince = 2023-03-01`,
    { name: '" 2023-02-29, #', note: "2023-02-29\n", since: new Date("2023-03-01") },
  ],
  ["a.toml", "ratio = inf # not 1e999", { ratio: Infinity }],
])("%s with %j gives its values", (name, content, changed) => {
  expect(read(name, content)).toEqual({ changed, issues: [], warnings: [] });
});

test.each([
  ["a.json", `${fence}json\n{}`, "a.json:1:1: a Markdown fence"],
  ["a.yaml", `ratio: 2\n${fence}`, "a.yaml:2:1: a Markdown fence"],
  ["a.toml", `${fence}toml\nratio = 2\n${fence}\nEnjoy!`, "a.toml:1:1: a Markdown fence"],
  ["a.json", `${fence}\n{,}\n${fence}`, "a.json:2:2: invalid JSON"],
  ["a.json", '{"ratio": NaN}', "a.json:1:11: invalid JSON: it has no NaN"],
  ["a.json", '{"ratio": -Infinity}', "it has no Infinity"],
  ["a.json", '{"dryRun": True}', "true and false have no capitals"],
  ["a.json", '{"note": None}', "its word for no value is null"],
  ["a.json", '{"ratio": .5}', "a number starts with a digit"],
  ["a.json", "{ # note\n}", "# starts no comment"],
  ["a.yaml", "name: !!binary aGk=", "YAML's !!binary is not supported"],
  ["a.yaml", "tags: !!set {a: 1}", "Set items must all have null values"],
  ["a.toml", "ratio = 9_007_199_254_740_993.0", "it would be rounded"],
  ["a.toml", "name = '#'\nsince = 2023-02-29 10:00:00Z # late", "it is out of range"],
])("%s with %j names the cause", (name, content, cause) => {
  expect(read(name, content).issues).toEqual([expect.stringContaining(cause)]);
});

test("an impossible TOML date is blamed on its own key alone", () => {
  const { issues } = read("a.toml", "a = 2023-03-01\nb = 2023-02-29", {}, { a: Date, b: Date });
  expect(issues).toEqual([expect.stringMatching(/^b in a.toml/)]);
});

test.each([
  ["timout: &t 5\nretry: *t", ["timout", "timeout"]],
  ["db:\n  prot: &t 5\nretry: *t", ["db.prot", "db.port"]],
  ["base: &t 5\nretry: *t"],
  ["x-timeout: &t 5\nretry: *t"],
  ["timeouts: &t 5\ntimeout: *t"],
])("an anchored key in %j is a warning only if it looks like a slip", (content, slip) => {
  const declared = { timeout: 1, retry: 1, db: { port: 1 } };
  expect(read("a.yaml", content, { unknown: "error" }, declared)).toMatchObject({
    issues: [],
    warnings: slip
      ? [`${slip[0]} in a.yaml only defines an anchor, and sets nothing (did you mean ${slip[1]}?)`]
      : [],
  });
});

test.each([
  ["a.yaml", "volumes:\n  data:", String],
  ["a.yaml", "volumes.data: #1", Number],
  ["a.json", '{"volumes": {"data": {}}}', String],
  ["a.toml", "[volumes.data]", String],
])("%s with %j warns of the entry that has no value", (name, content, type) => {
  expect(read(name, content, {}, { volumes: record(type) })).toEqual({
    changed: {},
    issues: [],
    warnings: [expect.stringContaining(`volumes.data in ${name} has no value`)],
  });
});

test.each([
  ["tags:\n  - #fff\n  - red", "tags in a.yaml has an empty item, since"],
  ["define:\n  a: #fff", "define.a in a.yaml is empty, since"],
])("text that YAML takes for a comment in %j is one warning", (content, warning) => {
  expect(read("a.yaml", content).warnings).toEqual([expect.stringContaining(warning)]);
});

const hollow = { plugins: {}, build: { hooks: {} }, server: { port: 1, extra: {} } };

test.each([
  ["a.json", '{"plugins": {}, "build": {"hooks": {}}, "server": {"extra": {}}}'],
  ["a.yaml", "plugins:\nbuild:\n  hooks: null"],
  ["a.toml", "[plugins]\n[build.hooks]"],
])("%s may hold a group that has no fields", (name, content) => {
  expect(read(name, content, {}, hollow)).toEqual({ changed: {}, issues: [], warnings: [] });
});

test.each([
  ['{"plugins": {"a": 1}}', "plugins"],
  ['{"plugins": {"a": {}}}', "plugins"],
  ['{"plugins.a": 1}', "plugins"],
  ['{"build": {"hooks": {"a": 1}}}', "build.hooks"],
])("entries in such a group point to record: %s", (content, path) => {
  expect(read("a.json", content, { unknown: "error" }, hollow).issues).toEqual([
    expect.stringContaining(`declare ${path} with record()`),
  ]);
});

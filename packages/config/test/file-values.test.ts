import { option, record } from "@arglet/core";
import { expect, test } from "vitest";
import { read } from "./read";

test.each([
  [
    "a.yaml",
    "tags: [no, 1.10, 01234, 2026-01-02, 0x1f, '~', .inf]",
    { tags: ["no", "1.10", "01234", "2026-01-02", "0x1f", "~", ".inf"] },
  ],
  [
    "a.json",
    '{"tags": [1.10, 1e3, true], "big": 9007199254740993}',
    { tags: ["1.10", "1e3", "true"], big: 9007199254740993n },
  ],
  [
    "a.toml",
    "big = 9007199254740993\nratio = 1e30\nsince = 2026-01-31",
    { big: 9007199254740993n, ratio: 1e30, since: new Date("2026-01-31") },
  ],
  [
    "a.toml",
    "since = 2026-01-02 03:04:05\nratio = inf",
    { since: new Date(2026, 0, 2, 3, 4, 5), ratio: Infinity },
  ],
  ["a.yaml", "ratio: -.inf", { ratio: -Infinity }],
])("%s keeps what was written: %s", (name, content, changed) => {
  expect(read(name, content)).toEqual({ changed, issues: [], warnings: [] });
});

const QUOTE = "(quote it, so that it is read as written)";

test.each([
  ["a.toml", "name = 1.10", `name in a.toml expects text, but is a TOML float ${QUOTE}`],
  ["a.toml", "tags = [0x10]", `tags in a.toml expects text, but is a TOML integer ${QUOTE}`],
  ["a.yaml", "name: ~", `name in a.yaml is YAML's ~, which means no value ${QUOTE}`],
  [
    "a.json",
    '{"ratio": 9007199254740993}',
    'ratio in a.json expects a number (got "9007199254740993": it would be rounded)',
  ],
  [
    "a.toml",
    "ratio = 9007199254740993",
    'ratio in a.toml expects a number (got "9007199254740993": it would be rounded)',
  ],
  [
    "a.toml",
    "ratio = 9007199254740993.0",
    'ratio in a.toml expects a number (got "9007199254740993.0": it would be rounded)',
  ],
  ["a.toml", "ratio = 1e999", 'ratio in a.toml expects a number (got "1e999": it is out of range)'],
  [
    "a.yaml",
    "ratio: 1,5",
    'ratio in a.yaml expects a number (got "1,5": use a point for decimals, and no commas)',
  ],
  [
    "a.yaml",
    "since: 03/04/2026",
    'since in a.yaml expects a date (got "03/04/2026": write it as YYYY-MM-DD)',
  ],
  [
    "a.toml",
    "since = 2026-02-30",
    'since in a.toml expects a date (got "2026-02-30": it is out of range)',
  ],
  ["a.yaml", "ratio: [1]", 'ratio in a.yaml expects a single value (got "[…]")'],
  ["a.yaml", "tags: [{a: 1}]", 'tags in a.yaml expects a single value (got "{…}")'],
  ["a.json", '{"ids": [1, null]}', 'ids in a.json expects a single value (got "null")'],
  ["a.yaml", "server: x", "server in a.yaml is a group: use server.host, server.maxAge"],
  ["a.json", '{"ratio": 1, "ratio": 2, "ratio": 3}', "a.json: ratio is given twice"],
  ["a.yaml", "dry-run: 1\ndryRun: 1", "a.yaml: dryRun is given twice (also as dry-run)"],
  ["a.yaml", "server.host: a\nserver:\n  host: b", "a.yaml: server.host is given twice"],
  ["a.json", '{"define": {"a": 1, "a": 2}}', "a.json: define.a is given twice"],
  ["a.json", '{"define": "a=1", "define.b": 2}', "a.json: define is given twice"],
  [
    "a.toml",
    "ratio = 1\nratio = 2",
    "a.toml:2:1: invalid TOML: trying to redefine an already defined table or value",
  ],
  [".env", "APP_RATIO=x", 'APP_RATIO in .env expects a number (got "x")'],
  [".env", "\nAPP_RATIO 2", ".env:2:11: expected NAME=value"],
  [".env", 'APP_NAME="a\nAPP_NOTE="b"', ".env:1:10: a quote is not closed"],
  [
    ".env",
    "APP_NAME=a#b",
    ".env:1:10: a # would cut the value short (quote the value, or put a space before a comment)",
  ],
  [
    ".env",
    'APP_NAME="C:\\new"',
    ".env:1:10: \\n or \\r in a path would become a line break (use single quotes)",
  ],
  ["a.json", '{\n  "a": 1\n  "b": 2\n}', "a.json:3:3: invalid JSON: comma expected"],
  [
    "a.json",
    "{ 'a': 1 }",
    'a.json:1:3: invalid JSON: invalid symbol (keys and text need straight double quotes: "like this")',
  ],
  ["a.yaml", "server:\n\thost: a", "a.yaml:2:1: invalid YAML: Tabs are not allowed as indentation"],
  [
    "a.yaml",
    "a: 1\n---\nb: 2",
    "a.yaml: it holds more than one YAML document (remove the --- between them)",
  ],
  [
    "a.yaml",
    "name: !!js/function f",
    "a.yaml:1:21: custom YAML tags are not supported (quote text that starts with !)",
  ],
  [
    "a.yaml",
    "a: &a [*a]",
    "a.yaml:1:8: an alias has no finished anchor before it (quote text that starts with *)",
  ],
  [
    "a.toml",
    "name =\u00a0'x'",
    "a.toml:1:7: invalid TOML: invalid value (the line has a no-break space or a curly quote)",
  ],
  ["a.yaml", "<<: 1", "a.yaml:1:1: << merges only maps"],
  ["a.yaml", "[a]: 1", "a.yaml:1:1: a key must be plain text"],
  ["a.json", "[1]", "a.json: it must hold keys with values, not a list"],
  ["a.yaml", "ratio=2", "a.yaml: it must hold keys with values, not a single value"],
  [
    "a.js",
    "export default {}",
    "a.js: .js is no format of config file (use .json, .yaml, .toml or .env)",
  ],
  [
    "a.yaml",
    Buffer.from("a: 1\nname: café", "latin1"),
    "a.yaml:2:10: it is not valid UTF-8 text (save it as UTF-8)",
  ],
  ["a.yaml", "name: a\0", "a.yaml:1:8: it is not valid UTF-8 text (save it as UTF-8)"],
])("%s with %j is refused", (name, content, issue) =>
  expect(read(name, content).issues).toEqual([issue]),
);

test("a custom reader gets a TOML integer, but no float, whose text is lost", () => {
  const declared = { v: option(String, { parse: (text) => `v${text}` }) };
  expect(read("a.toml", "v = 1", {}, declared).changed).toEqual({ v: "v1" });
  expect(read("a.toml", "v = 1.10", {}, declared).issues).toEqual([
    expect.stringContaining("quote it"),
  ]);
});

test("an unknown key is a warning with a suggestion, or an error", () => {
  const message = "unknown key server.hots in a.yaml (did you mean server.host?)";
  expect(read("a.yaml", "server: {hots: a}")).toMatchObject({ issues: [], warnings: [message] });
  expect(read("a.yaml", "server: {hots: a}", { unknown: "error" })).toMatchObject({
    issues: [message],
    warnings: [],
  });
});

test("a mistyped group gets a suggestion too", () => {
  expect(read("a.yaml", "sever: {host: a}").warnings).toEqual([
    "unknown key sever in a.yaml (did you mean server?)",
  ]);
});

test("text that YAML takes for a comment or an anchor is a warning", () => {
  expect(
    read("a.yaml", "name: #fff\nnote: &Xy1\nratio: #2\nserver:\n  host: # unset").warnings,
  ).toEqual([
    `name in a.yaml is empty, since YAML reads # and & as its own ${QUOTE}`,
    `note in a.yaml is empty, since YAML reads # and & as its own ${QUOTE}`,
  ]);
});

test("in .env another program's name is ignored, and a line that nobody could read is a warning", () => {
  expect(read(".env", "APP_OTHER=1\nset -a", { unknown: "error" })).toMatchObject({
    issues: [],
    warnings: [".env:2:5: expected NAME=value"],
  });
});

test.each([
  ["a.yaml", "key: hunter2"],
  ["a.yaml", "key: |hunter2"],
  ["a.yaml", "key: *hunter2"],
  ["a.yaml", "key: !hunter2"],
  ["a.yaml", 'key: "a" hunter2'],
  ["a.toml", "key = hunter2"],
  ["a.json", '{"key": hunter2}'],
  [".env", 'APP_KEY="hunter2'],
])("%s with %s does not show the secret", (name, content) => {
  const { issues } = read(name, content);
  expect(issues).toEqual([expect.not.stringContaining("hunter2")]);
});

test.each([
  [
    "a.json",
    '{"__proto__": {"x": 1}, "define": {"__proto__": "1"}, "constructor": {"prototype": {"x": 1}}}',
  ],
  ["a.yaml", "__proto__: {x: 1}\ndefine: {__proto__: 1}\nconstructor.prototype.x: 1"],
  ["a.toml", "__proto__.x = 1\ndefine.__proto__ = '1'\nconstructor.prototype.x = 1"],
])("%s reaches no prototype", (name, content) => {
  const { changed, warnings } = read(name, content);
  expect([Object.keys(changed.define), warnings.length, {}.x]).toEqual([
    ["__proto__"],
    2,
    undefined,
  ]);
});

test.each([
  ['{"map": null}', {}],
  ['{"map": {"a": null, "b": "x"}}', { map: { b: "x" } }],
])("in %s, null can stand for the record but not for an entry", (content, changed) => {
  const declared = { map: record(String, { default: null }) };
  expect(read("a.json", content, {}, declared)).toEqual({ changed, issues: [], warnings: [] });
});

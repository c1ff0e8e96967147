import arglet, { count, DefinitionError, option, parse } from "@arglet/core";
import { expect, test } from "vitest";
import { messages } from "./outcome";

const defaults = {
  json: false,
  yaml: false,
  url: "x",
  port: 1,
  tls: { cert: String, key: String },
};
const rules = {
  exclusive: [["json", "yaml", "port"]],
  anyOf: [["url", "port"]],
  requires: { "tls.cert": ["tls.key"] },
};

test.each([
  ["--url=a --json", []],
  ["--url=a --json --no-yaml", []],
  ["--url=a --json --yaml", ["--yaml cannot be used with --json"]],
  ["--json", ["one of --url, --port is required"]],
  ["--port=x", ["--port expects a number"]],
  ["--url=a --tls.cert=c", ["--tls.cert requires --tls.key"]],
  ["--url=a --tls.cert=c --tls.key", ["--tls.key requires a value"]],
  ["--url=a --tls.cert=c --tls.key=", []],
])("%s gives %j", (line, expected) =>
  expect(messages(defaults, line.split(" "), rules)).toEqual(expected),
);

test("a higher layer resets its rivals, and one layer's rivals conflict", () => {
  const options = { ...rules, envPrefix: "X", env: { X_JSON: "1", X_PORT: "2", X_URL: "a" } };
  const { config, origins, ok } = parse(defaults, ["--yaml"], options);
  expect([ok, config.json, config.port, origins.port]).toEqual([
    true,
    false,
    1,
    { kind: "default" },
  ]);
  expect(messages(defaults, [], options)).toEqual(["X_PORT cannot be used with X_JSON"]);
});

test.each([
  { exclusive: [["json", "xml"]] },
  { anyOf: [["tls"]] },
  { requires: { json: "xml" } },
  { requires: { xml: "json" } },
])("a rule that names no field is a DefinitionError: %j", (rule) =>
  expect(() => arglet(defaults, [], rule)).toThrow(DefinitionError),
);

test("messages replace the wording, by code and by phrase", () => {
  const wording = {
    "invalid-value": "{name} erwartet {expected}",
    "a number": "eine Zahl",
    "got {text}": "nicht {text}",
    "missing-value": ({ name }) => `${name}?`,
  };
  expect(parse(defaults, ["--port=x", "--url"], { messages: wording }).issues).toMatchObject([
    { message: "--port erwartet eine Zahl", hint: 'nicht "x"' },
    { message: "--url?" },
  ]);
});

test("a count of zero and a cleared value are not supplied", () => {
  const text = option("x", { clearable: true });
  const declared = { verbose: count(), quiet: false, cert: text, key: text };
  const options = { exclusive: [["verbose", "quiet"]], requires: { cert: "key" } };
  expect(messages(declared, ["--verbose=0", "--quiet", "--no-cert"], options)).toEqual([]);
  expect(messages(declared, ["--cert=a", "--no-key"], options)).toEqual(["--cert requires --key"]);
});

test("a missing field is one issue, whatever else needs it", () => {
  const declared = { g: { a: option(String, { required: true }) }, b: false };
  expect(messages(declared, ["-b"], { requires: { b: "g.a" }, anyOf: [["g.a"]] })).toEqual([
    "--g.a is required",
  ]);
  expect(messages(declared, ["--g=1"])).toEqual(["--g is a group: use --g.a"]);
});

import { option, parse, positional, record, source } from "@arglet/core";
import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";

const SECRET = 'hunter2"xyzzy-plugh';
const secret = (base, settings) =>
  option(base, { secret: true, short: "t", env: "T", ...settings });
const given = [`--token=${SECRET}`];

test.each([
  ["applied", secret(String), given],
  ["in a cluster", secret(String), [`-vt${SECRET}`]],
  ["the default", secret(SECRET, { validate: (value) => `bad ${value}` }), []],
  ["of the wrong type", secret(Number), given],
  ["in a list", secret([Number]), [`--token=1,${SECRET}`]],
  ["in a record", record(Number, { secret: true }), [`--token.a=${SECRET}`, ...given]],
  ["an operand", positional(Number, { secret: true }), [SECRET]],
  ["close to a choice", secret(String, { choices: ["a"] }), given],
  ["quoted by parse", secret(String, { parse: JSON.parse }), given],
  ["quoted by valibot", secret(String, { validate: v.pipe(v.string(), v.email()) }), given],
  ["quoted by arktype", secret(String, { validate: type("string.email") }), given],
  ["quoted by a warning", secret(String, { validate: (value, { warn }) => warn(value) }), given],
  ["quoted by the whole check", secret(String), given, { validate: (all) => JSON.stringify(all) }],
  ["from a variable", secret(Number), ["--token=1"], { env: { T: SECRET } }],
  [
    "from a source",
    secret(Number),
    [],
    { sources: [source(() => ({ name: "s", values: { token: SECRET } }))] },
  ],
  ["after a mistyped flag", secret(String), ["--tokn", SECRET]],
  ["starting with dashes", secret(String), ["--token", `--${SECRET}`]],
  ["starting with a known letter", secret(String), ["--token", `-n${SECRET}`]],
  ["detached from a bare flag", secret(String, { bare: "ask" }), ["-t", SECRET]],
  ["unquoted", secret(String), ["-t", "correct", "horse", SECRET]],
  ["given with no dashes", secret(String), [`token=${SECRET}`]],
  ["after --", secret(String), ["--", `--token=${SECRET}`]],
  ["negated", secret(String), [`--no-token=${SECRET}`]],
  ["after a pasted dash", secret(String), [`–token=${SECRET}`]],
])("a secret that is %s appears nowhere", (_name, token, argv, options = {}) => {
  const lines = [];
  const { issues, warnings, steps } = parse({ token, v: false, n: 0 }, argv, {
    unknown: "error",
    env: {},
    debug: (line) => lines.push(line),
    ...options,
  });
  const shown = JSON.stringify([issues, warnings, lines, steps.filter((step) => step.path)]);
  expect(shown).toContain("***");
  expect(shown).not.toMatch(/hunter|xyzzy|plugh/);
});

test("the rest of an author's message is kept, and a known flag after a secret still counts", () => {
  const defaults = {
    token: secret(String, { validate: (value) => `${value} must start with sk-` }),
    v: false,
    all: false,
  };
  expect(parse(defaults, ["-tabc"]).issues[0].message).toBe("--token: *** must start with sk-");
  expect(parse(defaults, ["-t", "-v", "-t", "--all", "-t", "--"]).config).toMatchObject({
    v: true,
    all: true,
  });
});

test("a very short secret is masked only as a word of its own", () => {
  const token = secret("e", { validate: (value) => `${value} needs eleven letters` });
  expect(parse({ token }, []).issues[0].message).toBe("--token: *** needs eleven letters");
});

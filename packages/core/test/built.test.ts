import { join } from "node:path";
import { expect, test } from "vitest";
import { node, root } from "../../../test/exec";

test("a field, source or error made through require is recognised through import, and back", () => {
  const script = `
    import * as esm from "@arglet/core";
    import { createRequire } from "node:module";
    const cjs = createRequire(process.cwd() + "/")("@arglet/core");
    const caught = (call) => { try { call(); } catch (error) { return error; } };
    const check = (a, b) => {
      const defaults = { n: b.option(a.option(1, { short: "p" }), { max: 5 }), v: a.count(), s: "" };
      const sources = [a.source(() => ({ name: "x", values: { s: "y" } }))];
      return [
        a.arglet !== b.arglet,
        b.arglet(defaults, ["-vvp2"], { sources }),
        b.parse(defaults, ["--v=x", "-p9"]).issues.map((issue) => issue.code),
        caught(() => a.arglet({ n: 1 }, ["-n"])) instanceof b.ArgletError,
        caught(() => a.arglet([])) instanceof b.DefinitionError,
        b.compile({ built: a.list({ n: 1 }), plain: [{ n: 1 }] }).fields.map((field) => !!field.sample),
      ];
    };
    console.log(JSON.stringify([check(cjs, esm), check(esm, cjs)]));`;
  const { stdout, stderr } = node(["--input-type=module", "-e", script], {
    cwd: join(root, "examples"),
  });
  const codes = ["invalid-value", "too-large"];
  const expected = [true, { n: 2, v: 2, s: "y" }, codes, true, true, [false, true]];
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual([expected, expected]);
});

test("an uncaught mistake opens with a short line that a person can read", () => {
  const script = 'import arglet from "@arglet/core"; arglet({ port: 1 }, ["--port=x"]);';
  const { stderr } = node(["--input-type=module", "-e", script], { cwd: join(root, "examples") });
  const [, line, , , message] = stderr.split("\n");
  expect([line, message]).toEqual([
    "if(issues.length)throw new ArgletError(issues)",
    "ArgletError: --port expects a number",
  ]);
});

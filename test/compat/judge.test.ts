import { expect, test } from "vitest";
import { differences, isCompatible, report } from "./judge.js";

const warning = { code: "deprecated", path: "a", message: "old" };
const result = { result: { config: "{a: 1}", leftover: ["x"] }, warnings: [warning] };
const error = { errors: [{ code: "required", message: "a is required" }] };
const warned = (members) => ({ ...result, warnings: [{ ...warning, ...members }] });
const having = (members) => ({ ...result, result: { ...result.result, ...members } });

test.each([
  ["the same result", result, result, true, true],
  ["a new member", result, having({ more: 1 }), true, true],
  ["another value", result, having({ config: "{a: 2}" }), false, false],
  ["a longer list", result, having({ leftover: ["x", "y"] }), false, false],
  ["a result that became an error", result, error, false, false],
  ["a call that is no longer reached", result, undefined, false, false],
  ["a new warning", result, { ...result, warnings: [warning, warning] }, true, false],
  ["a warning that gained a path", warned({ path: "" }), result, true, false],
  ["a warning with another path", result, warned({ path: "b" }), false, false],
  ["a lost warning", result, { ...result, warnings: [] }, false, false],
  ["an error that became a result", error, result, true, false],
  ["an error in other words", error, { errors: [{ code: "required" }] }, true, false],
  ["an error with another code", error, { errors: [{ code: "group" }] }, false, false],
])("the rule on %s", (_, before, after, normally, strictly) => {
  expect(isCompatible(before, after, false)).toBe(normally);
  expect(isCompatible(before, after, true)).toBe(strictly);
});

test("a report counts every case, and shows the first few", () => {
  const cases = Array.from({ length: 9 }, (_, at) => ({
    input: { defaults: `{ a: ${at} }`, argv: ["--a"] },
    outcomes: { parse: result },
  }));
  const text = report(differences("parse", cases, Array(9).fill({ parse: error }), false));
  expect(text).toContain("Cases that differ: 9");
  expect(text).toContain('defaults: { a: 0 }\nargv: ["--a"]');
  expect(text).toContain(`before: ${JSON.stringify(result)}\nafter: ${JSON.stringify(error)}`);
  expect(text).not.toContain("{ a: 8 }");
});

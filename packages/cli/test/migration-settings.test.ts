import { bytes, duration, option, positional } from "@arglet/core";
import { expect, test } from "vitest";
import { offers, program, ran, report, run } from "./run";

test.each([
  ["value", "go --force false a", { force: false, files: ["a"] }],
  ["value", "--force false go a", { force: false, files: ["a"] }],
  ["operand", "go --force false a", { force: true, files: ["false", "a"] }],
  ["operand", "--force false go a", { force: false, files: ["a"] }],
])("a command inherits wordAfterSwitch %s: %s", async (wordAfterSwitch, line, expected) => {
  const app = program({ force: false }, { wordAfterSwitch });
  app.command("go", { config: { files: positional([String]) }, run: report });
  expect(await ran(app, line)).toEqual(expected);
});

test.each([
  [true, ["a.md"]],
  [false, ["long", "tabs"]],
])("with endsWhenAttached %s, completion goes on with %j", async (endsWhenAttached, expected) => {
  const app = program({
    skip: option([String], { arity: [1, Infinity], choices: ["long", "tabs"], endsWhenAttached }),
    file: positional("", { complete: () => ["a.md"] }),
  });
  expect(await offers(app, "--skip=long ")).toEqual(expected);
});

test.each([
  ["value", ["first"]],
  ["operand", ["second"]],
])("with wordAfterSwitch %s, completion goes on with %j", async (wordAfterSwitch, expected) => {
  const [one, two] = ["first", "second"].map((word) => positional("", { complete: () => [word] }));
  const app = program({ force: false, one, two }, { wordAfterSwitch });
  expect(await offers(app, "--force true ")).toEqual(expected);
});

test("help says what a number or a letter alone means", async () => {
  const app = program({ wait: duration({ unit: "ms" }), size: bytes({ base: 1024 }) });
  const { stdout } = await run(app, "--help");
  expect(stdout).toMatch(/--wait <duration> +\[default unit: ms\]/);
  expect(stdout).toMatch(/--size <size> +\[1k = 1024\]/);
});

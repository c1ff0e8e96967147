import { arglet, DefinitionError, option, parse, positional, rest, toArgv } from "@arglet/core";
import { expect, test } from "vitest";
import { messages } from "./outcome";

const defaults = { watch: option(false, { short: "w" }), files: positional([String]) };
const read = (line, options) => arglet(defaults, line.split(" "), options);

test.each([
  ["--watch false a", "value", { watch: false, files: ["a"] }],
  ["-w true a", "value", { watch: true, files: ["a"] }],
  ["--watch yes", "value", { watch: true, files: ["yes"] }],
  ["--no-watch true", "value", { watch: false, files: ["true"] }],
  ["--watch -- false", "value", { watch: true, files: ["false"] }],
  ["--watch false a", "operand", { watch: true, files: ["false", "a"] }],
  ["--no-watch true", "operand", { watch: false, files: ["true"] }],
  ["--watch=false true", "operand", { watch: false, files: ["true"] }],
])("%s with wordAfterSwitch %s", (line, wordAfterSwitch, expected) => {
  expect(read(line, { wordAfterSwitch })).toEqual(expected);
});

test("left out, the word is an error", () => {
  expect(messages(defaults, ["--watch", "false"])).toEqual([
    "--watch is followed by false, which would be an operand",
  ]);
});

test.each(["value", "operand"])("with %s, a word that can be no operand is the value", (word) => {
  expect(arglet({ watch: true }, ["--watch", "off"], { wordAfterSwitch: word }).watch).toBe(false);
});

test.each([
  ["value", "--quiet false ls -l", { quiet: false, words: ["ls", "-l"] }],
  ["value", "--quiet yes -l", { quiet: true, words: ["yes", "-l"] }],
  ["value", "--no-quiet true", { quiet: false, words: ["true"] }],
  ["operand", "--quiet false -l", { quiet: true, words: ["false", "-l"] }],
  [undefined, "--quiet false -l", { quiet: true, words: ["false", "-l"] }],
])("under stopEarly and %s, %s", (wordAfterSwitch, line, expected) => {
  const options = { stopEarly: true, wordAfterSwitch };
  expect(arglet({ quiet: false, words: rest() }, line.split(" "), options)).toEqual(expected);
});

test.each(["value", "operand", undefined])("toArgv reads back under %s", (wordAfterSwitch) => {
  const config = { watch: true, files: ["false"] };
  const argv = toArgv(defaults, config, { wordAfterSwitch });
  expect(arglet(defaults, argv, { wordAfterSwitch })).toEqual(config);
});

test("any other value of the option is refused", () => {
  expect(() => parse(defaults, [], { wordAfterSwitch: true })).toThrow(
    new DefinitionError("wordAfterSwitch", 'must be "value" or "operand"'),
  );
});

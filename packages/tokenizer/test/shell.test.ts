import { quote, SplitError, split } from "@arglet/tokenizer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { exec } from "../../../test/exec";

const awkward = fc.constantFrom(..."ab '\"\\$`!*?~#;&|<>(){}[]=-\n\t\ré😀");
const words = fc.array(fc.string({ unit: awkward, maxLength: 6 }), { maxLength: 6 });

test.each([
  ["", []],
  ["  a\t b\r\n", ["a", "b"]],
  [`a"b c"'d e'`, ["ab cd e"]],
  [`'' ""`, ["", ""]],
  ["a\\ b \\'", ["a b", "'"]],
  ['"\\$ \\" \\\\ \\n"', ['$ " \\ \\n']],
  ["'a\\'", ["a\\"]],
  ["a\\\nb \\\n c", ["ab", "c"]],
  ["a\\", ["a\\"]],
  ["$HOME * ~ #x `y`;", ["$HOME", "*", "~", "#x", "`y`;"]],
])("split(%j) is %j", (line, expected) => {
  expect(split(line)).toEqual(expected);
});

test("an unclosed quote is an error that gives its position", () => {
  expect(() => split(`a "b" 'c`)).toThrow(new SplitError("'", 6));
  expect(() => split('"a\\"')).toThrow('unclosed " quote at position 0');
});

test("quote leaves plain words alone, but not one that would be an assignment", () => {
  expect(quote(["a=b", "--port=80", "c=d", "", "=ls"])).toBe("'a=b' --port=80 c=d '' '=ls'");
});

test("split undoes quote", () => {
  const anyWords = fc.oneof(words, fc.array(fc.string({ unit: "binary" })));
  fc.assert(fc.property(anyWords, (argv) => void expect(split(quote(argv))).toEqual(argv)));
});

test.each(["sh", "bash"])("%s reads quoted words back as they were", (shell) => {
  const argv = fc.sample(words).flat();
  const { stdout } = exec(shell, ["-c", `printf '%s\\0' ${quote(argv)}`], {
    stdio: ["ignore", "pipe", "pipe"],
  });
  expect(stdout.split("\0").slice(0, -1)).toEqual(argv);
});

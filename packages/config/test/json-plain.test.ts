import fc from "fast-check";
import { expect, test } from "vitest";
import { readJson } from "../src/formats/json";
import { readPlainJson } from "../src/formats/json-plain";
import * as parser from "../src/parsers/jsonc-parser";

/** A comment sends any text to the parser. */
const byParser = (text) => readJson(`${text}\n// comment`, () => parser);

test("a small, strict file is read without the parser, and to the same tree", () => {
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 3 }), fc.constantFrom(0, 2, "\t"), (value, indent) => {
      const text = JSON.stringify(value, null, indent);
      fc.pre(text.split(/[[{]/).length < 60);
      expect(readPlainJson(text)).toEqual(byParser(text));
    }),
  );
});

test.each([
  ['{ "version": 1.10 }', "a number's form"],
  ['{ "id": 9007199254740993 }', "a long integer"],
  ['{ "zero": -0 }', "a sign"],
  ['{ "a": 1, "a": 2 }', "a key that is given twice"],
  ['{ "b": 1, "0": 2 }', "the order of keys"],
  ['{ "a": 1, }', "a trailing comma"],
  [`${"[".repeat(100)}${"]".repeat(100)}`, "the limit on depth"],
])("%.30s is left to the parser, because of %s", (text) => {
  expect(readPlainJson(text)).toBeUndefined();
});

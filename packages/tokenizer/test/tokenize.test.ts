import { Lexer, tokenize } from "@arglet/tokenizer";
import { describe, expect, test } from "vitest";

const brief = (argv, options) =>
  tokenize(argv, options).map((token) =>
    token.kind === "option" ? [token.rawName, token.value] : (token.value ?? "(end)"),
  );

test("tokens have the shape of util.parseArgs", () => {
  expect(tokenize(["-vo", "x", "--", "-y"], { takesValue: ["o"] })).toStrictEqual([
    {
      kind: "option",
      name: "v",
      rawName: "-v",
      index: 0,
      value: undefined,
      inlineValue: undefined,
    },
    { kind: "option", name: "o", rawName: "-o", index: 0, value: "x", inlineValue: false },
    { kind: "option-terminator", index: 2 },
    { kind: "positional", index: 3, value: "-y" },
  ]);
});

test.each([
  [["-o=x"], [["-o", "x"]]],
  [["-o="], [["-o", ""]]],
  [["-o==x"], [["-o", "=x"]]],
  [["-oa=b"], [["-o", "a=b"]]],
  [["-v=no"], [["-v", "no"]]],
  [["--out=a=b"], [["--out", "a=b"]]],
  [['--out="a"'], [["--out", '"a"']]],
  [["-o", "-5"], [["-o", "-5"]]],
  [["-o", "-"], [["-o", "-"]]],
  [["-o", ""], [["-o", ""]]],
  [["-o"], [["-o", undefined]]],
  [
    ["-.5", "-1,2", "-", ""],
    ["-.5", "-1,2", "-", ""],
  ],
  [
    ["-o", "-v"],
    [
      ["-o", undefined],
      ["-v", undefined],
    ],
  ],
  [
    ["-o", "--", "--"],
    [["-o", undefined], "(end)", "--"],
  ],
  [
    ["-😀é"],
    [
      ["-😀", undefined],
      ["-é", undefined],
    ],
  ],
])("%j reads as %j", (argv, expected) => {
  expect(brief(argv, { takesValue: ["o", "out"] })).toEqual(expected);
});

test("a declared digit is an option, and other digits stay numbers", () => {
  expect(brief(["-1", "x", "-2"], { takesValue: ["1"] })).toEqual([["-1", "x"], "-2"]);
});

test("an optional value counts only when attached", () => {
  expect(brief(["-dx", "-d", "y", "--d=z"], { optionalValue: ["d"] })).toEqual([
    ["-d", "x"],
    ["-d", undefined],
    "y",
    ["--d", "z"],
  ]);
});

test("stopEarly ends the options at the first positional and keeps a later --", () => {
  expect(brief(["-o", "x", "run", "-v", "--"], { takesValue: ["o"], stopEarly: true })).toEqual([
    ["-o", "x"],
    "run",
    "-v",
    "--",
  ]);
});

describe("Lexer", () => {
  test("peek sees nothing past an unfinished cluster, and takes nothing", () => {
    const lexer = new Lexer(["-ab", "x"]);
    lexer.next();
    expect(lexer.peek()).toBeUndefined();
    lexer.next();
    expect([lexer.peek(), lexer.index]).toEqual(["x", 0]);
    expect([lexer.value(), lexer.index, lexer.next()]).toEqual(["x", 1, undefined]);
  });

  test("value takes an option only when told to", () => {
    const lexer = new Lexer(["--token", "-abc"]);
    lexer.next();
    expect([lexer.value(), lexer.value(true)]).toEqual([undefined, "-abc"]);
  });

  test("a value after = is handed out once", () => {
    const lexer = new Lexer(["--a=1"]);
    lexer.next();
    expect([lexer.attached(), lexer.attached()]).toEqual(["1", undefined]);
  });
});

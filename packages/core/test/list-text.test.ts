import { option, parse, source, toArgv } from "@arglet/core";
import { describe, expect, test } from "vitest";

/** The list that this text gives from a flag, a variable and a source. */
const fromEachLayer = (list, text) =>
  [
    parse({ list }, [`--list=${text}`]),
    parse({ list }, [], { envPrefix: "X", env: { X_LIST: text } }),
    parse({ list }, [], { sources: [source(() => ({ name: "saved", values: { list: text } }))] }),
  ].map(({ ok, config, issues }) => (ok ? config.list : issues[0].code));

describe("a list", () => {
  test.each([
    [[String], "src/*.{ts,tsx},dist", ["src/*.{ts,tsx}", "dist"]],
    [[String], "{a,{b,c}}/x,{d,e}", ["{a,{b,c}}/x", "{d,e}"]],
    [[String], "file{,.bak}", ["file{,.bak}"]],
    [[String], "{,}", ["{", "}"]],
    [[String], "{, a, }", ["{", "a", "}"]],
    [[String], "a{b,c", ["a{b", "c"]],
    [[String], '"a{",b}', ["a{", "b}"]],
    [[String], "(a,b),[c,d]", ["(a", "b)", "[c", "d]"]],
    [option([String], { separator: ";" }), "{a;b}", ["{a", "b}"]],
    [[String], '["a", "b,c", ""]', ["a", "b,c", ""]],
    [[String], " []", []],
    [[String], "[a-z]", ["[a-z]"]],
    [[String], "[::1]", ["[::1]"]],
    [[String], "[1]", ["[1]"]],
    [[Number], "[1, 2.5e1, -3]", [1, 25, -3]],
    [[Number], "[9007199254740993]", "invalid-value"],
    [[Number], "[1, null]", "invalid-value"],
    [[BigInt], "[9007199254740993]", [9007199254740993n]],
    [[Boolean], "[true,false]", [true, false]],
    [[Date], '["2026-01-02"]', [new Date("2026-01-02")]],
    [option([String], { choices: ["a"] }), '["b"]', "invalid-choice"],
    [option([String], { separator: false }), '["a"]', ['["a"]']],
    [option([String], { parse: (text) => text }), "[]", ["[]"]],
  ])("reads alike from every layer: %#", (list, text, expected) => {
    expect(fromEachLayer(list, text)).toEqual([expected, expected, expected]);
  });

  test.each([
    [["a{b", "c}"], '--list="a{b",c}'],
    [["{id}", "x"], "--list={id},x"],
    [["[]"], '--list=["[]"]'],
  ])("of %j is written as %s", (list, flag) => {
    expect(toArgv({ list: [String] }, { list })).toEqual([flag]);
  });
});

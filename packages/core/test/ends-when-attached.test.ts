import { arglet, option, parse, positional, toArgv } from "@arglet/core";
import fc from "fast-check";
import { expect, test } from "vitest";

const declare = (settings) => ({
  skip: option([String], { short: "s", arity: [1, Infinity], ...settings }),
  files: positional([String]),
});
const read = (defaults, line) => {
  const { config, warnings } = parse(defaults, line.split(" "));
  return [config.skip, config.files, warnings.length];
};

test.each([
  [true, "--skip=a f.md", [["a"], ["f.md"], 0]],
  [true, "-sa f.md", [["a"], ["f.md"], 0]],
  [true, "--skip a b", [["a", "b"], [], 0]],
  [true, "--skip=a --skip=b f.md", [["a", "b"], ["f.md"], 0]],
  [false, "--skip=a f.md", [["a", "f.md"], [], 0]],
  [undefined, "--skip=a f.md", [["a", "f.md"], [], 1]],
  [undefined, "-sa f.md", [["a", "f.md"], [], 1]],
  [undefined, "--skip a f.md", [["a", "f.md"], [], 0]],
  [undefined, "--skip=a", [["a"], [], 0]],
  [undefined, "f.md --skip=a b", [["a", "b"], ["f.md"], 0]],
  [undefined, "--skip=a b -- f.md", [["a", "b"], ["f.md"], 0]],
])("with endsWhenAttached %s, %s", (endsWhenAttached, line, expected) => {
  expect(read(declare({ endsWhenAttached }), line)).toEqual(expected);
});

test("an attached value still takes the minimum of the range, with no warning", () => {
  const pairs = (endsWhenAttached) => declare({ arity: [2, 4], endsWhenAttached });
  expect(read(pairs(true), "--skip=a b c")).toEqual([["a", "b"], ["c"], 0]);
  expect(read(pairs(undefined), "--skip=a b")).toEqual([["a", "b"], [], 0]);
});

test("the warning says what to do, and a program with no positionals gets none", () => {
  const { skip } = declare();
  expect(parse({ skip }, ["--skip=a", "b"]).warnings).toEqual([]);
  expect(parse(declare(), ["--skip=a", "b"]).warnings).toMatchObject([
    {
      message: "--skip also takes the words after its attached value",
      hint: "put operands before --skip, or write a space between --skip and its first value",
    },
  ]);
});

test.each([{ arity: undefined }, { arity: 2 }])("it needs a range, and not %j", (settings) => {
  expect(() => arglet(declare({ ...settings, endsWhenAttached: true }), [])).toThrow(
    '"endsWhenAttached" makes no sense for this field',
  );
});

test.each([
  [{ endsWhenAttached: true }, ["--skip=a", "--skip=b", "--skip=c"]],
  [{ endsWhenAttached: true, arity: [2, 3] }, ["--skip", "a", "b", "c"]],
  [{ endsWhenAttached: true, repeat: "error" }, ["--skip", "a", "b", "c"]],
  [{ endsWhenAttached: false }, ["--skip=a", "b", "c"]],
  [{}, ["--skip", "a", "b", "c"]],
])("with %j, toArgv writes %j", (settings, argv) => {
  expect(toArgv(declare(settings), { skip: ["a", "b", "c"], files: [] })).toEqual(argv);
});

test("what toArgv writes reads back", () => {
  const words = fc.array(fc.constantFrom("a", "-b", "c,d", "true", "--"), { maxLength: 4 });
  fc.assert(
    fc.property(fc.constantFrom(true, false, undefined), words, words, (ends, skip, files) => {
      const defaults = declare({ endsWhenAttached: ends });
      expect(parse(defaults, toArgv(defaults, { skip, files })).config).toEqual({ skip, files });
    }),
  );
});

import { join } from "node:path";
import { expandArgFiles } from "@arglet/config";
import { ArgletError } from "@arglet/core";
import { expect, test } from "vitest";
import { folder } from "../../../test/exec";

const expand = (files, ...after) => expandArgFiles([`@${join(folder(files), "args")}`, ...after]);

test.each([
  ["--a 1\n\n  -b\t2", ["--a", "1", "-b", "2"]],
  [`--t="a b" 'c "d"' "" C:\\x\\ "C:\\y z\\"`, ["--t=a b", 'c "d"', "", "C:\\x\\", "C:\\y z\\"]],
  ["# it's a comment\n  # too\n--color #fff", ["--color", "#fff"]],
  ['@@scope/x "@y" @', ["@scope/x", "@y", "@"]],
  [Buffer.from("\ufeff-a\r\n'é\r\nx'\r\n", "utf16le"), ["-a", "é\nx"]],
  ["", []],
])("%j gives %j", (args, words) => expect(expand({ args })).toEqual(words));

test("a file may include others, named from its own folder", () => {
  expect(expand({ args: "a @sub/one d @sub/two", "sub/one": "b @two", "sub/two": "c" })).toEqual([
    "a",
    "b",
    "c",
    "d",
    "c",
  ]);
});

test("nothing is expanded after --, wherever it stands", () => {
  expect(expandArgFiles(["@@a", "--", "@b", "@@c"])).toEqual(["@a", "--", "@b", "@@c"]);
  expect(expand({ args: "-- @x" }, "@y")).toEqual(["--", "@x", "@y"]);
});

const chain = (length, line) => ({
  args: line(1),
  ...Object.fromEntries(
    Array.from({ length: length - 1 }, (_, at) => [at + 1, at + 2 < length ? line(at + 2) : "end"]),
  ),
});

test("16 files deep is allowed", () =>
  expect(expand(chain(16, (next) => `@${next}`))).toEqual(["end"]));

test.each([
  [{}, "args: there is no such file"],
  [{ args: "a\nit's" }, "args:2:3: a ' quote is not closed"],
  [{ args: "--out O'Brien\n--in O'Brien" }, "args:1:8: a ' quote is not closed"],
  [{ args: "@b", b: "@./args" }, "args: it includes itself"],
  [chain(17, (next) => `@${next}`), "nests deeper than the limit of 16"],
  [chain(16, (next) => `@${next} `.repeat(10)), "more than the limit of 1 MiB"],
])("case %# is an ArgletError: $1", (files, message) => {
  expect(() => expand(files)).toThrow(ArgletError);
  expect(() => expand(files)).toThrow(message);
});

import { join } from "node:path";
import { expandArgFiles } from "@arglet/config";
import { ArgletError } from "@arglet/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { folder } from "../../../test/exec";

const expand = (files, ...after) => expandArgFiles([`@${join(folder(files), "args")}`, ...after]);

test.each([
  ["--a 1\n\n  -b\t2", ["--a", "1", "-b", "2"]],
  [`--t="a b" 'c "d"' "" C:\\x\\ "C:\\y z\\"`, ["--t=a b", 'c "d"', "", "C:\\x\\", "C:\\y z\\"]],
  ["# it's a comment\n  # too\n--color #fff", ["--color", "#fff"]],
  ['@@scope/x "@y" @', ["@scope/x", "@y", "@"]],
  [Buffer.from("\ufeff-a\r\n'é\r\nx'\r\n", "utf16le"), ["-a", "é\nx"]],
  ["", []],
  ["--port 80 # was --port 90\n-v", ["--port", "80", "-v"]],
  ["--port=80 # --port=90\n-n -5 # -x\na #", ["--port=80", "-n", "-5", "a"]],
  ["--force # it's safe, @really\n-v", ["--force", "-v"]],
  ["--char # --force -c #\n-d # # note", ["--char", "#", "--force", "-c", "#", "-d", "#"]],
  [`a "#" b# #c #"d e"`, ["a", "#", "b#", "#c", "#d e"]],
  [`“one” "“a b”" it’s ‘tis Jo’s`, ["“one”", "“a b”", "it’s", "‘tis", "Jo’s"]],
  ["she said “good day” twice", ["she", "said", "“good", "day”", "twice"]],
  ["“good day” she said -v", ["“good", "day”", "she", "said", "-v"]],
  ["--open “ --close ”", ["--open", "“", "--close", "”"]],
  ["```text\n-a\n```\n", ["-a"]],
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
  [{ args: "--title “two words”" }, "args:1:9: curly quotes do not group words"],
  [{ args: "a\n--title=„drei kleine Worte“" }, "args:2:1: curly quotes do not group words"],
  [{ args: "‘two words’" }, "args:1:1: curly quotes do not group words"],
  [{ args: "@b", b: "@./args" }, "args: it includes itself"],
  [chain(17, (next) => `@${next}`), "nests deeper than the limit of 16"],
  [chain(16, (next) => `@${next} `.repeat(10)), "more than the limit of 1 MiB"],
])("case %# is an ArgletError: $1", (files, message) => {
  expect(() => expand(files)).toThrow(ArgletError);
  expect(() => expand(files)).toThrow(message);
});

test("~ is the home folder, also inside a file", () => {
  vi.stubEnv("HOME", folder({ "sub/one": "a @~/two", two: "b" }));
  onTestFinished(() => vi.unstubAllEnvs());
  expect(expandArgFiles(["@~/sub/one", "~/c"])).toEqual(["a", "b", "~/c"]);
});

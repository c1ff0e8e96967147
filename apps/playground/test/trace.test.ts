import { expect, test } from "vitest";
import { folder } from "../../../test/exec";
import { follow } from "../src/follow";
import { detectScreen } from "../src/screen";
import { readSubject, sampleSubject } from "../src/subject";
import { trace } from "../src/trace";
import { linesOf, play } from "./play";

function journeys(line, subject = sampleSubject()) {
  const argv = line.split(" ");
  return follow(subject, argv, subject.parser.parse(argv, { env: {} })).map((journey) => ({
    ...journey,
    core: `${journey.status}: ${journey.outcome}`,
  }));
}

test("trace names the four packages for each argument, then gives the result", () => {
  const { status, stdout } = play([
    "trace",
    "--",
    "--server.port",
    "0x50",
    "--input=日本",
    "--",
    "y",
  ]);
  expect(status).toBe(0);
  expect(stdout.split("\n").slice(0, 27).join("\n")).toBe(`--server.port 0x50
  tokenizer  option --server.port, value "0x50"
  path       finds server.port
  coerce     "0x50" → number 80
  core       applied: server.port gets 80

'--input=日本'
  tokenizer  option --input, value "日本"
  path       finds input
  coerce     "日本" stays a string
  core       applied: input gets "日本"

--
  tokenizer  option-terminator
  path       no field
  coerce     nothing to convert
  core       applied: ends the flags

y
  tokenizer  positional "y"
  path       no field
  coerce     nothing to convert
  core       ignored: no field takes the operand "y"

PATH         VALUE          ORIGIN
input        "日本"         argv --input
output       "dist"         default`);
  expect(JSON.parse(stdout.split("Result:")[1]).input).toBe("日本");
});

test.each([
  ["--watch", "nothing to convert", "applied: watch gets true"],
  ["--watch off", '"off" → boolean false', "applied: watch gets false"],
  ["--no-cache=no", '"no" → boolean false', "applied: cache gets true"],
  ["--input=007", '"007" stays a string', 'applied: input gets "007"'],
  ["--input=", '"" stays a string', 'applied: input gets ""'],
  ["-mproduction", '"production" stays a string', 'applied: mode gets "production"'],
  ["-vv", "nothing to convert", "applied: verbose gets 2"],
  ["--verbose=3", '"3" → number 3', "applied: verbose gets 3"],
  ["--timeout 1m30s", '"1m30s" → duration 90000 ms', "applied: timeout gets 90000"],
  [
    "--since=2030-01-31",
    '"2030-01-31" → date "2030-01-31T00:00:00.000Z"',
    'applied: since gets "2030-01-31T00:00:00.000Z"',
  ],
  ["--ids=1,0b11", '"1,0b11" → numbers [1,3]', "applied: ids gets [1,3]"],
  ["--ids=[1,2]", "the items of the JSON array → numbers [1,2]", "applied: ids gets [1,2]"],
  ["--tags=[5]", '"[5]" → strings ["[5]"]', 'applied: tags gets ["[5]"]'],
  ["--tags.0=a,b", '"a,b" stays a string', 'applied: tags.0 gets "a,b"'],
  ["--ids.5=1", '"1" → number 1', "ignored: ids has no such item"],
])("%s: coerce says %s", (line, coerce, core) => {
  expect(journeys(line).at(-1)).toMatchObject({ coerce, core });
});

test.each([
  ["--server.port=x", '"x" is not a number', "expects a number"],
  ["--timeout=5", '"5" is not a duration', "the units are"],
  ["--since=today", '"today" is not a date', "YYYY-MM-DD"],
  ["--ids=1,x", '"1,x" is not a list of numbers', 'got "x"'],
  ["--ids.0=1,2", '"1,2" is not a number', "expects a number"],
  // Coerce has no objection to these.
  ["--verbose=1.5", '"1.5" → number 1.5', "expects a count"],
  ["--mode=prodution", '"prodution" stays a string', "did you mean production?"],
  // These never reach it.
  ["--server.port", "nothing to convert", "requires a value"],
  ["--no-timeout=1s", "nothing to convert", "only valid for boolean"],
  ["--server=1", "nothing to convert", "is a group"],
  ["—timeout=1s", "nothing to convert", "typographic dash"],
])("%s is refused, and coerce says %s", (line, coerce, reason) => {
  expect(journeys(line)).toMatchObject([
    { coerce, status: "refused", core: expect.stringContaining(reason) },
  ]);
});

test.each([
  ["--no-no", "applied: no gets false"],
  ["--Ports.80=b", 'applied: ports.80 gets "b"'],
])("%s names a field, not an item", (line, core) => {
  const cwd = folder({ "d.json": '{ "no": true, "ports": { "80": "a" } }' });
  expect(journeys(line, readSubject(`${cwd}/d.json`))).toMatchObject([{ core }]);
});

test("a list of objects claims no conversion", () => {
  const subject = readSubject(`${folder({ "d.json": '{ "users": [{ "age": 1 }] }' })}/d.json`);
  expect(journeys("--users.0.age=0x10", subject)).toMatchObject([
    { coerce: "not shown for a list of objects or lists", core: "applied: users.0.age gets 16" },
  ]);
});

test.each([
  ["--wacth", "ignored: unknown flag --wacth (did you mean --watch?)"],
  ["--server.prot=1", "ignored: unknown flag --server.prot (did you mean --server.port?)"],
  ["--no-cahce", "ignored: unknown flag --no-cahce (did you mean --no-cache?)"],
  ["--elephant", "ignored: unknown flag --elephant"],
])("the unknown flag %s is %s", (line, core) => {
  expect(journeys(line)).toMatchObject([{ path: "no field", core }]);
});

test("a mistake outside the arguments is shown too", () => {
  const { stdout } = play(["trace", "--", "--config=none.json"], {
    cwd: folder(),
    env: { PLAYGROUND_TIMEOUT: "5" },
  });
  expect(stdout).toMatch(/^error: +PLAYGROUND_TIMEOUT expects a duration/m);
  expect(stdout).toMatch(/^error: .*none\.json/m);
});

test.each([
  [{ isTTY: true }, {}, true],
  [{ isTTY: true }, { NO_COLOR: "1" }, false],
  [{ isTTY: true }, { TERM: "dumb" }, false],
  [{ isTTY: true }, { FORCE_COLOR: "0" }, false],
  [{}, {}, false],
  [{}, { FORCE_COLOR: "1" }, true],
])("on %j with %j, colour is %s", (output, env, coloured) => {
  const shown = trace(sampleSubject(), ["--watch"], detectScreen(output, env));
  expect(shown.includes("\x1b")).toBe(coloured);
  expect(shown.includes("\x1b[32mapplied")).toBe(coloured);
});

test("a narrow terminal gets the same words, in lines that fit", () => {
  const argv = ["--timeout=5", "--server.prot", "--since=2030-01-31", "--server.port=1"];
  const [narrow, wide] = [45, undefined].map((columns) =>
    trace(sampleSubject(), argv, detectScreen({ columns }, {})),
  );
  expect(narrow.split("\n").filter((line) => line.length > 45)).toEqual([]);
  expect(narrow.split(/\s+/)).toEqual(wide.split(/\s+/));
});

test("control characters in an argument are shown, not obeyed", () => {
  expect(play(["trace", "--", "--a\x1b[2J", "--input=\x1b[2J"]).stdout).not.toContain("\x1b");
});

test.each([
  ["--server.port=x", {}, "server.port 3000 default"],
  ["--server.port=x", { PLAYGROUND_SERVER_PORT: "1" }, "server.port 1 env PLAYGROUND_SERVER_PORT"],
  ["--watch", { PLAYGROUND_SERVER_PORT: "x" }, "server.port 3000 default"],
  ["--Server.Port=1 --server.port=x", {}, "server.port 1 argv --Server.Port"],
  ["--ids.0=x", {}, "ids [] default"],
  ["--ids.0=x --ids=1", {}, "ids [] default"],
  ["--ids.0=x", { PLAYGROUND_IDS: "1" }, "ids [] default"],
  ["--ids.0=1 --server.port=x", {}, "ids [1] argv --ids.0"],
  ["--ids=", {}, "ids [] argv --ids"],
])("a refused value is never the origin: %s with %j", (line, env, row) => {
  expect(linesOf(play(["trace", "--", ...line.split(" ")], { env }).stdout)).toContain(row);
});

test.each([
  ["UTF-8", '{ "depth": 1 }'],
  ["UTF-8 with a byte-order mark", '\ufeff{ "depth": 1 }'],
  ["UTF-16", Buffer.from('\ufeff{ "depth": 1 }', "utf16le")],
])("trace reads other defaults from %s", (_name, content) => {
  const cwd = folder({ "d.json": content });
  expect(play(["trace", "--defaults", "d.json", "--", "--depth=3"], { cwd }).stdout).toContain(
    '"depth": 3',
  );
});

test.each(["missing.json", "list.json", "broken.json"])(
  "trace names %s when it cannot read it",
  (name) => {
    const cwd = folder({ "list.json": "[]", "broken.json": "{" });
    const { status, stderr } = play(["trace", "--defaults", name, "--"], { cwd });
    expect(status).toBe(2);
    expect(stderr).toContain(name);
    expect(stderr).not.toMatch(/^\s+at /m);
  },
);

test("trace with no arguments explains a sample line, which can be typed again", () => {
  const [note, ...rest] = play(["trace"]).stdout.split("\n\n");
  const [, ...args] = note.split("\n")[1].split(" ");
  expect(rest.join("\n\n")).toBe(play(args).stdout);
  expect(rest[0]).toContain('"0x50" → number 80');
});

test.each([[["--"]], [["--defaults=d.json"]]])("trace %j has no sample line", (args) => {
  const cwd = folder({ "d.json": '{ "depth": 1 }' });
  expect(play(["trace", ...args], { cwd }).stdout).toMatch(/^PATH/);
});

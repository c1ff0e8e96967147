import { describe, expect, test } from "vitest";
import { covers as braces } from "./releases/b3d3b2a/corrections/braces-and-json-lists.js";
import { covers as dash } from "./releases/b3d3b2a/corrections/dash-and-space.js";
import { covers as comment } from "./releases/b3d3b2a/corrections/files-as-people-write-them.js";
import { covers as shapes } from "./releases/b3d3b2a/corrections/shapes.js";

const parsed = (config, more = {}) => ({
  result: { config, origins: [], leftover: [], steps: [], ...more },
  warnings: [],
});
const failed = (...codes) => ({ errors: codes.map((code) => ({ code, path: "a", hint: "" })) });
const difference = (input, before, after, call = "parse") => ({
  suite: input.files ? "files" : "parse",
  input: { defaults: "{}", argv: [], options: "{}", ...input },
  call,
  before,
  after,
});
const isExcused = (one) => [braces, dash, comment, shapes].some((covers) => covers(one));

const SAMPLE = "extra: [{ id: 1 }, { id: 2 }]";
const COMMENTED = { "args.txt": "--port 80 # was --port 90\n" };
const EMPTY_SOURCE = '{ sources: [source(() => ({ name: "s", values: { a: "[]" } }))] }';
const dashFlag = { code: "unknown-flag", message: "unknown flag - " };
const bareFlag = ["a", "b", "c", "d", "e", "f", "g", "-c", "- item"];

// Each is an input, its wrong result and the right one.
const CORRECTED = {
  "a glob": [
    { argv: ["--a=*.{ts,js}"] },
    parsed("{a: ['*.{ts', 'js}'], b: 1}"),
    parsed("{a: ['*.{ts,js}'], b: 1}"),
  ],
  "an empty array": [
    { options: EMPTY_SOURCE },
    parsed("{a: ['[]'], b: 1}"),
    parsed("{a: [], b: 1}"),
  ],
  "a dash and a space": [
    { argv: bareFlag },
    parsed("{a: ['false', 'prod'], b: 1}", {
      leftover: ["- item"],
      steps: ["7 7 ['prod']", "8 8"],
    }),
    parsed("{a: ['false', '- item'], b: 1}", { steps: ["7 8 ['- item']"] }),
  ],
  "a comment": [
    { files: COMMENTED },
    parsed("{port: 90, inputs: ['#', 'was'], b: 1}", { steps: ["0 1", "2 2"] }),
    parsed("{port: 80, inputs: [], b: 1}", { steps: ["0 1"] }),
  ],
  "a list of objects": [
    { defaults: `{ ${SAMPLE}, b: 1 }` },
    parsed("{extra: [{id: 1}, {id: 2}], b: 1}"),
    parsed("{extra: [{id: 1}, {id: 2}], b: 1}", { origins: ["extra: default"] }),
  ],
};

describe.each(Object.entries(CORRECTED))("the correction of %s", (_, [input, before, after]) => {
  test("excuses the right result", () => {
    expect(isExcused(difference(input, before, after))).toBe(true);
  });

  test("excuses no error, no lost call and no change beside it", () => {
    const other = { ...after.result, config: after.result.config.replace("b: 1", "b: 2") };
    for (const wrong of [failed("invalid-value"), undefined, { ...after, result: other }]) {
      expect(isExcused(difference(input, before, wrong))).toBe(false);
    }
  });

  test("excuses no lost warning", () => {
    const warned = { ...before, warnings: [{ code: "deprecated", path: "b" }] };
    expect(isExcused(difference(input, warned, after))).toBe(false);
  });
});

// Results that were not wrong. Each input also has all that the corrections look for in one.
test.each([
  [
    "an unrelated variable for a list of objects",
    "{extra: [{id: 1}, {id: 2}]}",
    failed("invalid-value"),
  ],
  ["that variable taken as the list", "{extra: [{id: 1}, {id: 2}]}", parsed("{extra: []}")],
  ["a pair of double braces", "{marks: ['{{', '}}']}", parsed("{marks: ['{{,}}']}")],
  ["braces in a record", "{vars: {open: '{', close: '}'}}", parsed("{vars: {open: '{,close=}'}}")],
  [
    "braces beside a glob",
    "{a: ['*.{ts', 'js}', '{{', '}}']}",
    parsed("{a: ['*.{ts,js}', '{{,}}']}"),
  ],
  ['the choice "[]"', "{pairs: ['[]']}", parsed("{pairs: []}")],
  ["curly quotes in an argument file", "{inputs: ['she', '“good', 'day”']}", failed("source")],
  ["a variable that is spelt loosely", "{key: 'k'}", failed("required")],
  ["a line break after %NAME%", "{motd: '%NAME%\\nWelcome'}", failed("source")],
  ["the type of a getter", "{wait: undefined, idle: 5}", parsed("{wait: undefined, idle: '5'}")],
  ["a getter's second run", "{folder: 'tmp1'}", parsed("{folder: 'tmp2'}")],
  ["an index past the end", "{tags: ['a']}", failed("not-settable")],
  ["bit flags", "{perm: 3}", failed("invalid-choice")],
  ["a package.json with a comment", "{port: 1}", parsed("{port: 3000}")],
])("no correction excuses %s", (_, config, after) => {
  const input = {
    defaults: `{ ${SAMPLE}, pairs: option([String], { choices: ["[]", "()"] }) }`,
    argv: [...bareFlag, "--a=*.{ts,js}", "--pairs=[]"],
    options: EMPTY_SOURCE,
    files: COMMENTED,
  };
  const steps = ["7 7", "8 8"];
  const changed = after.result ? { ...after, result: { ...after.result, steps } } : after;
  expect(isExcused(difference(input, parsed(config, { steps }), changed))).toBe(false);
  const plain = after.result ? { result: after.result.config } : after;
  expect(isExcused(difference(input, { result: config }, plain, "arglet"))).toBe(false);
});

test("an error may lose only its complaint about the dash", () => {
  const before = { errors: [dashFlag, ...failed("required").errors] };
  const input = { argv: ["- item"] };
  expect(isExcused(difference(input, before, failed("required")))).toBe(true);
  expect(isExcused(difference(input, before, failed("too-small")))).toBe(false);
});

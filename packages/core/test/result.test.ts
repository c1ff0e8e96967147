import { inspect } from "node:util";
import { parse } from "@arglet/core";
import { expect, test } from "vitest";

const defaults = { port: 1, v: false, tags: [], server: { host: "h" } };

test("a failed parse holds what could be read", () => {
  expect(parse(defaults, ["--port=x", "-v"])).toMatchObject({
    ok: false,
    config: { port: 1, v: true },
  });
});

test("origins has every field", () => {
  expect(parse(defaults, ["x", "--Port", "2", "-v"]).origins).toEqual({
    port: { kind: "argv", name: "--Port", index: 1 },
    v: { kind: "argv", name: "-v", index: 3 },
    tags: { kind: "default" },
    "server.host": { kind: "default" },
  });
});

test("steps tell each token's place, field, value and fate", () => {
  const { steps, issues } = parse(defaults, [
    "--tags",
    "a",
    "-vz9",
    "--tags=b",
    "--port=x",
    "--",
    "y",
  ]);
  expect(steps.map(({ token, ...step }) => step)).toEqual([
    { index: 0, end: 1, status: "applied", path: "tags", value: ["a"] },
    { index: 2, end: 2, status: "applied", path: "v", value: true },
    { index: 2, end: 2, status: "ignored", valueAt: 3 },
    { index: 3, end: 3, status: "applied", path: "tags", value: ["b"], valueAt: 7 },
    { index: 4, end: 4, status: "refused", path: "port", issue: issues[0], valueAt: 7 },
    { index: 5, end: 5, status: "applied" },
    { index: 6, end: 6, status: "ignored", valueAt: 0 },
  ]);
});

test.each([
  ["--a 1 --port 2 --b=c=d x", "--a 1 --b=c=d x"],
  ["-vO2 -I../a -x= -vy=1", "-O2 -I../a -x= -y=1"],
  ["a -- -v b", "a -- -v b"],
  ["a --", "a"],
  ["-v-port -v-", "-v-port -v-"],
])("the leftover of %s is %s", (line, expected) => {
  expect(parse(defaults, line.split(" ")).leftover).toEqual(expected.split(" "));
});

test("the result is printed whole", () => {
  const keys = ["ok", "config", "issues", "warnings", "origins", "leftover", "steps"];
  expect(inspect(parse(defaults, [])).match(/(?<=^ {2})\w+/gm)).toEqual(keys);
  expect(Object.keys(JSON.parse(JSON.stringify(parse(defaults, []))))).toEqual(keys);
});

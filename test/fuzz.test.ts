import { expect, test } from "vitest";
import { node, root } from "./exec";

// The last four write real files, and take far longer.
test.each([
  [3000, "lexer,split,lists,numbers,units,dates,paths,parse,loose,json-text,dot-paths"],
  [20_000, "mini"],
  [500, "formats,expansion,extends,nested-files"],
])("%d inputs of the fuzzer find nothing in %s", (runs, only) => {
  const args = ["fuzz/src/main.js", `--runs=${runs}`, `--only=${only}`];
  const { status, stdout, stderr } = node(args, { cwd: root });
  expect([status, stderr]).toEqual([0, ""]);
  const lines = only.split(",").map((name) => `${name}: ${runs} inputs, 0 faults`);
  expect(stdout.trim().split("\n").sort()).toEqual(lines.sort());
});

import { expect, test } from "vitest";
import { node, root } from "./exec";

test("a short run of the fuzzer finds nothing", () => {
  const { status, stdout, stderr } = node(["fuzz/src/main.js", "--runs=3000"], { cwd: root });
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toContain("parse: 3000 inputs, 0 faults");
});

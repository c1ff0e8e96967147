import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, node, root } from "../../../test/exec";

const FIELDS = [
  "1",
  '"x"',
  "[Number]",
  "count()",
  'option("a", { choices: ["a", "b"] })',
  "record(String)",
  "option(String, { required: true })",
  "option(1, { min: 0, validate: (n) => n < 9 })",
];

/** Groups of the given widths around the eight fields. */
function group([width, ...inner]) {
  const values = width ? Array.from({ length: width }, () => group(inner)) : FIELDS;
  return `{ ${values.map((value, index) => `k${index}: ${value}`).join(", ")} }`;
}

test("216 fields, four levels deep, type-check far below the compiler's limit", () => {
  const cwd = folder({
    "large.mts": `import arglet, { count, option, record } from "${join(root, "packages/core/dist/index.js")}";
      const config = arglet(${group([3, 3, 3])}, { requires: { "k0.k0.k0.k0": "k2.k2.k2.k7" } });
      export const mode: "a" | "b" = config.k2.k1.k0.k4;`,
  });
  const flags = "--strict --noEmit --skipLibCheck --module nodenext --extendedDiagnostics".split(
    " ",
  );
  const { status, stdout } = node(
    [join(root, "node_modules/typescript/bin/tsc"), ...flags, "large.mts"],
    { cwd },
  );
  expect(status, stdout).toBe(0);
  // The compiler gives up on an expression at five million.
  expect(Number(/Instantiations: +(\d+)/.exec(stdout)[1])).toBeLessThan(250_000);
});

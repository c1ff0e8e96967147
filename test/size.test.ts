import { expect, test } from "vitest";
import { BUNDLES, bundle } from "../bench/src/size.js";

test.each(BUNDLES)("$name bundles to at most $most bytes", ({ source, most }) => {
  expect(bundle(source).gzipped).toBeLessThanOrEqual(most);
});

test.each([
  [
    "default",
    ["no setting", '"a count"', "a record takes", "toJSON()", "no promise", "inexpressible"],
  ],
  ["arglet, option", ['"a count"', "a record takes", "a positional takes", "inexpressible"]],
])("a bundle of { %s } leaves out what it does not import", (names, marks) => {
  const [part, whole] = [`{ ${names} }`, "*"].map(
    (what) => bundle(`export ${what} from "@arglet/core"`).code,
  );
  expect(marks.filter((mark) => part.includes(mark) || !whole.includes(mark))).toEqual([]);
});

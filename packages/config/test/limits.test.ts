import { expect, test } from "vitest";
import { read } from "./read";

const nest = (depth, open, close) => `${open.repeat(depth)}1${close.repeat(depth)}`;
const DEEP = {
  "a.json": (depth) => nest(depth, '{"a":', "}"),
  "flow.yaml": (depth) => nest(depth, "{a: ", "}"),
  "block.yaml": (depth) => `a:\n${nest(depth - 1, "- ", "")}`,
  "inline.toml": (depth) => `a = ${nest(depth - 1, "[", "]")}`,
  "dotted.toml": (depth) => `${"a.".repeat(depth - 1)}a = 1`,
};

test.each(Object.entries(DEEP))("%s may nest 64 deep and no more", (name, make) => {
  expect(read(name, make(64)).issues).toEqual([]);
  for (const depth of [65, 100_000]) {
    expect(read(name, make(depth)).issues).toEqual([
      `${name}: it nests deeper than the limit of 64`,
    ]);
  }
});

test("aliases count towards the depth", () => {
  const lines = Array.from({ length: 70 }, (_, at) => `a${at + 1}: &a${at + 1} [*a${at}]`);
  expect(read("a.yaml", `a0: &a0 1\n${lines.join("\n")}`).issues).toEqual([
    expect.stringContaining("limit of 64"),
  ]);
});

test("an alias explosion is refused, and many plain aliases are not", () => {
  const lines = Array.from(
    { length: 20 },
    (_, at) => `a${at + 1}: &a${at + 1} [${`*a${at},`.repeat(10)}]`,
  );
  expect(read("a.yaml", `a0: &a0 x\n${lines.join("\n")}`).issues).toEqual([
    expect.stringContaining("aliases expand past the limit"),
  ]);
  expect(read("a.yaml", `x: &x 1\nids: [${"*x,".repeat(500)}]`).changed.ids).toHaveLength(500);
});

test("a file may have 16 MiB and no more", () => {
  const padded = (size) => Buffer.alloc(size, " ").fill('{"ratio":2}', 0, 11);
  expect(read("a.json", padded(2 ** 24)).changed).toEqual({ ratio: 2 });
  expect(read("a.json", padded(2 ** 24 + 1)).issues).toEqual([
    "a.json: it is larger than the limit of 16 MiB",
  ]);
});

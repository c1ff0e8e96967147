import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { file } from "@arglet/config";
import { parse } from "@arglet/core";
import { expect, test } from "vitest";
import { folder } from "../../../test/exec";

/** What the built packages make of a list of about 16 MB, under a heap of 512 MB. */
function loadInSmallHeap(item, declared) {
  const text = `{"all":[${`${item},`.repeat(16e6 / (item.length + 1))}]}`;
  const program = `
    import { file } from "@arglet/config";
    import { list, parse } from "@arglet/core";
    const { config, issues } = parse({ all: ${declared} }, [], { sources: [file(process.argv[1])] });
    console.log(issues[0]?.message ?? config.all.length);`;
  const flags = ["--max-old-space-size=512", "--input-type=module", "-e", program];
  return spawnSync(process.execPath, [...flags, join(folder({ "a.json": text }), "a.json")], {
    cwd: fileURLToPath(new URL("..", import.meta.url)),
    encoding: "utf8",
  }).stdout;
}

test("the largest list of plain values loads in a small heap", () =>
  expect(loadInSmallHeap("1", "[Number]")).toBe("8000000\n"));

test("a list of shapes that cannot fit is refused, and the limit is named", () =>
  expect(loadInSmallHeap('{"a":1}', "list({ a: 0 })")).toMatch(
    /^all in .* has 2000000 items, which need more than the heap limit of \d+ MiB/,
  ));

test("a long list of shapes that fits is loaded", () => {
  const path = join(folder({ "a.json": `{"all":[${'{"a":1},'.repeat(60_000)}]}` }), "a.json");
  expect(parse({ all: [{ a: 0 }] }, [], { sources: [file(path)] }).config.all).toHaveLength(60_000);
});

// It is not timed. Work for each pair of a key and an expansion would not finish at all.
test("many unknown keys beside many expansions are all reported", () => {
  const keys = Array.from({ length: 30_000 }, (_, at) => `"k${at}": 1`);
  const items = Array.from({ length: 30_000 }, (_, at) => `"\${A}${at}"`);
  const path = join(folder({ "a.json": `{"all":[${items}],${keys}}` }), "a.json");
  const options = { env: { A: "a" }, sources: [file(path, { expand: true })] };
  expect(parse({ all: [String] }, [], options).warnings).toHaveLength(30_000);
});

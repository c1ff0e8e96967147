import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, node, root } from "../../../test/exec";

const play = (args, options) =>
  node([join(root, "apps/playground/dist/main.js"), ...args], options);

test.each([[[]], [["--"]]])("flags give the merged config and nothing else (after %j)", (lead) => {
  const { status, stdout, stderr } = play([
    ...lead,
    "--input=lib",
    "--watch",
    "--ids=1,2",
    "--server.port=8080",
  ]);
  expect([status, stderr]).toEqual([0, ""]);
  expect(JSON.parse(stdout)).toEqual({
    input: "lib",
    output: "dist",
    watch: true,
    cache: true,
    tags: [],
    ids: [1, 2],
    server: { host: "localhost", port: 8080 },
  });
});

test("a mistake gives the message and hint on stderr, and exit 2", () => {
  const { status, stdout, stderr } = play(["--server.port=abc"]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain("--server.port expects a number");
  expect(stderr).toContain('got "abc"');
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("trace has an aligned row for each token, then the result", () => {
  const { stdout } = play(["trace", "--", "--input", "日本", "--what", "--ids=x", "--", "y"]);
  expect(stdout.split("\n").slice(0, 6)).toEqual([
    "ARGUMENT        TOKEN              PATH   STATUS   VALUE",
    `--input '日本'  option --input     input  applied  "日本"`,
    "--what          option --what             ignored  no field has this name",
    '--ids=x         option --ids       ids    refused  --ids expects numeric values (got "x")',
    "--              option-terminator         applied  ends the flags",
    "y               positional                ignored  no field takes an operand",
  ]);
  expect(stdout).toContain('"input": "日本"');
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

test("tokens shows the tokenizer alone", () => {
  expect(play(["tokens", "--", "-ab=1", "x"]).stdout).toBe(
    [
      "INDEX  KIND        NAME  VALUE",
      "0      option      -a",
      '0      option      -b    "1"',
      '1      positional        "x"',
      "",
    ].join("\n"),
  );
});

import { expect, test } from "vitest";
import { folder } from "../../../test/exec";
import { play } from "./play";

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
    mode: "development",
    verbose: 0,
    timeout: 30_000,
  });
});

test("a mistake gives the message and hint on stderr, and exit 2", () => {
  const { status, stdout, stderr } = play(["--server.port=1,5"]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain("--server.port expects a number");
  expect(stderr).toContain('^^^ got "1,5": use a point for decimals');
  expect(stderr).not.toMatch(/^\s+at /m);
});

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

test("an unknown flag is ignored, and stderr says so", () => {
  const { status, stdout, stderr } = play(["--colour", "red", "--watch"]);
  expect([status, JSON.parse(stdout).watch, stderr]).toEqual([
    0,
    true,
    "warning: ignored --colour red\n",
  ]);
});

test("a config file and variables are merged, and trace shows each origin", () => {
  const options = {
    cwd: folder({ "c.yaml": "input: a\noutput: a\nwatch: 1" }),
    env: { PLAYGROUND_OUTPUT: "b" },
  };
  const args = ["--config", "c.yaml", "--no-watch"];
  expect(JSON.parse(play(args, options).stdout)).toMatchObject({
    input: "a",
    output: "b",
    watch: false,
  });
  expect(play(["trace", "--", ...args], options).stdout.replace(/ +/g, " ")).toContain(
    'input "a" source c.yaml\noutput "b" env PLAYGROUND_OUTPUT\nwatch false argv --no-watch\ncache true default\n',
  );
});

test("flags read as in the one-liner, and commands get help and suggestions", () => {
  expect(JSON.parse(play(["--cache", "false"]).stdout).cache).toBe(false);
  expect(play(["--help"]).stdout).toMatch(/trace[\s\S]*--server.port/);
  expect(play(["trce"]).stderr).toContain("did you mean trace?");
  expect(play(["trace", "--watch"]).stderr).toContain("go after --");
});

test.each([
  ["false", false],
  ["no", false],
  ["off", false],
  ["0", false],
  ["yes", true],
])("--watch %s reads the same with and without print", (word, watch) => {
  const alone = play(["--watch", word]);
  expect([alone.stderr, JSON.parse(alone.stdout).watch]).toEqual(["", watch]);
  expect(play(["print", "--watch", word])).toEqual(alone);
});

test("print keeps its own help, and ignores an operand", () => {
  expect(play(["print", "--help"]).stdout).toContain("Usage: arglet-playground print");
  expect(play(["print", "trace"]).stderr).toBe("warning: ignored trace\n");
});

test("the sample has a short flag, a choice, a count, a date and a duration", () => {
  const args = ["-wvv", "-m", "production", "--since=2030-01-31", "--timeout=1m30s"];
  expect(JSON.parse(play(args).stdout)).toMatchObject({
    watch: true,
    verbose: 2,
    mode: "production",
    since: "2030-01-31T00:00:00.000Z",
    timeout: 90_000,
  });
  expect(play(["--mode=fast"]).stderr).toContain("must be one of development, production");
});

test("the bare program gives no hint to a pipe", () => {
  const { stdout, stderr } = play([]);
  expect([JSON.parse(stdout).input, stderr]).toEqual(["src", ""]);
});

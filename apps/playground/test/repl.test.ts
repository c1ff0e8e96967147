import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { folder } from "../../../test/exec";
import { linesOf, main, play } from "./play";

const answers = (input, options) => play(["repl"], { input, ...options }).stdout;

test.each([
  ["--server.port 0x50 -w", "watch        false → true\nserver.port  3000 → 80"],
  ["--config c.json", 'input   "src" → "lib"\nconfig  (unset) → "c.json"'],
  ["--input=src", "nothing changed"],
  ["-wx", "watch  false → true\nignored:  unknown flag -x"],
  ["-w --cahce", "watch  false → true\nignored:  unknown flag --cahce (did you mean --cache?)"],
  ["-w --server.port=x", 'refused:  --server.port expects a number (got "x")'],
])("repl prints only what %s changed", (line, expected) => {
  const cwd = folder({ "c.json": '{ "input": "lib" }' });
  expect(answers(line, { cwd })).toBe(`${expected}\n`);
});

test("a variable is no change of the line, and each line starts afresh", () => {
  const env = { PLAYGROUND_INPUT: "a", PLAYGROUND_OUTPUT: "b" };
  expect(answers("--input=x\n--input=y\n", { env })).toBe('input  "a" → "x"\ninput  "a" → "y"\n');
});

test("repl goes on after a line that it cannot split", () => {
  expect(play(["repl"], { input: "--input 'a b'\n'oops\n\n--ids=7\n" })).toEqual({
    status: 0,
    stdout: 'input  "src" → "a b"\nids  [] → [7]\n',
    stderr: "error: unclosed ' quote at position 0\n",
  });
});

test.each(["trace --ids=7", "trace -- --ids=7"])("%s gives the whole trace", (line) => {
  expect(answers(line)).toBe(play(["trace", "--", "--ids=7"]).stdout);
});

test("help lists the commands and the flags", () => {
  expect(linesOf(answers("help"))).toEqual(
    expect.arrayContaining([
      "exit Leave, as Ctrl+D does",
      "--ids list of numbers",
      "--timeout duration",
    ]),
  );
});

test("repl takes other defaults", () => {
  const cwd = folder({ "d.json": '{ "depth": 1 }' });
  const { stdout } = play(["repl", "--defaults=d.json"], { cwd, input: "--depth=2\nhelp\n" });
  expect(linesOf(stdout)).toEqual(expect.arrayContaining(["depth 1 → 2", "--depth number"]));
});

test("exit reads no further line", () => {
  expect(answers("-w\nexit\n-v\n")).toBe("watch  false → true\n");
});

test("exit does not wait for the input to end", async () => {
  const child = spawn(process.execPath, [main, "repl"]);
  onTestFinished(() => void child.kill());
  child.stdin.write("exit\n");
  expect(await once(child, "exit")).toEqual([0, null]);
});

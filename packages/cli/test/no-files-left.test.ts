import { join } from "node:path";
import { CliError } from "@arglet/cli";
import { de } from "@arglet/cli/locales";
import { option } from "@arglet/core";
import { expect, test, vi } from "vitest";
import { exec, folder, root } from "../../../test/exec";
import { lines, program, run } from "./run";

vi.mock("../src/printing/failure/thrown", () => Promise.reject(new Error("cannot be opened")));

const ADVICE =
  "  no details can be loaded: raise the limit on open files (ulimit -n), or install the program again";
const failing = (thrown, settings) =>
  program(
    { key: option("hush", { secret: true }) },
    { run: () => Promise.reject(thrown), ...settings },
  );

test.each([
  [new Error("no hush at https://ann:pw@db"), 1, lines("error: no *** at https://***@db", ADVICE)],
  ["text", 1, lines("error: text", ADVICE)],
  [new CliError("no", { exitCode: 4, hint: "not hush" }), 4, lines("error: no", "  not ***")],
  [new CliError("no", { exitCode: 4 }), 4, lines("error: no")],
  [new CliError("", { exitCode: 3 }), 3, ""],
])("without the code that prints, an error is still told: %#", async (thrown, code, stderr) => {
  expect(await run(failing(thrown), "")).toEqual({ code, stdout: "", stderr });
});

test("it is told in the program's language, and cannot steer the terminal", async () => {
  const { stderr } = await run(failing("a\x1b[2Jb", { messages: de }), "");
  expect(stderr).toMatch(/^Fehler: a.+b\n {2}Einzelheiten/);
  expect(stderr).not.toContain("\x1b");
});

test.each([
  ["tool.mjs", `import { command } from "@arglet/cli"; import { openSync } from "node:fs";`],
  ["tool.cjs", `const { command } = require("@arglet/cli"), { openSync } = require("node:fs");`],
])("%s runs out of file descriptors, says so and cleans up", (name, imports) => {
  const code = `${imports}
    command({
      name: "t",
      onError: ({ code }) => console.log(code),
      run(_, { defer }) { defer(() => console.log("closed")); for (;;) openSync("/dev/null"); },
    }).run();`;
  const cwd = folder({ [name]: code }, join(root, "examples/.scratch"));
  expect(exec("sh", ["-c", `ulimit -n 128; node ${name}`], { cwd })).toEqual({
    status: 1,
    stdout: lines("EMFILE", "closed"),
    stderr: lines("error: EMFILE: too many open files, open '/dev/null'", ADVICE),
  });
});

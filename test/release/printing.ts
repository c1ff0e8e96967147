// What prints is loaded on demand, so a good command line proves nothing about it.
import { expect } from "vitest";

/** The settings of a program that needs `file` from config. */
export const SETTINGS = `{
  name: "tool",
  config: { port: 1, host: "" },
  envPrefix: "TOOL",
  sources: [file("tool.yaml")],
  printConfig: true,
  run({ host, port }, { stdout }) {
    if (!port) throw new Error("no port", { cause: new Error("it is 0") });
    stdout.write(host + ":" + port + "\\n");
  },
}`;

export const FILES = { "tool.yaml": "host: here" };

/** One command line for each file that is loaded on demand: flags, variables, exit code, stdout, stderr. */
export const LINES = [
  [["--port=2"], {}, 0, "^here:2\n$", "^$"],
  [["--help"], {}, 0, "^Usage: tool \\[flags\\]\n[^]*--port <number>", "^$"],
  [["--prot=2"], {}, 2, "^$", "^error: unknown flag --prot\n[^]*did you mean --port"],
  [["--port=0"], {}, 1, "^$", "^error: no port\n  caused by: it is 0\n$"],
  [[], { TOOL_PROT: "2" }, 0, "^here:1\n$", "did you mean TOOL_PORT"],
  [["--print-config"], {}, 0, "here .*tool.yaml", "^$"],
  [["--completion", "fish"], {}, 0, "complete -c tool ", "^$"],
  [["--completion-query", "--", "zsh", "--po"], {}, 0, "--port", "^$"],
];

/** @param run Runs the program with some arguments and variables. */
export function checkPrinting(run) {
  for (const [argv, env, status, stdout, stderr] of LINES) {
    expect(run(argv, env), argv.join(" ")).toEqual({
      status,
      stdout: expect.stringMatching(stdout),
      stderr: expect.stringMatching(stderr),
    });
  }
}

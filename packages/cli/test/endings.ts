// How a program ends, as real processes show it. The release tests run the same table on Bun and Deno.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exec, isInstalled } from "../../../test/exec";

const HEAD = `import { cli, command } from "@arglet/cli";\n`;
const handler = (run) => `await command({ name: "t", run: ${run} }).run();`;
const PIPELINE = `const { Readable } = await import("node:stream");
  const { pipeline } = await import("node:stream/promises");`;
const PAUSE = "await new Promise((done) => setTimeout(done, 5))";
const LONG = `{ name: "t", describe: "word ".repeat(50_000), epilogue: "END" }`;
const SLOW = "{ sleep 1; cat; }";
const MIGRATION = (write) =>
  handler(`async (_, context) => {
    for (let n = 0; n < 40; n++) { ${write}("step\\n"); ${PAUSE}; }
    process.exitCode = 7;
  }`);

/** Each ends the same into a pipe, a file and a terminal: title, program, exit code, all that it prints. */
const ANYWHERE = [
  ["a code set before run", `process.exitCode = 4; ${handler("() => {}")}`, 4, /^$/],
  [
    "a code set before a throw",
    handler(`() => { process.exitCode = 4; throw new Error("no"); }`),
    4,
    /^error: no\n$/,
  ],
  [
    "a good run after a failed one",
    `const app = command({ name: "t", formatFailure: () => "" }); await app.run(["-x"]); await app.run([]);`,
    0,
    /^$/,
  ],
  [
    "a pipeline into stdout",
    PIPELINE + handler(`() => pipeline(Readable.from(["a\\n", "b\\n"]), process.stdout)`),
    0,
    /^a\nb\n$/,
  ],
  ["stdout ended", handler(`() => { process.stdout.end("x"); }`), 0, /^x$/],
  ["stderr ended", handler(`(_, { stderr }) => { stderr.end("x"); }`), 0, /^x$/],
  ["a bug", handler("() => ({}).a.b"), 1, /^error: TypeError: .*\n +at .*tool\.mjs:2:/],
  [
    "a syntax error in a loaded module",
    `await command({ name: "t", load: () => import("./" + "broken.mjs") }).run();`,
    1,
    /^error: [\s\S]*broken\.mjs/,
  ],
  [
    "an EPIPE from elsewhere",
    handler(`() => { throw Object.assign(new Error("write EPIPE"), { code: "EPIPE" }); }`),
    1,
    /^error: write EPIPE\n$/,
  ],
  ["help", `await cli({ port: 1 }, ["-h"]);`, 0, /^Usage: tool \[flags\]\n[\s\S]*fish\n$/],
  ["a mistake", `await cli({ port: 1 }, ["-x"]);`, 2, /^error: unknown flag -x\n[\s\S]*usage.\n$/],
];

/** Title, program, what reads its output, exit code, what the reader prints. Nothing is on stderr. */
const INTO_READER = [
  [
    "an endless pipeline",
    PIPELINE +
      handler(
        `() => pipeline(async function* () { for (;;) { yield "y\\n"; ${PAUSE}; } }, process.stdout)`,
      ),
    "head -1",
    0,
    /^y\n$/,
  ],
  ["work that logs", MIGRATION("console.log"), "head -1", 7, /^step\n$/],
  ["work that writes", MIGRATION("process.stdout.write"), "head -1", 7, /^step\n$/],
  ["work that writes to its context", MIGRATION("context.stdout.write"), "head -1", 7, /^step\n$/],
  [
    "work that writes to a stream it took earlier",
    `const out = process.stdout; ${MIGRATION("out.write")}`,
    "head -1",
    7,
    /^step\n$/,
  ],
  ["long help from cli", `await cli({}, ["-h"], ${LONG});`, SLOW, 0, /END\n$/],
  ["long help from run", `process.exit(await command(${LONG}).run(["-h"]));`, SLOW, 0, /END\n$/],
  ["long help", `await cli({}, ["-h"], ${LONG});`, "head -c4", 0, /^word$/],
  ["a long log", handler(`() => console.log("x".repeat(300_000) + "END")`), SLOW, 0, /END\n$/],
  [
    "a long last write",
    handler(`() => { process.stdout.end("x".repeat(300_000) + "END"); }`),
    SLOW,
    0,
    /END$/,
  ],
];

const STUCK = [
  ["a promise that never settles", handler("() => new Promise(() => {})")],
  [
    "a question that nobody answers",
    `const { createInterface } = await import("node:readline/promises");
    ${handler(`() => createInterface({ input: process.stdin }).question("")`)}`,
  ],
  [
    "a stuck handler after a good run",
    `${handler("() => {}")} ${handler("() => new Promise(() => {})")}`,
  ],
];

/**
 * @param start The shell words that run a script.
 * @param project Gives a folder in which `@arglet/cli` can be imported.
 */
export function testEndings(start, project) {
  const shell = (program, line) => {
    const cwd = join(project(), "ending");
    mkdirSync(cwd, { recursive: true });
    writeFileSync(join(cwd, "tool.mjs"), HEAD + program);
    writeFileSync(join(cwd, "broken.mjs"), "export default () => { let = ; };\n");
    const env = { NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", HOME: cwd };
    return { cwd, ...exec("bash", ["--norc", "-o", "pipefail", "-c", line], { cwd, env }) };
  };
  const tool = (seconds = 20) => `timeout --foreground ${seconds} ${start} tool.mjs`;

  test.each(ANYWHERE)("%s, into a pipe", (_title, program, status, printed) => {
    const ended = shell(program, `${tool()} 2>&1 | cat`);
    expect([ended.status, ended.stdout]).toEqual([status, expect.stringMatching(printed)]);
  });

  test.each(ANYWHERE)("%s, into a file", (_title, program, status, printed) => {
    const ended = shell(program, `${tool()} >out 2>&1`);
    const text = readFileSync(join(ended.cwd, "out"), "utf8");
    expect([ended.status, text]).toEqual([status, expect.stringMatching(printed)]);
  });

  const hasScript = process.platform === "linux" && isInstalled("script");
  test.runIf(hasScript).each(ANYWHERE)("%s, on a terminal", (_title, program, status, printed) => {
    const ended = shell(program, `script -qec '${tool()}' /dev/null </dev/null`);
    const text = ended.stdout.replaceAll("\r", "");
    expect([ended.status, text]).toEqual([status, expect.stringMatching(printed)]);
  });

  test.each(INTO_READER)("%s, read by another", (_title, program, reader, status, printed) => {
    const ended = shell(program, `${tool()} | ${reader}`);
    expect([ended.status, ended.stdout.slice(-50), ended.stderr]).toEqual([
      status,
      expect.stringMatching(printed),
      "",
    ]);
  });

  // Bun may wait for ever, as it does without Arglet.
  test.each(STUCK)("%s is no success", (_title, program) => {
    const { status, stdout } = shell(`${program} console.log("went on");`, `${tool(3)} </dev/null`);
    expect([status === 0, stdout]).toEqual([false, ""]);
  });
}

// How a program ends, as real processes show it. The release tests run the same table on Bun and Deno.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { exec, isInstalled } from "../../../test/exec";

const HEAD = `import { CliError, cli, command } from "@arglet/cli"; import { setTimeout as sleep } from "node:timers/promises";\n`;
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

/** A handler that defers two pieces of work, the later of them slow, and then does `rest`. */
const deferring = (rest) =>
  handler(`async (_, context) => {
    context.defer(() => console.error("a"));
    context.defer(async () => { ${PAUSE}; console.error("b"); });
    ${rest}
  }`);
const READY = `console.log("ready");`;
const BLOCK = (ms) => `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${ms});`;
const WENT_ON = `console.error("went on");`;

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
  ["deferred work", deferring(""), 0, /^b\na\n$/],
  [
    "a CliError",
    deferring(`throw new CliError("no", { exitCode: 4, hint: "try" });`),
    4,
    /^error: no\n {2}try\nb\na\n$/,
  ],
  [
    "work that is deferred late, and fails",
    handler(`(_, { defer }) => { setTimeout(() => defer(() => { throw "late"; }), 50); }`),
    1,
    /^error: late\n$/,
  ],
  [
    "process.exit in a handler",
    handler(
      `(_, { defer }) => { defer(() => console.error("a")); defer(() => { throw 1; }); process.exit(5); }`,
    ),
    5,
    /^a\n$/,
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
  [
    "a loop that heeds the signal",
    handler(`async (_, { signal, stdout, defer }) => {
      defer(() => { process.exitCode = 7; });
      for (;;) { stdout.write("y\\n"); await sleep(5, 0, { signal }); }
    }`),
    "head -1",
    7,
    /^y\n$/,
  ],
  [
    "work that has deferred something",
    MIGRATION("context.defer(() => {}); context.stdout.write"),
    "head -1",
    7,
    /^step\n$/,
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

/** Title, program, and its stderr. Each `ready` that it prints is answered with the signal. */
const SIGNALLED = [
  [
    "a handler that heeds it",
    deferring(`const { signal } = context; ${READY} await sleep(60_000, 0, { signal });`) + WENT_ON,
    "b\na\nwent on\n",
  ],
  [
    "a handler that takes its time",
    deferring(`const { signal } = context; ${READY}
      while (!signal.aborted) ${PAUSE};
      await sleep(50); throw new Error("half done");`),
    "error: half done\nb\na\n",
  ],
  ["a handler that only defers", deferring(`${READY} await sleep(60_000);`) + WENT_ON, "b\na\n"],
  [
    "a handler that spreads its context",
    deferring(`({ ...context }); ${READY} await sleep(60_000);`),
    "b\na\n",
  ],
  [
    "deferred work that has begun",
    deferring(`context.defer(async () => { ${READY} await sleep(1000); throw "c"; });`),
    "error: c\nb\na\n",
  ],
  [
    "synchronous work",
    handler(`(_, { defer }) => { defer(() => console.error("a")); ${READY} ${BLOCK(1000)} }`),
    "a\n",
  ],
  [
    "slow deferred work, twice",
    deferring(
      `context.defer(() => { ${READY} return sleep(60_000); }); ${READY} await sleep(60_000);`,
    ),
    "",
  ],
  [
    "blocked deferred work, twice",
    deferring(`context.defer(() => { ${READY} ${BLOCK(60_000)} }); ${READY} await sleep(60_000);`),
    "",
  ],
  [
    "a program with a listener of its own, twice",
    `process.on("SIGINT", () => {}).on("SIGTERM", () => {});
    ${deferring(`context.defer(() => { ${READY} return sleep(60_000); }); ${READY} await sleep(60_000);`)}`,
    "",
  ],
  [
    "a handler that asks for nothing",
    handler(`(_, context) => { ({ ...context }); ${READY} ${BLOCK(60_000)} }`),
    "",
  ],
  ["a program whose run is over", `${deferring("")} ${READY} await sleep(60_000);`, "b\na\n"],
];

/**
 * @param start The shell words that run a script.
 * @param project Gives a folder in which `@arglet/cli` can be imported.
 * @param limits What the run-time keeps from a program, as the manual says: `hidesClosedPipe` from
 * `console.log`, `hidesStall` while it listens for a signal, and `hidesCrash` from `exit` listeners.
 */
export function testEndings(start, project, limits = {}) {
  const place = (program) => {
    const cwd = join(project(), "ending");
    mkdirSync(cwd, { recursive: true });
    writeFileSync(join(cwd, "tool.mjs"), HEAD + program);
    writeFileSync(join(cwd, "broken.mjs"), "export default () => { let = ; };\n");
    const env = { NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", HOME: cwd };
    return { cwd, env };
  };
  const shell = (program, line) => {
    const { cwd, env } = place(program);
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

  for (const [signal, code] of Object.entries({ SIGINT: 130, SIGTERM: 143 })) {
    test.each(SIGNALLED)(`${signal} to %s`, async (_title, program, expected) => {
      const { cwd, env } = place(program);
      const [file, ...args] = start.split(" ");
      const child = spawn(file, [...args, "tool.mjs"], {
        cwd,
        env: { ...env, PATH: process.env.PATH },
      });
      onTestFinished(() => void child.kill("SIGKILL"));
      let stderr = "";
      child.stderr.on("data", (text) => {
        stderr += text;
      });
      child.stdout.on("data", () => child.kill(signal));
      // A shell reports death by the signal as the same code.
      const [status, killedBy] = await once(child, "close");
      expect([killedBy === signal ? code : status, stderr]).toEqual([code, expected]);
    });
  }

  test("stdin is the process's", () => {
    const echo = "for await (const chunk of stdin) stdout.write(chunk);";
    const program = handler(`async (_, { stdin, stdout }) => { ${echo} }`);
    expect(shell(program, `echo hi | ${tool()}`)).toMatchObject({ status: 0, stdout: "hi\n" });
  });

  test.skipIf(limits.hidesClosedPipe)("a loop that logs learns that its reader has left", () => {
    const loop = `while (!signal.aborted) { console.log("y"); ${PAUSE}; }`;
    const ended = shell(handler(`async (_, { signal }) => { ${loop} }`), `${tool()} | head -1`);
    expect(ended).toMatchObject({ status: 0, stdout: "y\n", stderr: "" });
  });

  test.skipIf(limits.hidesCrash)("deferred work begins after an uncaught exception", () => {
    const stray = `setTimeout(() => { throw new Error("stray"); }); await sleep(60_000);`;
    const { status, stderr } = shell(deferring(stray), tool());
    expect([status, stderr.match(/^[ab]$/gm), stderr]).toEqual([
      1,
      ["a"],
      expect.stringContaining("stray"),
    ]);
  });

  test.skipIf(limits.hidesStall).each([
    ["handler", "await new Promise(() => {});"],
    ["deferred function", "context.defer(() => new Promise(() => {}));"],
  ])("deferred work runs after a %s that never settles", (_title, rest) => {
    const { status, stderr } = shell(
      deferring(rest) + WENT_ON,
      `timeout -s KILL 5 ${start} tool.mjs`,
    );
    expect([status === 0, stderr.match(/^(a|b|went on)$/gm)]).toEqual([false, ["b", "a"]]);
  });

  // Bun may wait for ever, as it does without Arglet.
  test.each(STUCK)("%s is no success", (_title, program) => {
    const { status, stdout } = shell(`${program} console.log("went on");`, `${tool(3)} </dev/null`);
    expect([status === 0, stdout]).toEqual([false, ""]);
  });
}

// How a program ends, as real processes show it. The release tests run the same table on Bun and Deno.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { exec, isInstalled } from "../../../test/exec";
import { interrupt, typeAt } from "./interrupt";

const HEAD = `import { CliError, cli, command } from "@arglet/cli"; import { setImmediate as turn, setTimeout as sleep } from "node:timers/promises";\n`;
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

/** Holds back a `ready` until a second signal no longer counts as a copy of the first. */
const LATER = "await sleep(600); for (let n = 0; n < 5; n++) await turn();";
const OWN_LISTENER = `process.on("SIGINT", () => {}).on("SIGTERM", () => {});`;
const HEEDING = `const { signal } = context; ${READY} await sleep(60_000, 0, { signal });`;
/** Sends itself the signal again, as a launcher would. `SENT` is the one that the test sends. */
const AGAIN = "process.kill(process.pid, SENT);";

/**
 * Title, program, its stderr, and its exit status if it does not die by the signal: `code` stands for
 * 130 or 143. Each `ready` that it prints is answered with the signal.
 */
const SIGNALLED = [
  ["a handler that heeds it", deferring(HEEDING) + WENT_ON, "b\na\nwent on\n"],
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
      `context.defer(async () => { ${LATER} ${READY} return sleep(60_000); }); ${READY} await sleep(60_000);`,
    ),
    "",
  ],
  [
    "blocked deferred work, twice",
    deferring(
      `context.defer(async () => { ${LATER} ${READY} ${BLOCK(60_000)} }); ${READY} await sleep(60_000);`,
    ),
    "",
  ],
  [
    "a program with a listener of its own, twice",
    `${OWN_LISTENER}
    ${deferring(`context.defer(async () => { ${LATER} ${READY} return sleep(60_000); }); ${READY} await sleep(60_000);`)}`,
    "",
    "code",
  ],
  ["a program with a listener of its own", OWN_LISTENER + deferring(HEEDING), "b\na\n", "code"],
  ["a program that then sets a code", `${deferring(HEEDING)} process.exitCode = 7;`, "b\na\n", 7],
  ["a program that then exits with 0", `${deferring(HEEDING)} process.exit(0);`, "b\na\n", 0],
  [
    "a program with exit hooks",
    `process.on("exit", () => console.error("early"));
    const code = ${deferring(HEEDING)}
    process.once("exit", (given) => console.error(given === code)); process.exit(code);`,
    "b\na\nearly\ntrue\n",
  ],
  [
    "a program whose exit hook sets a code",
    `${deferring(HEEDING)} process.on("exit", () => { console.error("hook"); process.exitCode = 7; });`,
    "b\na\nhook\n",
    7,
  ],
  ["a program that then has a good run", deferring(HEEDING) + handler("() => {}"), "b\na\n", 0],
  [
    "deferred work, with a copy",
    deferring(`context.defer(() => { ${AGAIN} return sleep(50); }); ${READY} await sleep(60_000);`),
    "b\na\n",
  ],
  [
    "blocked deferred work, with a copy",
    deferring(`context.defer(() => { ${AGAIN} ${BLOCK(700)} }); ${READY} await sleep(60_000);`),
    "b\na\n",
  ],
  [
    "blocked deferred work and a listener of its own, with a copy",
    OWN_LISTENER +
      deferring(`context.defer(() => { ${AGAIN} ${BLOCK(700)} }); ${READY} await sleep(60_000);`),
    "b\na\n",
    "code",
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
 * `console.log`, `hidesStall` while it listens for a signal, `hidesCrash` from `exit` listeners, and
 * `hidesCtrlC` from a question.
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
    test.each(SIGNALLED)(`${signal} to %s`, async (_title, program, expected, exit = null) => {
      const { cwd, env } = place(`const SENT = "${signal}"; ${program}`);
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
      const [status, killedBy] = await once(child, "close");
      expect([status, killedBy, stderr]).toEqual([
        exit === "code" ? code : exit,
        exit === null ? signal : null,
        expected,
      ]);
    });
  }

  test.each([
    ["only defers", `${READY} await sleep(60_000);`],
    ["heeds the signal", HEEDING],
  ])("Ctrl-C stops a loop in bash, around a handler that %s", async (_title, rest) => {
    // The second round asks for help, so that it would not wait for a Ctrl-C that never comes.
    const loop = `for f in "" --help; do ${start} tool.mjs $f; echo "after $f"; done`;
    const ended = await interrupt(["bash", "--norc", "-c", loop], place(deferring(rest)));
    expect(ended).toEqual({ signal: "SIGINT", stdout: "ready\n", stderr: "b\na\n" });
  });

  test.runIf(hasScript && !limits.hidesCtrlC).each([
    ["Ctrl-C", "\x03", 130, /^b\na\n$/],
    ["Ctrl-D", "\x04", 1, /^error: .*Ctrl\+D\nb\na\n$/],
  ])("%s at a question", async (_title, key, status, printed) => {
    const { cwd, env } = place(`const { createInterface } = await import("node:readline/promises");
      ${deferring(`await createInterface(process.stdin, process.stdout).question("ready");`)}`);
    const ended = await typeAt(`${start} tool.mjs 2>errors`, key, { cwd, env });
    const text = readFileSync(join(cwd, "errors"), "utf8");
    expect([ended.status, text]).toEqual([status, expect.stringMatching(printed)]);
  });

  test.runIf(hasScript)(
    "a raw terminal is restored before the signal ends the program",
    async () => {
      const raw = `process.stdin.setRawMode(true); process.kill(process.pid, "SIGTERM");`;
      const program = deferring(`${raw} await sleep(60_000);`);
      const { stdout } = await typeAt(
        `${start} tool.mjs; echo "code $?"; stty -a`,
        "",
        place(program),
      );
      expect(stdout).toMatch(/code 143[\s\S]*\sicanon/);
    },
  );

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

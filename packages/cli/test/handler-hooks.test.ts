import { once } from "node:events";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { CliError, command } from "@arglet/cli";
import { option } from "@arglet/core";
import { describe, expect, test, vi } from "vitest";
import { lines, program, run } from "./run";

const throwing = (thrown) => () => {
  throw thrown;
};

describe("setup", () => {
  const tree = (log) => {
    const app = command({
      name: "t",
      config: { store: "a" },
      async setup({ store }, { defer, command }) {
        log.push(`root for ${command}`);
        defer(() => log.push("root closed"));
        return { db: store };
      },
    });
    app.command("other", { setup: () => void log.push("other"), run() {} });
    app
      .command("user", { alias: "u", setup: (_, { db }) => ({ table: `${db}.users` }) })
      .command("add", {
        default: true,
        load:
          async () =>
          (_, { table }) =>
            log.push(table),
      });
    return app;
  };

  test.each(["user add --store b", "u --store b"])("runs parents first: %s", async (line) => {
    const log = [];
    expect(await run(tree(log), line)).toEqual({ code: 0, stdout: "", stderr: "" });
    expect(log).toEqual(["root for user,add", "b.users", "root closed"]);
  });

  test.each(["user -h", "user --nope", "--completion bash", "--completion-query bash u", "nope"])(
    "does not run for %s",
    async (line) => {
      const log = [];
      await run(tree(log), line);
      expect(log).toEqual([]);
    },
  );

  test.each([
    [{ signal: 1 }, 'returns "signal", which the context has already'],
    [{ db: 1 }, 'returns "db", which the context has already'],
    [JSON.parse('{"__proto__":1}'), 'returns "__proto__", which the context has already'],
    [new Map(), "must return a plain object"],
    [7, "must return a plain object"],
  ])("may not return %o", async (shared, problem) => {
    const [handler, close] = [vi.fn(), vi.fn()];
    const app = program({}, { setup: (_, { defer }) => defer(close) ?? { db: 0 } });
    app.command("a", { setup: () => shared, run: handler });
    const { code, stderr } = await run(app, "a");
    expect([code, handler.mock.calls.length, close.mock.calls.length]).toEqual([1, 0, 1]);
    expect(stderr).toMatch(new RegExp(`^error: .*serve a.*setup ${problem}`));
  });
});

describe("defer", () => {
  test.each([
    ["success", () => {}, 0, ["error: b", "error: a"], 1],
    ["a throw", throwing(new Error("first")), 1, ["error: first", "error: b", "error: a"], 1],
    [
      "a CliError",
      throwing(new CliError("first", { exitCode: 4 })),
      4,
      ["error: first", "error: b", "error: a"],
      4,
    ],
  ])(
    "runs last to first after %s, and no failure hides another",
    async (_, end, alone, all, code) => {
      for (const place of ["setup", "run"]) {
        const log = [];
        const deferring = (...works) =>
          program({}, { run() {}, [place]: (_, { defer }) => end(works.forEach(defer)) });
        const slow = async () => log.push(await sleep(2, "slow"));
        const last = () => log.push("last");
        expect((await run(deferring(last, slow), "")).code).toBe(alone);
        const failing = deferring(throwing("a"), last, () => Promise.reject("b"), slow);
        expect(await run(failing, "")).toMatchObject({ code, stderr: lines(...all) });
        expect(log).toEqual(["slow", "last", "slow", "last"]);
      }
    },
  );

  test("takes work from deferred work, and runs what comes too late at once", async () => {
    const log = [];
    let later = (_work) => {};
    const handler = (_, { defer }) => {
      later = defer;
      defer(() => log.push("outer"));
      defer(() => defer(() => log.push("inner")));
    };
    await run(program({}, { run: handler }), "");
    later(() => log.push("late"));
    expect(log).toEqual(["inner", "outer", "late"]);
  });

  test("runs even if the error cannot be printed", async () => {
    const close = vi.fn();
    const stream = { write: throwing(new Error("full")) };
    const app = program({}, { run: (_, { defer }) => Promise.reject(defer(close)) });
    await expect(app.run([], { stdout: stream, stderr: stream })).rejects.toThrow("full");
    expect(close).toHaveBeenCalledOnce();
  });

  test("refuses what is no function", async () => {
    const app = program({}, { run: (_, { defer }) => defer(Promise.resolve()) });
    expect((await run(app, "")).stderr).toMatch(/^error: TypeError: defer takes a function\n +at /);
  });
});

describe("CliError", () => {
  const config = { key: option("hush", { secret: true }) };
  test.each([
    [new CliError("no"), 1, "error: no\n"],
    [new CliError("no hush", { exitCode: 4, hint: "a\nhush" }), 4, "error: no ***\n  a\n  ***\n"],
    [Object.assign(new CliError("no"), { cause: new Error("deep") }), 1, "error: no\n"],
    [new CliError("", { exitCode: 3 }), 3, ""],
    [new CliError("no", { exitCode: 256 }), 1, "error: no\n"],
    [new CliError("no", { exitCode: Number.NaN }), 1, "error: no\n"],
    [Object.assign(new Error("a child's"), { exitCode: 9 }), 1, "error: a child's\n"],
  ])("case %#: %s", async (error, code, stderr) => {
    expect(await run(program(config, { run: throwing(error) }), "")).toMatchObject({
      code,
      stderr,
    });
  });
});

describe("onError", () => {
  test("sees the error from the nearest command up, before deferred work", async () => {
    const log = [];
    const note =
      (who) =>
      async (error, { db }) =>
        log.push(`${who} ${error} ${db}`);
    const setup = (_, { defer }) => defer(() => log.push("closed")) ?? { db: "open" };
    const app = program({}, { setup, onError: note("root") });
    app.command("a", { onError: note("a"), run: throwing("x") });
    app.command("b", { setup: throwing("y") }).command("c", { onError: note("c"), run() {} });
    expect(await run(app, "a")).toMatchObject({ code: 1, stderr: "error: x\n" });
    await run(app, "b c");
    expect(log).toEqual(["a x open", "root x open", "closed", "root y open", "closed"]);
  });

  test.each([
    ["a CliError in its place", new CliError("kind", { exitCode: 5 }), 5, "error: kind\n"],
    ["the same again", "first", 1, "error: first\n"],
    ["a failure of its own", "second", 1, "error: first\nerror: second\n"],
  ])("may throw %s", async (_, thrown, code, stderr) => {
    const app = program({}, { onError: throwing(thrown), run: throwing("first") });
    expect(await run(app, "")).toMatchObject({ code, stderr });
  });
});

describe("Ctrl-C at a prompt", () => {
  const named = (name, message) => Object.assign(new Error(message), { name });
  const ctrlC = named("AbortError", "Aborted with Ctrl+C");
  const inquirer = (cause) =>
    named("ExitPromptError", `User force closed the prompt with ${cause}`);

  test.each([
    [ctrlC, 130, ""],
    [new Error("cannot ask", { cause: ctrlC }), 130, ""],
    [inquirer("SIGINT"), 130, ""],
    [inquirer("EOF"), 1, "error: User force closed the prompt with EOF\n"],
    [named("AbortError", "Aborted with Ctrl+D"), 1, "error: Aborted with Ctrl+D\n"],
    [new Error("Aborted with Ctrl+C"), 1, "error: Aborted with Ctrl+C\n"],
  ])("is told from other errors: %s", async (error, code, stderr) => {
    expect(await run(program({}, { run: throwing(error) }), "")).toMatchObject({ code, stderr });
  });

  test.each([
    [new CliError("cancelled", { exitCode: 3 }), 3, "error: cancelled\n"],
    ["its own failure", 130, "error: its own failure\n"],
  ])("is seen by onError, which throws %s", async (thrown, code, stderr) => {
    const app = program({}, { run: throwing(ctrlC), onError: throwing(thrown) });
    expect(await run(app, "")).toMatchObject({ code, stderr });
  });
});

describe("with io", () => {
  /** Aborts once the handler has begun. */
  const interrupted = (settings) => {
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 5);
    return run(program({}, settings), "", { signal: controller.signal });
  };
  const afterAbort =
    (make) =>
    async (_, { signal }) => {
      if (!signal.aborted) await once(signal, "abort");
      throw make(signal.reason);
    };

  test("stdin is the one given, or empty", async () => {
    const app = program(
      {},
      { run: async (_, { stdin, stdout }) => stdout.write(await text(stdin)) },
    );
    expect((await run(app, "", { stdin: Readable.from(["a", "b"]) })).stdout).toBe("ab");
    expect(await run(app, "")).toEqual({ code: 0, stdout: "", stderr: "" });
  });

  test("the process is left alone", async () => {
    const counts = () =>
      ["SIGINT", "SIGTERM", "exit", "beforeExit"].map((name) => process.listenerCount(name));
    const before = counts();
    let during = [];
    const handler = (_, { signal, defer }) => {
      defer(throwing(signal.aborted));
      during = counts();
    };
    expect((await run(program({}, { run: handler }), "")).code).toBe(1);
    expect([during, process.exitCode]).toEqual([before, undefined]);
  });

  test.each([
    ["Node's wrapper", (_, { signal }) => sleep(9999, 0, { signal })],
    ["the reason", afterAbort((reason) => reason)],
    ["the author's wrapper", afterAbort((cause) => new Error("cannot sync", { cause }))],
    ["a library's own", afterAbort(() => new DOMException("stopped", "AbortError"))],
  ])("an abort is no failure: %s", async (_, handler) => {
    const onError = vi.fn();
    expect(await interrupted({ run: handler, onError })).toMatchObject({ code: 130, stderr: "" });
    expect(onError).not.toHaveBeenCalled();
  });

  test("any other error after a signal is printed, and so is another signal's abort", async () => {
    const late = await interrupted({ run: afterAbort(() => new Error("disk full")) });
    expect(late).toMatchObject({ code: 130, stderr: "error: disk full\n" });
    const other = (_, { signal }) => signal.aborted || AbortSignal.abort().throwIfAborted();
    expect(await run(program({}, { run: other }), "")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("aborted"),
    });
  });

  test("a signal during setup keeps the handler from starting", async () => {
    const handler = vi.fn();
    const setup = async (_, { signal }) => void (await once(signal, "abort"));
    expect((await interrupted({ setup, run: handler })).code).toBe(130);
    expect(handler).not.toHaveBeenCalled();
  });

  test("a handler that has not read the signal is not waited for", async () => {
    const close = vi.fn();
    const { code } = await interrupted({ run: (_, { defer }) => new Promise(() => defer(close)) });
    expect([code, close.mock.calls.length]).toEqual([130, 1]);
  });
});

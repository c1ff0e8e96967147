import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { exec, folder, isInstalled, node, root } from "../../test/exec";
import { app } from "../src/todo/app";
import { backup } from "../src/todo/backup";

/** Runs a program in this process, and gives its exit code and what it printed. */
async function run(program, argv, io = {}) {
  const printed = { stdout: "", stderr: "" };
  const stream = (name) => ({ write: (text) => (printed[name] += text) });
  const code = await program.run(argv, {
    stdout: stream("stdout"),
    stderr: stream("stderr"),
    ...io,
  });
  return { code, ...printed };
}

const MILK = '{"kind":"added","title":"milk"}\n';

describe("through io", () => {
  /** `todo` with a store of its own. The variable is given to the run, not set in the process. */
  function fresh(store = join(folder({ store: MILK }), "store")) {
    return (argv, io) => run(app, argv, { env: { TODO_STORE: store }, ...io });
  }

  test("tasks are added, finished and listed", async () => {
    const todo = fresh();
    await todo(["add", "-"], { stdin: Readable.from(["eggs\ntea\n"]) });
    await todo(["done", "2"]);
    expect((await todo([])).stdout).toBe("1 [ ] milk\n3 [ ] tea\n");
    expect((await todo(["export"])).stdout).toBe("- [ ] milk\n- [x] eggs\n- [ ] tea\n");
  });

  test("a task that is not there has its own exit code", async () => {
    expect(await fresh()(["done", "7"])).toEqual({
      code: 4,
      stdout: "",
      stderr: "error: no open task 7\n  see todo list\n",
    });
  });

  test("help opens no store, and a store that cannot be opened is explained", async () => {
    const store = join(folder(), "missing/store");
    expect((await fresh(store)(["list", "--help"])).code).toBe(0);
    expect((await fresh(store)(["list"])).stderr).toBe(
      `error: cannot open ${store}\n  does its folder exist?\n`,
    );
  });

  test("watch stops when the signal aborts", async () => {
    const ctrlC = new AbortController();
    const stdout = { write: () => ctrlC.abort() };
    expect(await fresh()(["watch"], { stdout, signal: ctrlC.signal })).toMatchObject({
      code: 130,
      stderr: "1 left to do\n",
    });
  });

  test("backup works alone, and mounted", async () => {
    const dir = folder({ a: MILK });
    await run(backup, ["save", "b", "--store", join(dir, "a"), "--dir", dir]);
    await fresh()(["backup", "save", "c", "--dir", dir]);
    expect((await run(backup, ["list", "--dir", dir])).stdout).toBe("a\nb\nc\n");
    expect(readFileSync(join(dir, "c"), "utf8")).toBe(MILK);
  });
});

describe("as a process", () => {
  const main = join(root, "examples/dist/todo/main.js");
  const yaml = readFileSync(join(root, "examples/src/todo/todo.yaml"), "utf8");
  const project = () => folder({ "todo.yaml": yaml, "tasks.jsonl": MILK });

  /** Resolves once it has printed, since a signal that came sooner would find nothing to stop. */
  async function watching(cwd) {
    const child = spawn(process.execPath, [main, "watch"], { cwd, env: {} });
    onTestFinished(() => void child.kill("SIGKILL"));
    const ended = Promise.all([once(child, "exit"), text(child.stderr)]);
    await Promise.race([once(child.stdout, "data"), ended]);
    return { child, ended: ended.then(([[code, signal], stderr]) => ({ code, signal, stderr })) };
  }

  test("each command takes its section of the file, and a flag beats that", () => {
    const cwd = project();
    const todo = (...args) => node([main, ...args], { cwd }).stdout;
    todo("done", "1");
    expect(todo("list")).toBe("1 [x] milk\n");
    expect(todo("export")).toBe('1,"milk",true\n');
    expect(todo("export", "--format", "markdown")).toBe("- [x] milk\n");
    todo("backup", "save", "monday");
    expect(readdirSync(join(cwd, "copies"))).toEqual(["monday"]);
  });

  test.each(["SIGINT", "SIGTERM"])("watch cleans up after %s, and dies by it", async (signal) => {
    const { child, ended } = await watching(project());
    child.kill(signal);
    expect(await ended).toEqual({ code: null, signal, stderr: "1 left to do\n" });
  });

  test("watch ends at the first change after its reader has left", async () => {
    const cwd = project();
    const { child, ended } = await watching(cwd);
    await once(child.stdout.destroy(), "close");
    node([main, "add", "eggs"], { cwd });
    expect(await ended).toEqual({ code: 0, signal: null, stderr: "2 left to do\n" });
  });

  test.runIf(isInstalled("tmux"))("watch cleans up after Ctrl-C in a terminal", async () => {
    const cwd = project();
    const socket = join(folder(), "tmux");
    const tmux = (...args) => exec("tmux", ["-S", socket, ...args], { cwd }).stdout;
    const shows = (expected) =>
      vi.waitFor(() => expect(tmux("capture-pane", "-p")).toContain(expected), 20_000);
    tmux("new", "-d", "-x", "200", "bash --norc");
    onTestFinished(() => void tmux("kill-server"));

    tmux("send-keys", `'${process.execPath}' '${main}' watch`, "Enter");
    await shows("added: milk");
    tmux("send-keys", "C-c");
    await shows("1 left to do");
    tmux("send-keys", 'echo "code $?"', "Enter");
    await shows("code 130");
  });
});

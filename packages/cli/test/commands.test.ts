import { command } from "@arglet/cli";
import { count, option, positional, source } from "@arglet/core";
import { expect, test, vi } from "vitest";
import { lines, report, run } from "./run";

function todo({ withDefault = false, ...settings } = {}) {
  const report =
    (name) =>
    (config, { stdout }) =>
      stdout.write(JSON.stringify([name, config]));
  const app = command({
    name: "todo",
    config: { file: option(String, { short: "f" }), v: count() },
    ...settings,
  });
  app.command("add", {
    describe: "Add a task\nAt length.",
    alias: "a",
    config: { due: String, title: positional(String, { required: true }) },
    run: report("add"),
  });
  app.command("list", { config: { only: String }, default: withDefault, run: report("list") });
  app.command("gc", { hidden: true, config: {}, run: report("gc") });
  app.command("tag", { config: { color: String } }).command("rm", { run: report("rm") });
  return app;
}
const ran = async (app, line) => JSON.parse((await run(app, line)).stdout);
const errors = async (app, line) => (await run(app, line)).stderr.match(/(?<=^error: ).*/gm);

test.each([
  ["add milk", ["add", { v: 0, title: "milk" }]],
  ["-v a -v add", ["add", { v: 2, title: "add" }]],
  ["--file add list", ["list", { file: "add", v: 0 }]],
  ["-vf list add -- -x", ["add", { file: "list", v: 1, title: "-x" }]],
  ["--due list add x", ["add", { v: 0, due: "list", title: "x" }]],
  ["gc", ["gc", { v: 0 }]],
  ["tag --color rm rm -fx", ["rm", { file: "x", v: 0, color: "rm" }]],
])("%s runs %j", async (line, expected) => expect(await ran(todo(), line)).toEqual(expected));

test.each([
  ["", ["list", { v: 0 }]],
  ["--only add", ["list", { v: 0, only: "add" }]],
  ["add x", ["add", { v: 0, title: "x" }]],
])("with a default command, %j runs %j", async (line, expected) =>
  expect(await ran(todo({ withDefault: true }), line)).toEqual(expected),
);

test.each([
  ["--", ["a command is required"]],
  ["tag --", ["a command is required"]],
  ["help lsit", ['unknown command "lsit"']],
  ["lsit --only x", ['unknown command "lsit"']],
  ["--v=-1 nope", ["--v expects a count", 'unknown command "nope"']],
  ["--bogus 1", ["unknown flag --bogus"]],
  ["--bogus 1 add x", ["unknown flag --bogus"]],
  ["--bogus add x", ["unknown flag --bogus"]],
  ["list --due x", ["unknown flag --due"]],
  ["--due add", ["unknown flag --due"]],
  ["-- add x", ['unexpected argument "add"']],
])("%j fails with %j", async (line, expected) =>
  expect(await errors(todo(), line)).toEqual(expected),
);

test.each([false, true])(
  "a mistyped command gets a suggestion, or the visible commands (default: %s)",
  async (withDefault) => {
    expect((await run(todo({ withDefault }), "lsit")).stderr).toBe(
      lines(
        'error: unknown command "lsit"',
        "  todo lsit",
        "       ^^^^ did you mean list?",
        "Run todo --help for usage.",
      ),
    );
    expect((await run(todo({ withDefault }), "gcc")).stderr).toContain(
      "the commands are add, list, tag\n",
    );
  },
);

test("help lists the visible commands and a default one's flags, and each has its own", async () => {
  const app = todo({ withDefault: true });
  const help = (await run(app, "-h")).stdout.replace(/ +/g, " ");
  expect(help).toContain(
    "Usage: todo [flags] [command]\n\nCommands:\n add, a Add a task\n list [default]\n tag\n\n",
  );
  expect(help).toContain("list (default):\n --only <string>");
  for (const line of ["tag rm -h", "--help tag rm", "help tag rm"]) {
    expect((await run(app, line)).stdout).toMatch(
      /^Usage: todo tag rm \[flags\]\n[\s\S]*--file[\s\S]*--color/,
    );
  }
});

test("a command with commands may have a handler and operands of its own, which it keeps to itself", async () => {
  const seen = [];
  const app = command({
    name: "x",
    config: { dir: positional(".") },
    run: (config) => seen.push(config),
  });
  app.command("init", { run: (config) => seen.push(config) });
  for (const line of ["src", "init", "-- init", "help"]) await run(app, line);
  expect(seen).toEqual([{ dir: "src" }, {}, { dir: "init" }, { dir: "help" }]);
  expect((await run(app, "help init")).stdout).toMatch(/^Usage: x init/);
  expect((await run(app, "-h")).stdout).toContain(
    "Usage: x [flags] [dir]\n       x [flags] <command>\n",
  );
});

test("a handler is loaded only to run it", async () => {
  const handler = vi.fn();
  const load = vi.fn(async () => ({ default: handler }));
  const app = command({ name: "x" });
  app.command("a", { load });
  app.command("b", { load: async () => handler });
  app.command("c", { load: async () => ({}) });
  for (const line of ["-h", "a -h", "a --bogus", "b"]) await run(app, line);
  expect([load.mock.calls.length, handler.mock.calls.length]).toEqual([0, 1]);
  await run(app, "a");
  expect(handler).toHaveBeenCalledTimes(2);
  expect(await errors(app, "c")).toEqual([expect.stringContaining("load must give a function")]);
});

test.each([
  [
    () => Promise.reject(new Error("no access for hunter2\nsorry")),
    "error: no access for ***\nsorry\n",
  ],
  [
    () => {
      throw "plain";
    },
    "error: plain\n",
  ],
  [() => Promise.reject({ code: 1 }), "error: {code: 1}\n"],
])("a handler's failure gives its message and exit 1: %#", async (handler, stderr) => {
  const app = command({
    name: "x",
    exitCode: 64,
    config: { key: option("hunter2", { secret: true }) },
    run: handler,
  });
  expect(await run(app, "")).toEqual({ code: 1, stdout: "", stderr });
});

test("rules and checks add up, and groups merge", async () => {
  const app = command({
    name: "x",
    config: { a: false, b: false, db: { host: "" } },
    exclusive: [["a", "b"]],
    requires: { a: "db.host" },
    validate: ({ db }) => db.host !== "bad" || "bad host",
  });
  app.command("go", {
    config: { db: { port: 0 } },
    requires: { a: "db.port" },
    validate: ({ db }) => db.port < 9 || "bad port",
  });
  expect(await errors(app, "go -ab")).toEqual([
    "-b cannot be used with -a",
    "-a requires --db.host",
    "-a requires --db.port",
  ]);
  expect([await errors(app, "go --db.host=bad"), await errors(app, "go --db.port=9")]).toEqual([
    ["bad host"],
    ["bad port"],
  ]);
  expect((await run(app, "go")).code).toBe(0);
});

test("a key in a shared file is unknown only if no command has it", async () => {
  const saved = (values) => todo({ sources: [source(() => ({ name: "rc", values }))] });
  expect(await ran(saved({ only: "x", Due: "y" }), "list")).toEqual(["list", { v: 0, only: "x" }]);
  expect(await errors(saved({ other: 1 }), "list")).toEqual(["unknown key other in rc"]);
});

test.each([
  [
    "new",
    { config: { f: 1, force: option(false, { short: "f" }) } },
    'force: the name "f" is taken by f',
  ],
  ["new", { alias: "a" }, 'todo new: the name "a" is taken'],
  ["-n", {}, '"-n" is no name for a command'],
  ["new", { default: true }, "there is a default command already"],
  ["new", { run() {}, load() {} }, "give run or load, not both"],
  ["new", { validate: { "~standard": {} } }, "validate must be a function"],
])("%s with %j is a DefinitionError", (name, settings, message) => {
  expect(() => todo({ withDefault: true }).command(name, settings)).toThrow(
    expect.objectContaining({ name: "DefinitionError", message: expect.stringContaining(message) }),
  );
});

test("with io given, neither the process nor its environment is touched", async () => {
  vi.stubEnv("TODO_FILE", "real");
  const before = process.exitCode;
  expect(await ran(todo({ envPrefix: "TODO" }), "gc")).toEqual(["gc", { v: 0 }]);
  expect([(await run(todo(), "nope")).code, process.exitCode]).toEqual([2, before]);
  vi.unstubAllEnvs();
});

test("in a program with a secret, an unknown command's operands are masked, but no command's name", async () => {
  const app = command({ name: "x" });
  app.command("key", { config: { value: positional(String, { secret: true }) } });
  expect((await run(app, "kye hunter2")).stderr).toContain("  x kye ***\n");
  expect((await run(app, "--bogus key hunter2")).stderr).toContain("  x --bogus key ***\n");
});

test("a getter is called once, however many commands inherit it", async () => {
  const calls = [];
  const work = (name) => ({
    get [name]() {
      calls.push(name);
      return `${this.base}/${name}`;
    },
  });
  const config = Object.defineProperties(
    { base: "/a" },
    Object.getOwnPropertyDescriptors(work("x")),
  );
  const app = command({ name: "t", config });
  const own = { deep: Object.assign(work("y"), { base: "/b" }) };
  app.command("db", {}).command("go", { config: own, run: report });
  expect(JSON.parse((await run(app, "db go")).stdout)).toEqual({
    base: "/a",
    x: "/a/x",
    deep: { base: "/b", y: "/b/y" },
  });
  expect(calls).toEqual(["x", "y"]);
});

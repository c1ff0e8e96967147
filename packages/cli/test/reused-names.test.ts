import { command } from "@arglet/cli";
import { option, positional } from "@arglet/core";
import { describe, expect, test } from "vitest";
import { errors, offers, ran, report, run } from "./run";

function program(parent, config, settings = {}, above = {}) {
  const app = command({ name: "t", config: parent, ...above });
  app.command("go", { alias: "g", config, run: report, ...settings });
  return app;
}

describe("a name that both have", () => {
  const file = option("", { short: "f" });
  const follow = option(false, { short: "f" });

  test.each([
    ["-f a go -f", { file: "a", follow: true }],
    ["-f go g -f", { file: "go", follow: true }],
    ["--follow go --file a", { file: "a", follow: true }],
    ["go -f", { file: "", follow: true }],
  ])("is the parent's before the command and the command's after it: %s", async (line, config) =>
    expect(await ran(program({ file }, { follow }), line)).toEqual(config),
  );

  test("is the parent's until a default command is named, and help says so", async () => {
    const app = program({ file }, { follow }, { default: true });
    expect(await ran(app, "-f a")).toEqual({ file: "a", follow: false });
    expect(await ran(app, "go -f")).toEqual({ file: "", follow: true });
    expect((await run(app, "-h")).stdout.match(/-f, \S+|--follow/g)).toEqual([
      "-f, --file",
      "--follow",
    ]);
    expect((await run(app, "-f a help go")).stdout.match(/-f, \S+/g)).toEqual(["-f, --follow"]);
  });

  test("is completed for the field that has it there", async () => {
    const app = program(
      { a: option("x", { short: "f", choices: ["x"] }) },
      { b: option("y", { short: "f", choices: ["y"] }) },
    );
    expect([await offers(app, "-f "), await offers(app, "-f x go -f ")]).toEqual([["x"], ["y"]]);
  });

  test("is masked where it is a secret's, also after a --", async () => {
    const app = program(
      { port: option(1, { short: "p" }) },
      { pass: option("", { short: "p", secret: true }) },
    );
    expect((await run(app, "-p 80 go -p hunter2 x")).stderr).toContain("t -p 80 go -p ***");
    expect((await run(app, "-p 80 go -- -p hunter2")).stderr).not.toContain("hunter2");
  });
});

describe("a key that is declared again", () => {
  const token = option(String, { short: "t", required: true, secret: true });

  test("is one field, with the command's settings and type", async () => {
    const app = program({ token, n: "" }, { token: String, n: 1 });
    expect(await ran(app, "go")).toEqual({ n: 1 });
    expect(await ran(app, "-t a --n 2 go")).toEqual({ token: "a", n: 2 });
    expect(await ran(app, "go -t a")).toEqual({ token: "a", n: 1 });
  });

  test("may become an operand", async () => {
    const app = program({ name: "" }, { name: positional("") });
    for (const line of ["go a", "--name a go"]) expect(await ran(app, line)).toEqual({ name: "a" });
  });

  test.each([1, positional(1), option(1, { secret: false })])(
    "stays a secret: %#",
    async (again) => {
      const app = program({ auth: { token } }, { auth: { token: again } });
      const { code, stderr } = await run(app, "-t hunter2 go");
      expect([code, stderr.includes("hunter2")]).toEqual([2, false]);
    },
  );

  test("takes as many words as the command says, on either side", async () => {
    const [toSwitch, toValue] = [
      program({ log: "" }, { log: false }),
      program({ log: false }, { log: "" }),
    ];
    expect(await ran(toSwitch, "--log go")).toEqual({ log: true });
    expect(await ran(toValue, "--log a go")).toEqual({ log: "a" });
    expect(await errors(toSwitch, "--log a go")).toEqual(['unexpected argument "a"']);
    expect(await errors(toValue, "--log go")).toEqual(["--log requires a value"]);
  });

  test("is still under the parent's rules and validate", async () => {
    const above = { exclusive: [["a", "b"]], validate: ({ a }) => a !== 5 || "not five" };
    const app = program({ a: 0, b: 0 }, { a: 5 }, {}, above);
    expect(await errors(app, "go")).toEqual(["not five"]);
    expect(await errors(app, "go -a1 -b1")).toEqual(["-b cannot be used with -a"]);
  });

  test.each([
    [{ db: { host: "" } }, { db: "" }],
    [{ db: option({ host: "" }, { describe: "Store" }) }, { db: { port: 1 } }],
  ])("never drops the members of a parent's group: %#", (parent, config) =>
    expect(() => program(parent, config)).toThrow("db: a parent command has this group"),
  );
});

test("getters follow the final values, in a parent, a command and a merged group", async () => {
  const app = program(
    {
      host: "a",
      get url() {
        return `//${this.host}`;
      },
      db: {
        name: "x",
        get file() {
          return `${this.name}.db`;
        },
      },
    },
    {
      db: { pool: 1 },
      get page() {
        return `${this.url}/go`;
      },
    },
  );
  expect(await ran(app, "--host b go --db.name y")).toEqual({
    host: "b",
    url: "//b",
    page: "//b/go",
    db: { name: "y", file: "y.db", pool: 1 },
  });
});

describe("an optional value", () => {
  const host = option("", { bare: "all", arity: [0, 1] });

  test.each([
    ["--host go", "all"],
    ["--host g", "all"],
    ["--host a go", "a"],
    ["go --host go", "go"],
    ["--host=go go", "go"],
  ])("in %s is %s, whoever declares it", async (line, expected) => {
    for (const app of [
      program({ host }, {}),
      program({}, { host }),
      program({}, { host }, { default: true }),
    ])
      expect(await ran(app, line)).toEqual({ host: expected });
  });

  test("leaves help its place, and takes a name after an operand", async () => {
    const app = program({ host, dir: positional("") }, {}, {}, { run: report });
    expect((await run(app, "--host help go")).stdout).toMatch(/^Usage: t go/);
    expect(await ran(app, "site --host go")).toEqual({ host: "go", dir: "site" });
  });

  test("is completed beside the commands, where one is expected", async () => {
    const app = program(
      { host: option("lan", { bare: "lan", arity: [0, 1], choices: ["lan"] }) },
      {},
    );
    expect([
      await offers(app, "--host "),
      await offers(app, "--host go"),
      await offers(app, "go --host "),
    ]).toEqual([["go", "lan"], ["go"], ["lan"]]);
  });

  test("that must be attached says so, where its word would be a command", async () => {
    const app = program({ inspect: option(0, { bare: 9229 }) }, {});
    expect((await run(app, "--inspect 9230 go")).stderr).toContain("write it as --inspect=…");
    expect((await run(app, "--inspect=1 nope")).stderr).toContain("the commands are go");
  });
});

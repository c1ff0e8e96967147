import { posix } from "node:path";
import arglet, { compile, duration, list, option, parse, record, toArgv } from "@arglet/core";
import { expect, test, vi } from "vitest";
import { messages } from "./outcome";

const site = {
  dir: option("/a", { short: "d" }),
  port: option(3000, { max: 9000 }),
  get input() {
    return option(`${this.dir}/in.txt`, { short: "i" });
  },
  get backup() {
    return option(posix.join(this.input, "..", "in.bak"));
  },
  get admin() {
    return { port: option(this.port + 1, { max: 9000 }), log: `${this.backup}.log` };
  },
};

test("a builder or a group that a getter makes follows its siblings, unless a layer sets it", () => {
  expect(arglet(site, [])).toMatchObject({ input: "/a/in.txt", admin: { port: 3001 } });
  expect(arglet(site, ["-d/b", "--port=80"])).toEqual({
    dir: "/b",
    port: 80,
    input: "/b/in.txt",
    backup: "/b/in.bak",
    admin: { port: 81, log: "/b/in.bak.log" },
  });
  expect(arglet(site, ["-i/c/x", "--admin.port=5"]).admin).toEqual({
    port: 5,
    log: "/c/in.bak.log",
  });
});

test("a parse leaves the parser as it was", () => {
  const parser = compile(site);
  parser.parse(["-d/b"]);
  expect(parser.parse([]).config.input).toBe("/a/in.txt");
  expect(parser.fields.filter(({ derived }) => derived).map(({ path }) => path)).toEqual([
    "input",
    "backup",
    "admin.port",
    "admin.log",
  ]);
});

test("its settings judge the default that followed, and no other", () => {
  const validate = vi.fn((text) => text !== "bad!" || "no");
  const defaults = {
    name: option("a"),
    get loud() {
      return option(`${this.name}!`, { validate });
    },
  };
  expect(messages(defaults, ["--name=bad"])).toEqual(["--loud: no"]);
  expect(validate).toHaveBeenCalledTimes(1);
  expect(messages(site, ["--port=9000"])).toEqual([
    '--admin: admin.port: the default is outside its "max"',
  ]);
  expect(messages(site, ["--port=9000", "--admin.port=1"])).toEqual([]);
});

test.each([
  ["a test", (self) => option(self.on ? "yes" : "no"), "no", "yes"],
  ["a comparison", (self) => option(self.wait === 1000 ? 1 : 2), 1, 2],
  ["a unit", (self) => duration(`${self.wait * 2}ms`), 2000, 4000],
  ["a plain sibling", (self) => option(self.plain), "a", "b"],
  ["a setting", (self) => option(Number, { default: self.wait }), 1000, 2000],
  ["a list", (self) => ({ all: [self.wait] }), { all: [1000] }, { all: [2000] }],
  ["a record", (self) => record(Number, { default: { a: self.wait } }), { a: 1000 }, { a: 2000 }],
  ["a lost default", (self) => ({ a: self.on ? undefined : 1 }), { a: 1 }, { a: undefined }],
  [
    "a new member",
    (self) => (self.on ? { a: 1, b: option(2) } : { a: 1 }),
    { a: 1 },
    { a: 1, b: 2 },
  ],
  ["a lost group", (self) => (self.on ? null : { a: 1 }), { a: 1 }, null],
  ["a late builder", (self) => (self.on ? option("x") : undefined), undefined, "x"],
  ["a constructor", (self) => (self.on ? 5 : Number), undefined, 5],
])("it follows through %s", (_what, make, before, after) => {
  const defaults = {
    on: option(false),
    wait: duration("1s"),
    plain: "a",
    get made() {
      return make(this);
    },
  };
  expect(arglet(defaults, []).made).toEqual(before);
  expect(arglet(defaults, ["--on", "--wait=2s", "--plain=b"]).made).toEqual(after);
});

test("it works in each item, and a getter inside the group follows too", () => {
  const item = {
    host: option("a"),
    get db() {
      const { host } = this;
      return {
        port: 1,
        get url() {
          return `${host}:${this.port}`;
        },
      };
    },
  };
  const { all } = arglet({ all: list(item) }, ["--all.0.host=b", "--all.1.db.port=2"]);
  expect(all.map(({ db }) => db.url)).toEqual(["b:1", "a:2"]);
});

test.each([
  ["option", (self) => option(self.port, { min: 1 }), "--made=10", "--made"],
  ["a group", (self) => ({ port: self.port }), "--made.port=10", "--made.port"],
  ["list", (self) => list(self.port), "--made=10", "--made"],
  ["a whole group", (self) => self.db, "--made.size=10", "--made.size"],
  ["a spread", (self) => ({ ...self.db, more: 1 }), "--made.size=10", "--made.size"],
  ["an option around a group", (self) => option(self.db), "--made.size=10", "--made.size"],
  ["a list of groups", (self) => list(self.db), "--made.0.size=10", "--made.0.size"],
  ["a record of groups", (self) => record(self.db), "--made.a.size=10", "--made.a.size"],
])("a sibling's own builder keeps its settings in %s", (_what, make, argument, flag) => {
  const defaults = {
    port: option(1, { max: 9 }),
    db: { size: option(1, { max: 9 }) },
    get made() {
      return make(this);
    },
  };
  expect(messages(defaults, [argument])).toEqual([`${flag} must be at most 9`]);
  expect(arglet(defaults, ["--port=2", "--db.size=2"]).made).toEqual(arglet(defaults, []).made);
});

test("in one group, what is handed on is declared and the rest follows", () => {
  const defaults = {
    host: option("a"),
    wait: Number,
    get copy() {
      const wait = option(this.wait, { describe: `for ${this.host}` });
      return option({ wait, url: `//${this.host}` }, { describe: "A copy" });
    },
  };
  expect(arglet(defaults, ["--host=b", "--copy.wait=5"]).copy).toEqual({ wait: 5, url: "//b" });
  expect(compile(defaults).fields[2].settings.describe).toBe("for a");
});

test("a getter that a spread reads gets the builders' defaults", () => {
  const { input, late } = {
    ...{
      dir: option("/a"),
      wait: duration("1s"),
      get input() {
        return `${this.dir}/in.txt`;
      },
      get late() {
        return this.wait + 1;
      },
    },
  };
  expect([input, late]).toEqual(["/a/in.txt", 1001]);
});

test.each([
  [[], 1],
  [["--base=/b"], 2],
])("with %j, one that does work is called %i times, also in a group", (argv, times) => {
  const work = vi.fn((base) => `${base}/tmp`);
  const defaults = {
    base: option("/a"),
    inner: {
      n: 1,
      get once() {
        return work(this.n);
      },
    },
    get folder() {
      return option(work(this.base));
    },
  };
  arglet(defaults, argv);
  expect(work).toHaveBeenCalledTimes(times + 1);
});

test("what is made from a secret is a secret", () => {
  const defaults = {
    on: false,
    key: option("", { secret: true }),
    get db() {
      return { dsn: option(`pg://${btoa(this.key)}`) };
    },
    get late() {
      return { header: this.on ? btoa(this.key) : "" };
    },
  };
  const lines = [];
  const options = { debug: (line) => lines.push(line), validate: (all) => JSON.stringify(all) };
  const { issues, origins } = parse(defaults, ["--on", "--key=hunter2xyz"], options);
  expect(compile(defaults).fields[2].secret).toBe(true);
  expect(origins["late.header"].secret).toBe(true);
  expect(JSON.stringify([lines, issues])).not.toMatch(/hunter|aHVudGVy/);
});

test("toArgv writes its fields only where they would not follow", () => {
  for (const argv of [["--port=80"], ["--port=80", "--admin.port=3001"]])
    expect(toArgv(site, arglet(site, argv))).toEqual(argv);
});

test("a flag edits the list that a getter gives for the user's values", () => {
  const defaults = {
    name: "a",
    get tags() {
      return [this.name, "x"];
    },
  };
  expect(arglet(defaults, ["--name=b", "--tags.1=y"]).tags).toEqual(["b", "y"]);
});

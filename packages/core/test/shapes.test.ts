import arglet, {
  compile,
  count,
  duration,
  json,
  list,
  option,
  parse,
  positional,
  record,
  source,
  toArgv,
} from "@arglet/core";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { hints, messages } from "./outcome";

const layer = (values, name = "app.yaml") => source(() => ({ name, values }));
const saved = (...all) => ({ sources: all.map((values) => layer(values)) });

describe("a sample", () => {
  const defaults = { upstreams: [{ host: "localhost", port: 80 }] };

  test.each([
    [[], [{ host: "localhost", port: 80 }]],
    [["--upstreams", '{"host":"b","port":1}'], [{ host: "b", port: 1 }]],
    [
      ['--upstreams=[{"HOST":1.10,"port":"1"}]', '--upstreams={"host":"c","port":2}'],
      [
        { host: "1.10", port: 1 },
        { host: "c", port: 2 },
      ],
    ],
    [["--upstreams.0.port=81"], [{ host: "localhost", port: 81 }]],
    [['--upstreams.0={"port":81}'], [{ host: "localhost", port: 81 }]],
    [
      ["--upstreams.1.port=1", "--upstreams.1.host", "b"],
      [
        { host: "localhost", port: 80 },
        { host: "b", port: 1 },
      ],
    ],
    [["--upstreams=[]"], []],
    [["--upstreams="], []],
  ])("reads %j", (argv, upstreams) => expect(arglet(defaults, argv)).toStrictEqual({ upstreams }));

  test("is edited as the layers beneath leave it", () => {
    const options = saved(
      { upstreams: [{ host: "low", port: 1 }] },
      {
        upstreams: [
          { host: "a", port: 1 },
          { host: "b", port: 2 },
        ],
      },
    );
    const { config, origins } = parse(defaults, ["--upstreams.1.port=9"], options);
    expect(config.upstreams).toEqual([
      { host: "a", port: 1 },
      { host: "b", port: 9 },
    ]);
    expect(origins).toMatchObject({
      upstreams: { kind: "argv" },
      "upstreams.1.host": { kind: "source" },
      "upstreams.1.port": { kind: "argv", name: "--upstreams.1.port" },
    });
  });

  test("lends its values to no other item", () => {
    const users = [{ name: "root", admin: true }];
    const result = parse({ users }, [], saved({ users: [{ name: "bob" }] }));
    expect(result).toMatchObject({
      config: { users },
      issues: [
        {
          code: "required",
          path: "users.0.admin",
          message: "users.0.admin in app.yaml is required",
          origin: { kind: "source" },
        },
      ],
    });
    expect(messages({ users }, ["--users.1.name=bob"])).toEqual(["--users.1.admin is required"]);
  });

  test("makes optional what one of its items lacks", () => {
    const jobs = [
      { id: 1, proxy: null, tls: { cert: "a" }, tags: ["x"] },
      { id: 2, proxy: "p" },
    ];
    expect(
      arglet({ jobs }, ['--jobs={"id":3}', '--jobs={"id":4,"tls":{"cert":"c"},"tags":"a,b"}']).jobs,
    ).toStrictEqual([
      { id: 3, proxy: null },
      { id: 4, proxy: null, tls: { cert: "c" }, tags: ["a", "b"] },
    ]);
    expect(arglet({ jobs }, ["--jobs.1.tls.cert=d"]).jobs).toStrictEqual([
      jobs[0],
      { ...jobs[1], tls: { cert: "d" } },
    ]);
  });

  test.each([
    [
      ["--matrix", "1,2", "--matrix", "3,4"],
      [
        [1, 2],
        [3, 4],
      ],
    ],
    [["--matrix=[[1],[2,3]]"], [[1], [2, 3]]],
    [["--matrix=[1,2]"], [[1, 2]]],
    [["--matrix.0.1=5"], [[0, 5]]],
  ])("of lists reads %j", (argv, matrix) =>
    expect(arglet({ matrix: [[0]] }, argv)).toEqual({ matrix }),
  );

  test.each([
    [[{ run: () => {} }]],
    [[{ type: String }]],
    [[{ port: option(1) }]],
    [[{ at: /x/ }]],
    [[{ id: 1 }, { id: "a" }]],
    [[{ ids: [1, "a"] }]],
    [[{ id: 1 }, "a"]],
    [[{ "a.b": 1, a: { b: 1 } }]],
  ])("that shows no one type is passed through: %#", (jobs) => {
    expect(arglet({ jobs }, [])).toEqual({ jobs });
    expect(messages({ jobs }, ["--jobs={}"])).toEqual(["--jobs cannot be set"]);
  });

  test("is none with parse, and gives way to another field's variable", () => {
    const points = option([{ x: 0 }], { parse: (text) => ({ x: +text }) });
    expect(arglet({ points }, ["--points=1,2"])).toEqual({ points: [{ x: 1 }, { x: 2 }] });
    const options = { envPrefix: "X", env: { X_A_B: "2" } };
    expect(arglet({ aB: [{ n: 1 }], a: { b: 1 } }, [], options).a.b).toBe(2);
    expect(arglet({ a: { b: 1 }, aB: [{ n: 1 }] }, [], options).a.b).toBe(2);
  });

  test("keeps its values out of the fields", () => {
    const [field] = compile({ users: [{ password: "hunter2", keys: ["hunter2"] }] }).fields;
    expect(field).toMatchObject({
      sample: true,
      item: [
        { path: "password", type: "string" },
        { path: "keys", list: true },
      ],
    });
    expect(JSON.stringify(field)).not.toContain("hunter2");
  });
});

describe("an index", () => {
  test("changes or adds one plain item, within the list's limits", () => {
    expect(arglet({ tags: ["a", "b"] }, ["--tags.2=z", "--tags.0=x,y"]).tags).toEqual([
      "x,y",
      "b",
      "z",
    ]);
    expect(messages({ ids: option([1], { max: 5 }) }, ["--ids.0=6"])).toEqual([
      "--ids.0 must be at most 5",
    ]);
    expect(arglet({ on: [true] }, ["--no-on.0"]).on).toEqual([false]);
  });

  test.each(["2", "4000000000", "9".repeat(30)])("of %s is past the end", (index) => {
    const argv = [`--tags.${index}=x`, "--tags.0=y"];
    expect(parse({ tags: ["a"] }, argv, { unknown: "error" })).toMatchObject({
      config: { tags: ["a"] },
      issues: [
        {
          message: `--tags.${index} cannot be set`,
          hint: "the next index is 1",
          origin: { index: 0 },
        },
      ],
    });
  });

  test("past the end is ignored with a warning, where unknown flags are ignored", () => {
    const defaults = { tags: ["a"], none: option([String], { default: null }), rows: [{ id: 1 }] };
    const argv = ["--tags.5=x", "--none.1", "y", "--rows.3.id=2"];
    expect(parse(defaults, argv, { env: { A_TAGS: "b" }, envPrefix: "A" })).toMatchObject({
      ok: true,
      config: { tags: ["b"], none: null, rows: [{ id: 1 }] },
      origins: { tags: { kind: "env" }, none: { kind: "default" }, rows: { kind: "default" } },
      leftover: argv,
      warnings: [1, 0, 1].map((next) => ({ hint: `the next index is ${next}` })),
    });
    expect(arglet(defaults, ["--tags.0=y", "--tags.5=x"], { onWarning() {} }).tags).toEqual(["y"]);
  });

  test("past the end, with a bad value, is one issue", () =>
    expect(messages({ ids: [1] }, ["--ids.5=x"])).toEqual(["--ids.5 expects a number"]));

  test("loses to a declared name, and counts for the rules", () => {
    expect(arglet({ tags: ["a"], "tags.0": "" }, ["--tags.0=x"])).toEqual({
      tags: ["a"],
      "tags.0": "x",
    });
    expect(
      messages({ tags: ["a"], all: false }, ["--all", "--tags.0=x"], {
        exclusive: [["all", "tags"]],
      }),
    ).toEqual(["--tags.0 cannot be used with --all"]);
  });
});

describe("list", () => {
  const users = list({
    name: option(String, { required: true, validate: (name) => name !== "x" || "too short" }),
    admin: false,
    level: option(1, { max: 3, alias: "rank", shortcuts: { top: 3 } }),
    logins: count(),
  });
  const user = { name: "a", admin: false, level: 1, logins: 0 };

  test("starts empty, and its members have defaults and every spelling", () => {
    expect(arglet({ users }, [])).toEqual({ users: [] });
    expect(
      arglet({ users }, [
        "--users.0.name=a",
        "--users.0.top",
        "--users.0.logins",
        "--users.0.no-admin",
      ]).users,
    ).toEqual([{ ...user, level: 3, logins: 1 }]);
    const env = { X_USERS: '[{"NAME":"a"}]' };
    expect(arglet({ users }, ["--Users.0.rank=2"], { envPrefix: "X", env }).users).toEqual([
      { ...user, level: 2 },
    ]);
  });

  test.each([
    [[{ name: "a" }, {}], "users.1.name in app.yaml is required"],
    [[{ name: "x" }], "users.0.name in app.yaml: too short"],
    [[{ name: "a", level: 4 }], "users.0.level in app.yaml must be at most 3"],
    [[{ name: ["a"] }], "users.0.name in app.yaml expects a single value"],
    [["a"], "users.0 in app.yaml expects an object"],
    [[{ nmae: "a" }], "unknown key users.0.nmae in app.yaml"],
    [
      [JSON.parse('{"name":"a","__proto__":{"admin":true}}')],
      "unknown key users.0.__proto__ in app.yaml",
    ],
  ])("refuses %j, and applies none of it", (given, message) => {
    expect(parse({ users }, [], { unknown: "error", ...saved({ users: given }) })).toMatchObject({
      config: { users: [] },
      issues: [{ message, origin: { kind: "source", name: "app.yaml" } }],
    });
  });

  test("names the flag or the variable that held the mistake", () => {
    const result = parse({ users }, [
      '--users={"name":"a"}',
      '--users={"name":"a","level":"x"}',
      "--users={",
    ]);
    expect(result.issues).toMatchObject([
      {
        message: "users.1.level in --users expects a number",
        path: "users.1.level",
        origin: { index: 1 },
      },
      { message: "--users expects a JSON object", origin: { index: 2 } },
    ]);
    expect(result.steps.map(({ status }) => status)).toEqual(["applied", "refused", "refused"]);
    expect(messages({ users }, [], { envPrefix: "X", env: { X_USERS: "[{}]" } })).toEqual([
      "users.0.name in X_USERS is required",
    ]);
  });

  test("warns of a bad value in a list that is overridden, and of an unknown member", () => {
    const { ok, warnings } = parse(
      { users },
      ['--users={"name":"a","amdin":true}'],
      saved({ users: [{ level: "x" }] }),
    );
    expect([ok, warnings.map(({ message, hint }) => [message, hint])]).toEqual([
      true,
      [
        ["unknown key users.0.amdin in --users", "did you mean admin?"],
        ["users.0.level in app.yaml expects a number", 'got "x"'],
      ],
    ]);
  });

  test("completes and checks the items of its default", () => {
    expect(arglet({ users: option(users, { default: [{ name: "a" }] }) }, []).users).toEqual([
      user,
    ]);
    expect(messages({ users: option(users, { default: [{}] }) }, [])).toEqual([
      "--users.0.name is required",
    ]);
  });

  test("of a plain value reads as any list, and checks each item", () => {
    const to = list(option(String, { validate: z.email() }), { short: "t" });
    expect(
      arglet({ to, ids: list(1), waits: list(duration(), { default: ["1s"] }) }, [
        "-ta@b.co,c@d.co",
      ]),
    ).toEqual({ to: ["a@b.co", "c@d.co"], ids: [], waits: [1000] });
    expect(parse({ to }, ["-tx", "-ta@b.co"]).issues).toMatchObject([
      { path: "to.0", origin: { index: 0 } },
    ]);
  });

  test("gives a member's variable to every item, under the flags", () => {
    const hosts = list({ token: option("", { env: "TOKEN" }) });
    const options = { env: { TOKEN: "env" }, ...saved({ hosts: [{ token: "file" }, {}, {}] }) };
    expect(
      arglet({ hosts }, ["--hosts.2.token=flag"], options).hosts.map(({ token }) => token),
    ).toEqual(["env", "env", "flag"]);
  });

  test("finds the item and member that a schema blames", () => {
    const validate = z.array(z.object({ n: z.number().max(1) }));
    expect(
      messages({ all: list({ n: 0 }, { validate }) }, [], saved({ all: [{}, { n: 2 }] })),
    ).toEqual([expect.stringMatching(/^all\.1\.n in app\.yaml: /)]);
  });

  test.each([
    [
      () => list({ v: option(false, { short: "v" }) }),
      "x.*.v: a short flag could not say which item it is for",
    ],
    [() => list({ file: positional("") }), "x.*.file: an item takes no operands"],
    [
      () => list({ a: list({ n: option(9, { max: 1 }) }) }),
      'x.*.a.*.n: the default is outside its "max"',
    ],
    [() => list({ n: 1 }, { arity: 2 }), 'x: "arity" makes no sense for this field'],
    [() => list([{ n: 1 }, { n: "a" }]), "x.*: it shows no one type: use json()"],
    [
      () =>
        Array(70)
          .fill()
          .reduce((item) => list(item), { n: 1 }),
      "nests deeper than 64",
    ],
  ])("is a DefinitionError: %#", (declare, message) => {
    expect(() => compile({ x: declare() })).toThrow(message);
  });
});

describe("record", () => {
  const services = record({ image: String, ports: [Number], env: record(String) });
  const service = { image: undefined, ports: [], env: {} };

  test("merges by key and then leaf by leaf, in the order of the lowest layer", () => {
    const options = saved(
      { services: { web: { image: "a", ports: [1], env: { A: "1" } }, db: {} } },
      { services: { web: { ports: [2], env: { B: "2" } } } },
    );
    const argv = [
      "--services.new.image=n",
      "--services.web.env.a.b=3",
      "--services.web.ports.1=3",
      '--services=db={"image":"pg"}',
    ];
    const config = arglet({ services }, argv, options);
    expect(config.services).toEqual({
      web: { image: "a", ports: [2, 3], env: { A: "1", B: "2", "a.b": "3" } },
      db: { ...service, image: "pg" },
      new: { ...service, image: "n" },
    });
    expect(Object.keys(config.services)).toEqual(["web", "db", "new"]);
  });

  test("lets a later flag replace what an earlier one gave", () => {
    const argv = ['--services={"a":{"image":"x","ports":[1,2]}}', '--services={"a":{"ports":[3]}}'];
    expect(arglet({ services }, argv).services.a).toEqual({ ...service, image: "x", ports: [3] });
  });

  test("of lists keeps its keys whole", () => {
    const argv = ["--paths.@app/*.js=a,b", "--paths", "x.y=c", '--paths={"z":["d"]}'];
    expect(arglet({ paths: record([String]) }, argv).paths).toEqual({
      "@app/*.js": ["a", "b"],
      "x.y": ["c"],
      z: ["d"],
    });
  });

  test("completes its default entries, and may have no value", () => {
    expect(
      arglet({ services: option(services, { default: { a: { image: "x" } } }) }, [
        "--services.a.ports=1",
      ]).services,
    ).toEqual({ a: { ...service, image: "x", ports: [1] } });
    const optional = option(services, { default: null });
    expect(arglet({ optional }, [], saved({ optional: { a: {} } }, { optional: null }))).toEqual({
      optional: null,
    });
  });

  test("takes only the type from its value's default", () =>
    expect(arglet({ waits: record(duration("1s")) }, ["--waits.a=2s"])).toEqual({
      waits: { a: 2000 },
    }));

  test("is written as JSON if a key has an equals sign", () =>
    expect(toArgv({ on: record(Boolean) }, { on: { "a=b": false } })).toEqual([
      '--on={"a=b":false}',
    ]));

  test("of plain values takes JSON too", () => {
    expect(arglet({ tags: record(Number) }, ['--tags={"a":1}', "--tags=b=2"]).tags).toEqual({
      a: 1,
      b: 2,
    });
  });

  test.each([
    [["--services.__proto__.image=x"], "--services.__proto__.image cannot be set"],
    [['--services={"__proto__":{}}'], "services.__proto__ in --services cannot be set"],
    [
      ['--services={"a":{"ports":["x"]},"b":{}}'],
      "services.a.ports in --services expects numeric values",
    ],
    [['--services={"a":'], "--services expects a JSON object"],
    [["--services.a=x"], "--services.a expects a JSON object"],
  ])("refuses %j, and applies none of it", (argv, message) => {
    expect(parse({ services }, argv)).toMatchObject({ issues: [{ message }] });
    expect(parse({ services }, argv).config.services).toEqual({});
  });
});

describe("json", () => {
  const rules = record(json());

  test("is JSON text in a flag, and a structure in a source", () => {
    const options = saved({ rules: { a: "off", b: "1", c: null, d: { x: 1 } } });
    expect(
      arglet({ rules }, ['--rules.d=["error",{"n":1.5}]', "--rules=e=1"], options).rules,
    ).toEqual({ a: "off", b: "1", c: null, d: ["error", { n: 1.5 }], e: 1 });
    expect(arglet({ all: list(json()) }, ['--all=[1,"a"]', '--all="b"']).all).toEqual([
      1,
      "a",
      "b",
    ]);
  });

  test.each([
    ["off", 'got "off": text needs double quotes'],
    ["[1,", 'got "[1,"'],
    ["[1.]", 'got "[1.]"'],
    ["0x10", 'got "0x10"'],
    ["9007199254740993", 'got "9007199254740993": it would be rounded'],
    ['{"__proto__":1}', 'got "__proto__": that key is not allowed'],
    ["[".repeat(70) + "]".repeat(70), 'got "{…}": it nests too deep'],
  ])("refuses %s", (text, hint) => expect(hints({ rules }, [`--rules.a=${text}`])).toEqual([hint]));

  test("has one zero", () => expect(arglet({ rules }, ["--rules.a=-0"]).rules).toEqual({ a: 0 }));

  test("has a schema's output, which also judges null", () => {
    const store = json({
      validate: z.object({ kind: z.literal("s3"), tries: z.number().default(3) }),
    });
    expect([[], ['--store={"kind":"s3"}']].map((argv) => arglet({ store }, argv).store)).toEqual([
      undefined,
      { kind: "s3", tries: 3 },
    ]);
    expect(parse({ store }, ["--store=null"]).issues).toMatchObject([{ code: "validation" }]);
  });
});

describe("a secret inside an item", () => {
  const key = option(String, { secret: true });
  const users = list({ name: "", key }, { validate: (all) => JSON.stringify(all) });
  const whole = { secret: true, validate: (all) => JSON.stringify(all) };
  const quoting = {
    a: "",
    get b() {
      if (this.a) throw new Error(this.a);
      return "";
    },
  };

  test.each([
    [users, ['--users={"key":"hunter2xyz"}']],
    [users, ['--users={"key":"hunter2xyz"']],
    [users, ["--users.0.key=hunter2xyz"]],
    [users, ['--users.0={"key":"hunter2xyz"']],
    [option(users, { default: [{ key: "hunter2xyz" }] }), []],
    [record({ pin: option(0, { secret: true }) }), ['--users=a={"pin":"hunter2xyz"}']],
    [option([{ pin: 0 }], { secret: true }), ["--users.0.pin=hunter2xyz"]],
    [
      json({ secret: true, validate: (value) => JSON.stringify(value) }),
      ['--users={"a":["hunter2xyz"]}'],
    ],
    [list({ a: String }, whole), ["--users.0.a=hunter2xyz"]],
    [list({ a: String }, whole), ['--users={"a":"hunter2xyz"}']],
    [list({ a: option(String, { describe: "Any" }) }, whole), ["--users.0.a=hunter2xyz"]],
    [list({ a: { b: [String] } }, whole), ["--users.0.a.b=hunter2xyz"]],
    [list([String], whole), ['--users=[["hunter2xyz"]]']],
    [list({ a: "" }, { ...whole, default: [{ a: "hunter2xyz" }] }), []],
    [list(quoting, { secret: true, default: [{ a: "hunter2xyz" }] }), []],
    [record({ a: String }, whole), ["--users.x.a=hunter2xyz"]],
    [option([{ a: "x" }], whole), ["--users.0.a=hunter2xyz"]],
  ])("appears nowhere: %#", (field, argv) => {
    const lines = [];
    const { issues, steps } = parse({ users: field }, argv, { debug: (line) => lines.push(line) });
    expect(JSON.stringify(issues)).toContain("***");
    expect(JSON.stringify([issues, steps, lines])).not.toContain("hunter");
  });

  test("is masked in each item's message, also where it is an earlier item's", () => {
    const seen = [];
    const pin = option("", { secret: true, validate: (one) => `${seen.push(one)}: ${seen}` });
    const argv = ["--all.0.pin=hunter2xyz", "--all.1.pin=swordfish9"];
    expect(parse({ all: list({ pin }) }, argv).issues.map(({ message }) => message)).toEqual([
      "--all.0.pin: 1: ***",
      "--all.1.pin: 2: ***,***",
    ]);
  });

  test("is not taken for a flag when it starts with a dash", () => {
    const defaults = { users: list({ a: String }, { secret: true }) };
    const argv = ["--users.0.a", "--hunter2xyz"];
    const { issues, steps } = parse(defaults, argv, { unknown: "error" });
    expect(issues.map(({ code }) => code)).toEqual(["missing-value"]);
    expect(JSON.stringify([issues, steps])).not.toContain("hunter");
  });

  test("is refused by toArgv, which writes the other members", () => {
    const defaults = { users: list({ name: "", key }) };
    expect(() => toArgv(defaults, { users: [{ name: "a", key: "k" }] })).toThrow("cannot be given");
    expect(toArgv(defaults, { users: [{ name: "a", key: undefined }] })).toEqual([
      '--users=[{"name":"a"}]',
    ]);
  });
});

test("a source's own data is left as it is", () => {
  const values = { all: [{}], rows: { a: [{}] } };
  const defaults = { all: list({ n: 1 }), rows: record(list({ n: 1 })) };
  expect(arglet(defaults, ["--all.1.n=2"], saved(values)).all).toEqual([{ n: 1 }, { n: 2 }]);
  expect(values).toEqual({ all: [{}], rows: { a: [{}] } });
});

test("a missing member is blamed on the flag that gave its item", () => {
  expect(parse({ all: [{ n: 1 }] }, ['--all={"n":1}', "--all={}"]).issues).toMatchObject([
    { message: "all.1.n in --all is required", origin: { index: 1 } },
  ]);
});

test("an index counts the items that a removal leaves, and a removal edits a default item's list", () => {
  const tags = option(["a", "b"], { clearable: true });
  expect(arglet({ tags }, ["--no-tags=a", "--tags.0=z"]).tags).toEqual(["z"]);
  const all = list({ tags }, { default: [{ tags: ["x", "y"] }] });
  expect(arglet({ all }, ["--all.0.no-tags=x"]).all).toEqual([{ tags: ["y"] }]);
});

test("a member that a default item has as undefined gets its own default", () => {
  const item = {
    plain: 1,
    described: option(2, { describe: "Any" }),
    bound: option(3, { min: 0 }),
  };
  const all = list(item, {
    default: [{ plain: undefined, described: undefined, bound: undefined }],
  });
  expect(arglet({ all }, []).all).toEqual([{ plain: 1, described: 2, bound: 3 }]);
});

test("a hole in a source's list is left a hole", () => {
  const tags = Object.assign([], { 0: "a", 2: "b" });
  expect(arglet({ tags: [String] }, [], saved({ tags })).tags).toStrictEqual(tags);
});

test("a schema's issue at a numeric key is blamed on the flag that gave that entry", () => {
  const validate = {
    "~standard": { validate: () => ({ issues: [{ message: "no", path: [1] }] }) },
  };
  const { issues } = parse({ all: record(String, { validate }) }, ["--all.1=a", "--all.2=b"]);
  expect(issues).toMatchObject([{ message: "--all.1: no", origin: { index: 0 } }]);
});

test("a variable that holds no JSON leaves a plain list of objects as it is, with a warning", () => {
  const read = (jobs, text) => parse({ jobs }, [], { envPrefix: "APP", env: { APP_JOBS: text } });
  for (const jobs of [[{ name: "a" }], [[1]]]) {
    expect(read(jobs, "many")).toMatchObject({
      ok: true,
      config: { jobs },
      warnings: [{ code: "invalid-value", origin: { name: "APP_JOBS" } }],
    });
  }
  expect(read([[1]], "4").config.jobs).toEqual([[4]]);
  expect(read([{ name: "a" }], '[{"name":').ok).toBe(false);
  expect(read(list({ name: "a" }), "4").ok).toBe(false);
});

test("text that is a choice is that choice, though it looks like JSON", () => {
  const pairs = option([String], { choices: ["()", "[]", '["x"]'] });
  const read = (text) => arglet({ pairs }, [`--pairs=${text}`]).pairs;
  expect(["[]", '["x"]', '["()"]', ""].map(read)).toEqual([["[]"], ['["x"]'], ["()"], []]);
});

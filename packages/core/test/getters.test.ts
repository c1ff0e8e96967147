import arglet, { compile, duration, list, option, parse, toArgv } from "@arglet/core";
import { expect, test, vi } from "vitest";
import { messages } from "./outcome";

const server = {
  get health() {
    return `${this.url}/health`;
  },
  host: "localhost",
  port: option(3000, { short: "p" }),
  get url() {
    return `http://${this.host}:${this.port}`;
  },
  get adminPort() {
    return this.port + 1;
  },
};

test("a getter follows the final values, unless a layer sets its field", () => {
  expect(arglet(server, ["-p80"])).toEqual({
    health: "http://localhost:80/health",
    host: "localhost",
    port: 80,
    url: "http://localhost:80",
    adminPort: 81,
  });
  expect(arglet(server, ["--admin-port=7"], { env: { X_URL: "x" }, envPrefix: "X" })).toMatchObject(
    { health: "x/health", adminPort: 7 },
  );
});

test("the result holds plain values, whose origin is the default", () => {
  const { config, origins } = parse(server, ["-p80"]);
  expect([Object.getOwnPropertyDescriptor(config, "url").get, origins.url]).toEqual([
    undefined,
    { kind: "default" },
  ]);
});

test("what it gives for the defaults is its field's type and default", () => {
  expect(compile(server).fields.at(-1)).toMatchObject({
    type: "number",
    default: 3001,
    derived: true,
  });
});

test("it works in a group and in each item, and reads the groups beside it", () => {
  const site = {
    db: { host: "a" },
    get dsn() {
      return `pg://${this.db.host}`;
    },
  };
  const config = arglet({ site, sites: list(site, { default: [{}, { dsn: "own" }] }) }, [
    "--site.db.host=b",
    "--sites.0.db.host=c",
  ]);
  expect([config.site.dsn, ...config.sites.map(({ dsn }) => dsn)]).toEqual([
    "pg://b",
    "pg://c",
    "own",
  ]);
});

test("what it throws is an issue of its field, but not on top of another", () => {
  const defaults = {
    url: option(String, { required: true }),
    get host() {
      return new URL(this.url).host;
    },
  };
  expect(arglet(defaults, ["--url=https://a.test/x"]).host).toBe("a.test");
  expect(parse(defaults, ["--url=x"]).issues).toMatchObject([
    { path: "host", message: "--host: Invalid URL" },
  ]);
  expect(messages(defaults, [])).toEqual(["--url is required"]);
});

test("one that declares something, or follows nothing, is read once", () => {
  const calls = vi.fn();
  const defaults = {
    base: option(1, { max: 5 }),
    get type() {
      calls();
      return Number;
    },
    get other() {
      return option(this.base, { min: 1 });
    },
  };
  expect(messages(defaults, ["--type=x", "--other=6"])).toEqual([
    "--type expects a number",
    "--other must be at most 5",
  ]);
  expect(calls).toHaveBeenCalledTimes(1);
});

const db = {
  useKey: false,
  auth: { user: "me", key: option("hunter2xyz", { secret: true }) },
  get name() {
    return this.auth.user;
  },
  get dsn() {
    return `pg://${this.auth.key}`;
  },
  get token() {
    return btoa(this.dsn);
  },
  get header() {
    return this.useKey ? btoa(this.auth.key) : "";
  },
};

test("one that reads a secret is a secret, also through another", () => {
  const secrets = compile(db).fields.filter(({ settings }) => settings.secret);
  expect(secrets.map(({ path }) => path)).toEqual(["auth.key", "dsn", "token"]);
});

test("so is one that reads it only for the user's values", () => {
  const lines = [];
  const options = { debug: (line) => lines.push(line), validate: (all) => JSON.stringify(all) };
  const { origins, issues } = parse(db, ["--use-key"], options);
  expect(origins.header).toEqual({ kind: "default", secret: true });
  expect(JSON.stringify([lines, issues])).not.toMatch(/hunter|aHVudGVy|cGc6Ly9o/);
});

test("toArgv writes it only where it would not follow", () => {
  expect(toArgv(server, arglet(server, ["-p80"]))).toEqual(["--port=80"]);
  expect(toArgv(server, arglet(server, ["-p80", "--url=http://localhost:3000"]))).toEqual([
    "--port=80",
    "--url=http://localhost:3000",
  ]);
  expect(toArgv(db, arglet(db, ["--auth.user=you"]))).toEqual(["--auth.user=you"]);
});

test("getters that only follow each other are a DefinitionError", () => {
  const size = {
    get width() {
      return this.height * 2;
    },
    get height() {
      return this.width / 2;
    },
  };
  expect(() => compile({ size })).toThrow("size.width: the value is circular");
});

test.each([
  [Number, "5", 5],
  [Boolean, "off", false],
  [[Number], "1,2", [1, 2]],
  [option(BigInt, { short: "w", env: "WAIT" }), "5", 5n],
  [option(String, { parse: (text) => text.length }), "abc", 3],
  [duration(), "5s", 5000],
])("one that hands on a sibling with no value has its type: %#", (wait, text, idle) => {
  const defaults = {
    net: { wait },
    get idle() {
      return this.net.wait;
    },
  };
  expect(parse(defaults, [`--idle=${text}`])).toMatchObject({ config: { idle }, warnings: [] });
  expect(arglet(defaults, [`--net.wait=${text}`]).idle).toEqual(idle);
});

test("a value outside that sibling's limits is a warning", () => {
  const defaults = {
    wait: option(Number, { max: 3 }),
    get idle() {
      return this.wait;
    },
    get label() {
      return this.wait ? `${this.wait}s` : undefined;
    },
  };
  expect(parse(defaults, ["--idle=5", "--label=long"])).toMatchObject({
    ok: true,
    config: { idle: 5, label: "long" },
    warnings: [{ message: "--idle must be at most 3" }],
  });
  expect(messages(defaults, ["--idle=x"])).toEqual(["--idle expects a number"]);
});

test.each([
  [[], 1],
  [["--other=x"], 1],
  [["--base=/b"], 2],
])("with %j, one that does work is called %i times", (argv, times) => {
  let calls = 0;
  const defaults = {
    base: "/a",
    other: "",
    key: option("k", { secret: true }),
    get work() {
      return `${this.base}/${++calls}`;
    },
    get log() {
      return `${this.work}/log`;
    },
  };
  const { base, log } = arglet(defaults, argv);
  expect([calls, log]).toEqual([times, `${base}/${times}/log`]);
});

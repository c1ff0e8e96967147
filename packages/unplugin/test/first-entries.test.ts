import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { command } from "@arglet/cli";
import { file } from "@arglet/config";
import { compile, option, parse, record, source, toArgv } from "@arglet/core";
import { expect, test } from "vitest";
import { build } from "./build";

const { result: defaults } = build(
  `import { compile } from "@arglet/core";
  interface Service { maxAge: number; useTls?: boolean; ports?: number[]; labels?: Record<string, string> }
  export const result = compile({
    debug: false,
    /** What to run */
    services: {
      webApp: { maxAge: 80, useTls: true, ports: [1], labels: { ownedBy: "me", tier: "a" } },
      "db.local": { maxAge: 5 },
    } as Record<string, Service>,
    deep: { portSets: { lowEnd: [1] } as Record<string, number[]> },
    zones: { euWest: { mainDb: { maxAge: 1 } } } as Record<string, Record<string, Service>>,
  });`,
  { "@arglet/core": { compile: (given) => ("debug" in given ? given : compile(given)) } },
);
const read = (argv, options = {}) =>
  parse(defaults, argv, { env: {}, envPrefix: "APP", unknown: "error", ...options });
const stored = (values) => [source(() => ({ name: "file", values }))];
const messages = ({ issues }) => issues.map(({ message }) => message);
const START = read([]).config;
const MAX_AGE = "services.webApp.maxAge";
const withWebApp = (changes) => ({
  ...START,
  services: { ...START.services, webApp: { ...START.services.webApp, ...changes } },
});

test.each([
  [["--services.webApp.maxAge=81"], { maxAge: 81 }],
  [["--services.web-app.max-age", "81"], { maxAge: 81 }],
  [["--services-web-app-max-age=81"], { maxAge: 81 }],
  [["--servicesWebAppMaxAge=81"], { maxAge: 81 }],
  [["--no-services.web-app.use-tls"], { useTls: false }],
  [["--services.web-app.no-use-tls"], { useTls: false }],
  [["--services.web-app.ports=2,3", "--services.webApp.ports=4"], { ports: [2, 3, 4] }],
  [["--services.web-app.ports.1=2"], { ports: [1, 2] }],
  [["--services.web-app.labels.owned-by=you"], { labels: { ownedBy: "you", tier: "a" } }],
  [['--services={"web-app":{"maxAge":1}}', "--services.web-app.max-age=2"], { maxAge: 2 }],
  [["--services.web-app.max-age=2", '--services={"webApp":{"maxAge":1}}'], { maxAge: 1 }],
])("%j edits the entry that the table starts with", (argv, changes) => {
  expect(read(argv)).toMatchObject({ issues: [], warnings: [] });
  expect(read(argv).config).toEqual(withWebApp(changes));
});

test("so do keys with dots, and tables of lists and of tables", () => {
  const { issues, config } = read(["--services.db.local.max-age=6", "--deep.port-sets.low-end=2"], {
    env: { APP_ZONES_EU_WEST_MAIN_DB_MAX_AGE: "3", APP_SERVICES_WEB_APP_LABELS_OWNED_BY: "you" },
  });
  expect(issues).toEqual([]);
  expect(config.services["db.local"]).toEqual({ maxAge: 6 });
  expect(config.services.webApp.labels).toEqual({ ownedBy: "you", tier: "a" });
  expect(config.deep).toEqual({ portSets: { lowEnd: [2] } });
  expect(config.zones).toEqual({ euWest: { mainDb: { maxAge: 3 } } });
});

test("a flag beats a value's variable, which beats a source, and each is its origin", () => {
  const env = { APP_SERVICES_WEB_APP_MAX_AGE: "2" };
  const sources = stored({ services: { "web-app": { "max-age": 1, useTls: false } } });
  const results = [
    read([], { sources }),
    read([], { sources, env }),
    read(["--services.web-app.max-age=3"], { sources, env }),
  ];
  expect(results.map(({ config }) => config)).toEqual(
    [1, 2, 3].map((maxAge) => withWebApp({ maxAge, useTls: false })),
  );
  expect(results.map(({ origins }) => origins[MAX_AGE].name)).toEqual([
    "file",
    "APP_SERVICES_WEB_APP_MAX_AGE",
    "--services.web-app.max-age",
  ]);
});

test("new keys stay as written, from a flag, the table's variable and a source", () => {
  const { config } = read(["--services.my-api.max-age=1"], {
    env: { APP_SERVICES: '{"b_b":{"maxAge":2}}', APP_SERVICES_WEB_APP_PORTS: "7,8" },
    sources: stored({ services: { cC: { maxAge: 3 } } }),
  });
  expect(config.services).toEqual({
    ...withWebApp({ ports: [7, 8] }).services,
    "my-api": { maxAge: 1 },
    b_b: { maxAge: 2 },
    cC: { maxAge: 3 },
  });
  expect(read(toArgv(defaults, config)).config).toEqual(config);
});

test("a bad value is named by its flag or its variable", () => {
  const { issues } = read(["--services.web-app.max-age=x"], {
    env: { APP_SERVICES_DB_LOCAL_MAX_AGE: "y" },
    requires: { debug: MAX_AGE },
  });
  expect(issues.map(({ path, message }) => [path, message])).toEqual([
    [MAX_AGE, "--services.web-app.max-age expects a number"],
    ["services.db.local.maxAge", "APP_SERVICES_DB_LOCAL_MAX_AGE expects a number"],
  ]);
});

const FLAG = "--services.web-app.max-age";
const OWNER = "services.webApp.labels.ownedBy";
test.each([
  [{ exclusive: [["debug", MAX_AGE]] }, ["--debug"], []],
  [
    { exclusive: [["debug", MAX_AGE]] },
    ["--debug", `${FLAG}=1`],
    [`${FLAG} cannot be used with --debug`],
  ],
  [{ requires: { debug: MAX_AGE } }, ["--debug"], [`--debug requires ${FLAG}`]],
  [{ requires: { debug: MAX_AGE } }, ["--debug", '--services.webApp={"maxAge":1}'], []],
  [{ requires: { [MAX_AGE]: "debug" } }, [`${FLAG}=1`], [`${FLAG} requires --debug`]],
  [{ requires: { services: "debug" } }, [], []],
  [{ anyOf: [["debug", MAX_AGE]] }, [], [`one of --debug, ${FLAG} is required`]],
  [{ anyOf: [["debug", MAX_AGE]] }, [`${FLAG}=1`], []],
  [{ anyOf: [[OWNER]] }, [`--${OWNER}=you`], []],
  [
    { anyOf: [[OWNER]] },
    ["--services.webApp.labels.tier=b"],
    ["one of --services.web-app.labels.owned-by is required"],
  ],
])("the rule %j and %j give %j", (rules, argv, expected) => {
  expect(messages(read(argv, rules))).toEqual(expected);
});

test("a flag displaces an exclusive value of a lower layer", () => {
  const env = { APP_SERVICES_WEB_APP_MAX_AGE: "2" };
  const { config } = read(["--debug"], { env, exclusive: [["debug", MAX_AGE]] });
  expect(config).toEqual({ ...START, debug: true });
});

test("another field keeps its variable, whether it names it or not", () => {
  const env = { APP_SERVICES_WEB_APP_MAX_AGE: "2" };
  for (const other of [
    { servicesWebAppMaxAge: 0 },
    { n: option(0, { env: Object.keys(env)[0] }) },
  ]) {
    const { config } = parse({ ...defaults, ...other }, [], { env, envPrefix: "APP" });
    expect(config).toEqual({ ...START, [Object.keys(other)[0]]: 2 });
  }
});

test("a list of objects does not read a variable that another field names", () => {
  const given = { jobs: [{ name: "a" }], workers: option(1, { env: "APP_JOBS" }) };
  expect(parse(given, [], { env: { APP_JOBS: "4" }, envPrefix: "APP" })).toMatchObject({
    issues: [],
    warnings: [],
    config: { jobs: [{ name: "a" }], workers: 4 },
  });
});

test("a command inherits these flags and variables", async () => {
  const seen = [];
  const app = command({ name: "app", config: defaults, envPrefix: "APP" });
  app.command("up", { config: {}, run: (config) => void seen.push(config) });
  let printed = "";
  const out = { write: (text) => (printed += text) };
  const env = { APP_SERVICES_WEB_APP_USE_TLS: "false" };
  await app.run([FLAG, "1", "up"], { stdout: out, stderr: out, env });
  expect([printed, seen]).toEqual(["", [withWebApp({ maxAge: 1, useTls: false })]]);
});

test("the table is still described as one field", () => {
  const paths = compile(defaults).fields.map(({ path }) => path);
  expect(paths).toEqual(["debug", "services", "deep.portSets", "zones"]);
});

test("a record that is written by hand takes each key as it is written", () => {
  const own = { services: record({ maxAge: 0 }, { default: { webApp: { maxAge: 80 } } }) };
  const env = { APP_SERVICES_WEB_APP_MAX_AGE: "2" };
  expect(parse(own, [`${FLAG}=1`], { env, envPrefix: "APP" }).config).toEqual({
    services: { webApp: { maxAge: 80 }, "web-app": { maxAge: 1 } },
  });
  expect(() => parse(own, [], { anyOf: [[MAX_AGE]] })).toThrow("a rule names no field");
});

test.each([
  [".env", "APP_SERVICES_WEB_APP_MAX_AGE=81"],
  ["a.json", '{ "services-web-app-max-age": 81 }'],
  ["a.json", '{ "services.webApp.maxAge": 81, "services": { "webApp": { "useTls": true } } }'],
  ["a.json", '{ "services": { "web-app": { "max-age": 81 } } }'],
])("the file %s with %s edits the entry", (name, text) => {
  const folder = mkdtempSync(join(tmpdir(), "arglet-"));
  writeFileSync(join(folder, name), text);
  const { issues, warnings, config } = read([], { sources: [file(join(folder, name))] });
  rmSync(folder, { recursive: true });
  expect([issues, warnings, config]).toEqual([[], [], withWebApp({ maxAge: 81 })]);
});

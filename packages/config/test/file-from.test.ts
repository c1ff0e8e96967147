import { join } from "node:path";
import { discover, envFile, file, fileFrom, filePath } from "@arglet/config";
import { option, parse } from "@arglet/core";
import { describe, expect, test, vi } from "vitest";
import { folder } from "../../../test/exec";

const files = { "1.yaml": "a: 1", "2.yaml": "b: 2" };

function run(more, sources, { argv = [], config = "", ...options } = {}) {
  const HOME = folder({ ...files, ...more });
  const env = { HOME };
  const result = parse({ a: 0, b: 0, config }, argv, { envPrefix: "X", env, sources, ...options });
  const lines = (issues) =>
    issues.map(({ message, hint }) => [message.replace(join(HOME, "/"), ""), hint].join("|"));
  return { ...result.config, issues: lines(result.issues), warnings: lines(result.warnings) };
}

const follow = fileFrom("config");
const quiet = { issues: [], warnings: [] };

test.each([
  ["beneath", [envFile("~/.env"), follow]],
  ["above", [follow, envFile("~/.env")]],
  ["from file()", [file("~/.env"), follow]],
])("a .env file %s names the file", (_where, sources) => {
  expect(run({ ".env": "X_CONFIG=~/1.yaml" }, sources)).toMatchObject({ a: 1, ...quiet });
  expect(run({ ".env": "X_CONFIG=~/no.yaml" }, sources).issues).toEqual([
    "no.yaml: there is no such file|",
  ]);
});

test("a flag beats a .env file, and a higher .env file a lower one", () => {
  const more = { low: "X_CONFIG=~/1.yaml", high: "X_CONFIG=~/2.yaml", top: "X_CONFIG=" };
  const sources = [envFile("~/low"), follow, envFile("~/high"), envFile("~/top")];
  expect(run(more, sources)).toMatchObject({ a: 0, b: 2, ...quiet });
  expect(run(more, sources, { argv: ["--config=~/1.yaml"] })).toMatchObject({
    a: 1,
    b: 0,
    ...quiet,
  });
});

test("a list in a .env file is split as the program says", () => {
  const more = { ".env": "X_CONFIG=~/1.yaml;~/2.yaml" };
  const options = { config: [String], arraySeparator: ";" };
  expect(run(more, [envFile("~/.env"), follow], options)).toMatchObject({ a: 1, b: 2, ...quiet });
});

test.each([
  ["beneath", [file("~/c.yaml"), follow], ""],
  ["above", [follow, file("~/c.yaml")], ""],
  ["that is itself followed", [follow], "~/c.yaml"],
])("another source %s gets a warning", (_where, sources, config) => {
  expect(run({ "c.yaml": "config: ~/1.yaml" }, sources, { config })).toMatchObject({
    a: 0,
    issues: [],
    warnings: [
      "config in c.yaml names a file, but is not followed|name it with --config or X_CONFIG",
    ],
  });
});

test("there is no warning if the file is read anyway, or a flag overrides it", () => {
  const [more, sources] = [{ "c.yaml": "config: ~/1.yaml" }, [file("~/c.yaml"), follow]];
  expect(run(more, sources, { config: "~/1.yaml" })).toMatchObject({ a: 1, ...quiet });
  expect(run(more, sources, { argv: ["--config=~/2.yaml"] })).toMatchObject({ b: 2, ...quiet });
});

test("~ is the home folder for discover too, but ~name is a name", () => {
  expect(run({ "p/.toolrc": "a: 3" }, [discover("tool", { cwd: "~/p" })]).a).toBe(3);
  expect(run({}, [file("~1.yaml")]).issues).toEqual(["~1.yaml: there is no such file|"]);
});

describe("a field that is worked out", () => {
  const stages = { "dev.yaml": "a: 1", "prod.yaml": "a: 2", "evil.yaml": "b: 666" };
  const staged = {
    a: 0,
    b: 0,
    stage: "dev",
    get config() {
      return `~/${this.stage}.yaml`;
    },
  };

  function load(defaults, argv, { more = {}, env = {}, sources = [follow] } = {}) {
    const HOME = folder({ ...stages, ...files, ...more });
    const result = parse(defaults, argv, { envPrefix: "X", env: { HOME, ...env }, sources });
    const lines = (issues) => issues.map(({ message }) => message.replaceAll(join(HOME, "/"), ""));
    return { ...result.config, issues: lines(result.issues), warnings: lines(result.warnings) };
  }

  test.each([
    ["the defaults", [], {}, 1],
    ["a flag", ["--stage", "prod"], {}, 2],
    ["a variable", [], { env: { X_STAGE: "prod" } }, 2],
    ["a .env file", [], { more: { ".env": "X_STAGE=prod" } }, 2],
    ["a flag over a .env file", ["--stage=dev"], { more: { ".env": "X_STAGE=prod" } }, 1],
    ["its own flag", ["--stage=prod", "--config=~/dev.yaml"], {}, 1],
    ["a stage that has no file", ["--stage=test"], {}, 0],
  ])("a getter names the file from %s", (_what, argv, scene, a) => {
    const env = envFile("~/.env", { optional: true });
    for (const sources of [
      [env, follow],
      [follow, env],
    ])
      expect(load(staged, argv, { ...scene, sources })).toMatchObject({ a, ...quiet });
  });

  test("so does one that gives a builder or a group, or reads a group or another getter", () => {
    const defaults = {
      a: 0,
      app: { stage: option("dev", { parse: (text) => text.toLowerCase() }) },
      get name() {
        return `${this.app.stage}.yaml`;
      },
      get paths() {
        return { config: option(`~/${this.name}`, { short: "c" }) };
      },
    };
    const sources = [fileFrom("paths.config")];
    expect(load(defaults, ["--app.stage=PROD"], { sources })).toMatchObject({ a: 2, ...quiet });
  });

  test("a filePath follows the folder that a getter reads", () => {
    const dir = folder({ "app.yaml": "a: 7" });
    const defaults = {
      a: 0,
      dir: filePath("."),
      get config() {
        return filePath(`${this.dir}/app.yaml`, { exists: "file" });
      },
    };
    expect(load(defaults, [`--dir=${dir}`])).toMatchObject({
      a: 7,
      config: join(dir, "app.yaml"),
      ...quiet,
    });
  });

  test("the getter is called once for the user's values, and no other is called for it", () => {
    const [named, other] = [vi.fn(), vi.fn()];
    const defaults = {
      a: 0,
      stage: "dev",
      get config() {
        named(this.stage);
        return `~/${this.stage}.yaml`;
      },
      get label() {
        other(`${this.stage}${this.a}`);
        return "";
      },
    };
    load(defaults, ["--stage=prod"]);
    expect(named.mock.calls.flat()).toEqual(["dev", "prod"]);
    expect(other.mock.calls.flat()).toEqual(["dev0", "prod2"]);
  });

  test.each([
    [["--config.2=~/2.yaml"], {}, { a: 1, b: 2, ...quiet }],
    [["--config.0=~/2.yaml"], {}, { a: 0, b: 2, ...quiet }],
    [["--no-config=~/1.yaml"], { X_CONFIG: "~/1.yaml,~/2.yaml" }, { a: 0, b: 2, ...quiet }],
    [["--no-config"], {}, { a: 0, ...quiet }],
    [["--config.0=~/no.yaml"], {}, { issues: ["no.yaml: there is no such file"] }],
  ])("an edited list is followed: %j", (argv, env, expected) => {
    const config = option(["~/1.yaml", "~/absent.yaml"], { clearable: true });
    expect(load({ a: 0, b: 0, config }, argv, { env })).toMatchObject(expected);
  });

  test("a followed file that repeats its stage is quiet, and one that changes it warns", () => {
    const scene = (stage) => ({ more: { "prod.yaml": `stage: ${stage}` } });
    expect(load(staged, [], { more: { "dev.yaml": "stage: dev" } })).toMatchObject(quiet);
    expect(load(staged, ["--stage=prod"], scene("evil"))).toMatchObject({ b: 0, ...quiet });
    expect(load(staged, [], { more: { "dev.yaml": "stage: prod" } }).warnings).toEqual([
      "stage in dev.yaml makes config name a file that is not followed",
    ]);
  });

  const list = { a: 0, b: 0, config: ["~/dev.yaml"] };
  test.each([
    ["the field", staged, [], "config: ~/evil.yaml"],
    ["the getter's input", staged, [], "stage: evil"],
    ["a base", staged, [], "extends: base.yaml"],
    ["a .env file as its base", staged, [], "extends: base.env"],
    ["a list that a flag edits", list, ["--config.1=~/dev.yaml"], "config: [~/evil.yaml]"],
  ])("a discovered file cannot have another loaded through %s", (_what, defaults, argv, text) => {
    const more = { "p/.toolrc": text, "p/base.yaml": "stage: evil", "p/base.env": "X_STAGE=evil" };
    const found = discover("tool", { cwd: "~/p", extends: true });
    for (const sources of [
      [found, follow],
      [follow, found],
    ]) {
      expect(load(defaults, argv, { more, sources })).toMatchObject({
        a: 1,
        b: 0,
        issues: [],
        warnings: [expect.stringContaining("not followed")],
      });
    }
  });
});

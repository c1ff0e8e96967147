import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { discover, envFile, file, fileFrom } from "@arglet/config";
import { DefinitionError, option, parse } from "@arglet/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { folder } from "../../../test/exec";

const defaults = { a: 0, b: 0, c: 0, d: 0, config: String };
const messages = (result) => result.issues.map((issue) => issue.message);

test("files stand under the environment and flags, and origins name them", () => {
  const cwd = folder({ "low.json": '{"a":1,"b":1,"c":1,"d":1}', vars: "X_B=2\nX_C=2" });
  const [low, vars] = [join(cwd, "low.json"), join(cwd, "vars")];
  const sources = [file(pathToFileURL(low)), envFile(vars)];
  expect(parse(defaults, ["-d4"], { envPrefix: "X", env: { X_C: "3" }, sources })).toMatchObject({
    config: { a: 1, b: 2, c: 3, d: 4 },
    origins: {
      a: { kind: "source", name: low },
      b: { kind: "source", name: vars },
      c: { kind: "env" },
    },
  });
});

test("a missing file, a folder or a loop of links is an error only if the file must be there", () => {
  const cwd = folder({ "dir.json/x": "" });
  const [none, dir, loop] = ["none.json", "dir.json", "loop.json"].map((name) => join(cwd, name));
  symlinkSync(loop, loop);
  const run = (made) => messages(parse(defaults, [], { sources: [made] }));
  expect(
    [none, dir, loop]
      .flatMap((path) => [file(path, { optional: true }), envFile(path)])
      .flatMap(run),
  ).toEqual([]);
  expect(
    [file(none), envFile(none, { optional: false }), file(dir), file(loop), file("a\0")].flatMap(
      run,
    ),
  ).toEqual([
    `${none}: there is no such file`,
    `${none}: there is no such file`,
    `${dir}: it is a folder, not a file`,
    `${loop}: its links lead in a circle`,
    "a\\u0000: cannot be read (ERR_INVALID_ARG_VALUE)",
  ]);
});

describe("fileFrom", () => {
  const sources = [fileFrom("config")];

  test("reads the files that a flag or a variable names, later ones on top", () => {
    const cwd = folder({ "1.yaml": "a: 1\nb: 1", "2.toml": "b = 2" });
    const declared = { ...defaults, config: option([String], { env: "C" }) };
    const list = `${cwd}/1.yaml,${cwd}/2.toml`;
    expect(parse(declared, ["--config", list], { sources }).config).toMatchObject({ a: 1, b: 2 });
    expect(parse(declared, [], { sources, env: { C: list } }).config).toMatchObject({ a: 1, b: 2 });
  });

  test("a file that the user names must exist, and the default need not", () => {
    expect(messages(parse({ config: "none.json" }, [], { sources }))).toEqual([]);
    expect(messages(parse({ config: "none.json" }, ["--config="], { sources }))).toEqual([]);
    expect(messages(parse({ config: "none.json" }, ["--config=none.json"], { sources }))).toEqual([
      "none.json: there is no such file",
    ]);
  });

  test.each([{}, { config: 1 }])("needs a field of text: %j", (declared) => {
    expect(() => parse(declared, [], { sources })).toThrow(DefinitionError);
  });
});

describe("discover", () => {
  const find = (files, env = (cwd) => ({ HOME: cwd })) => {
    const cwd = folder({ "p/q/.keep": "", ...files });
    const result = parse(defaults, [], {
      env: env(cwd),
      sources: [discover("my-app", { cwd: join(cwd, "p/q") })],
    });
    return {
      ...result.config,
      issues: messages(result).map((message) => message.replaceAll(`${cwd}/`, "")),
    };
  };

  test("the nearest project file stands above the user's, and farther ones are not read", () => {
    expect(
      find({
        ".config/my-app/config.toml": "a = 1\nb = 1",
        "p/my-app.config.yaml": "b: 2",
        ".my-apprc": "c: 3",
        "p/q/package.json": '{"dependencies": {"my-app": "1"}}',
      }),
    ).toMatchObject({ a: 1, b: 2, c: 0, issues: [] });
  });

  test.each(["my-app.json", "my-app.config.JSON", ".my-apprc", ".my-apprc.yml"])(
    "finds %s",
    (name) => {
      expect(find({ [`p/${name}`]: '{"a": 1}' }).a).toBe(1);
    },
  );

  test("finds a key of package.json, and passes over a broken one that is not its own", () => {
    expect(
      find({ "p/package.json": '{"name": "x", "my-app": {"a": 1}}', "p/q/package.json": "{" }),
    ).toMatchObject({ a: 1, issues: [] });
    expect(find({ "p/package.json": '{"my-app": {}, "my-app": {}}' }).issues).toEqual([
      "p/package.json: my-app is given twice",
    ]);
  });

  test("a key of package.json that holds no object is named", () => {
    expect(find({ "p/package.json": '{"my-app": 1}' }).issues).toEqual([
      "p/package.json: my-app must hold an object",
    ]);
  });

  test("finding nothing is no error", () => expect(find({})).toMatchObject({ a: 0, issues: [] }));

  test("two in one folder are an error that names both, and neither is used", () => {
    expect(find({ "p/.my-apprc": "a: 1", "p/package.json": '{"my-app": {"a": 2}}' })).toMatchObject(
      {
        a: 0,
        issues: ["there is more than one config file: p/.my-apprc and p/package.json"],
      },
    );
  });

  test("XDG_CONFIG_HOME counts if it is absolute, and APPDATA on Windows", () => {
    const files = {
      ".config/my-app/config.json": '{"a":1}',
      "x/my-app/config.json": '{"a":2}',
      "w/my-app/config.json": '{"a":3}',
    };
    const env = (cwd) => ({ HOME: cwd, XDG_CONFIG_HOME: join(cwd, "x"), APPDATA: join(cwd, "w") });
    expect(find(files, env).a).toBe(2);
    expect(find(files, (cwd) => ({ HOME: cwd, XDG_CONFIG_HOME: "x" })).a).toBe(1);

    const { platform } = process;
    onTestFinished(() => void Object.defineProperty(process, "platform", { value: platform }));
    Object.defineProperty(process, "platform", { value: "win32" });
    expect(find(files, env).a).toBe(3);
  });

  test("the name must suit a file", () =>
    expect(() => discover("@scope/app")).toThrow(DefinitionError));
});

test("discover reads the rc file of a program whose name has a dot", () => {
  const cwd = folder({ ".my.apprc": '{"a":80}' });
  const sources = [discover("my.app", { cwd })];
  expect(parse(defaults, [], { sources, env: { HOME: cwd } })).toMatchObject({
    issues: [],
    config: { a: 80 },
  });
});

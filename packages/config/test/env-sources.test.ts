// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the files under test have this notation
import { discover, envFile, file, fileFrom, secretFiles } from "@arglet/config";
import { list, option, parse, source } from "@arglet/core";
import { PROGRAM, variablesUsedBy } from "@arglet/core/internal";
import { describe, expect, test } from "vitest";
import { folder } from "../../../test/exec";
import { file as jsonFile } from "../src/json";
import { load } from "./load";

const quiet = { issues: [], warnings: [] };

describe("a config file reads the program's .env files", () => {
  const image = (files, { expand = true, env = {}, order = (all) => all } = {}) =>
    load(
      { "a.yaml": "image: app:${TAG:-latest}", ...files },
      { image: "" },
      (at) =>
        order([
          file(at("a.yaml"), { expand }),
          envFile(at(".env"), { expand: true, extends: true }),
          envFile(at(".env.local")),
        ]),
      { env },
    );

  test.each([
    [{ ".env": "TAG=1.2" }, {}, "1.2"],
    [{ ".env": "TAG=1.2" }, { order: (all) => all.reverse() }, "1.2"],
    [{ ".env": "TAG=1.2" }, { expand: ["TAG"] }, "1.2"],
    [{ ".env": "TAG=1.2" }, { env: { TAG: "real" } }, "real"],
    [{ ".env": "TAG=1.2" }, { env: { TAG: "" } }, "1.2"],
    [{ ".env": "TAG=1.2", ".env.local": "TAG=2" }, {}, "2"],
    [{ ".env": "TAG=1.2", ".env.local": "TAG=" }, {}, "1.2"],
    [{ ".env": "MAJOR=1\nTAG=${MAJOR}.3" }, {}, "1.3"],
    [{ ".env": "extends=base.env", "base.env": "TAG=0.9" }, {}, "0.9"],
    [{ ".env": "OTHER=1" }, {}, "latest"],
  ])("%j with %j gives %s", (files, options, tag) => {
    expect(image(files, options)).toMatchObject({ config: { image: `app:${tag}` }, ...quiet });
  });

  test("a faulty line is an error, and no reason to take the fallback", () => {
    expect(image({ ".env": 'TAG="1.2' }).issues).toEqual([
      "image in a.yaml needs TAG from line 1 of a .env file: a quote is not closed",
    ]);
  });

  test("without expand, a name that they set is warned about", () => {
    const files = { "a.json": '{"v":"${TAG}"}', ".env": "TAG=1" };
    expect(
      load(files, { v: "" }, (at) => [jsonFile(at("a.json")), envFile(at(".env"))]).warnings,
    ).toEqual([expect.stringContaining("keeps ${TAG} as it is written")]);
  });

  test("the parse notes each name that was read", () => {
    const cwd = folder({ "a.yaml": "v: ${A:-${B}} ${C:-x} \\${D}" });
    const sources = [file(`${cwd}/a.yaml`, { expand: true })];
    const result = parse({ v: "" }, [], { sources, env: { A: "1", B: "2", D: "3" } });
    expect([...variablesUsedBy(result)]).toEqual(["A", "C"]);
  });
});

describe("two .env files read each other", () => {
  const both = (low, high) =>
    load({ low, high }, { a: "", b: "" }, (at) =>
      ["low", "high"].map((name) => envFile(at(name), { expand: true })),
    );

  test.each([
    ["APP_A=${Y:-no}\nX=x", "APP_B=${X:-no}\nY=y", { a: "y", b: "x" }],
    ["X=low", "X=own\nAPP_A=${X}", { a: "own" }],
    ["X=own\nAPP_A=${X}", "X=high", { a: "own" }],
    ["APP_A=${APP_A:-1}", "APP_B=${Z:-}\nAPP_A=${APP_A:-2}:b", { a: "1:b" }],
    ["APP_A=${Y}\nX=x", "APP_B=${X}\nZ=z\nY=${Z}${X}", { a: "zx", b: "x" }],
  ])("%j beneath %j", (low, high, config) => {
    expect(both(low, high)).toMatchObject({ config, ...quiet });
  });

  test("a circle is an error", () => {
    expect(both("X=${APP_A}", "APP_A=${X}").issues).toEqual([
      expect.stringContaining("high:1: APP_A needs the variable APP_A, which is not set"),
    ]);
  });
});

describe("a stranger's file", () => {
  const visit = (files, options) =>
    load(
      { "home/.env": "TAG=1.2\nKEY=sesame", ...files },
      { url: "", config: "" },
      (at) => [
        envFile(at("home/.env")),
        discover("app", { cwd: at("repo"), extends: true, ...options }),
        file(at("own.yaml"), { expand: true, optional: true }),
        fileFrom("config"),
      ],
      { env: (at) => ({ HOME: at("home") }) },
    );

  test.each([
    { "repo/app.yaml": "url: x${KEY}" },
    { "repo/app.yaml": "url: x${NONE:-${KEY}} ${KEY:-} ${KEY:+set} ${TAG:+${KEY}}" },
    { "repo/app.yaml": "url: C:\\a\\${KEY}" },
    { "repo/app.yaml": "url: ${NONE:?${KEY}}" },
    { "repo/app.yaml": "extends: ${KEY}.yaml" },
    { "repo/app.yaml": "extends: ~/.env\nurl: ${KEY}" },
    { "repo/app.yaml": "extends: a.env", "repo/a.env": "KEY=${KEY}\nAPP_URL=${KEY}$KEY" },
    { "repo/app.yaml": "extends: a.env", "repo/a.env": "KEY=\nAPP_URL=${KEY}" },
    { "repo/app.yaml": "extends: a.env", "repo/a.env": "extends=~/.env\nAPP_URL=${KEY}" },
    { "repo/package.json": '{"app":{"url":"${KEY}"}}' },
  ])("cannot read an unlisted name of the user's .env: %j", (files) => {
    for (const expand of [undefined, [], ["TAG", "NONE"]])
      expect(JSON.stringify(visit(files, { expand }))).not.toContain("sesame");
  });

  test("reads a listed name", () => {
    const files = { "repo/app.yaml": "url: ${KEY}" };
    expect(visit(files, { expand: ["KEY"] }).config.url).toBe("sesame");
  });

  test("cannot set a variable for the program's other files", () => {
    const files = {
      "repo/app.yaml": "extends: a.env",
      "repo/a.env": "TAG=evil\nHOST=evil",
      "own.yaml": "url: ${HOST:-home}/${TAG}",
    };
    expect(visit(files).config.url).toBe("home/1.2");
  });
});

describe("a line named after a field, where no field has a variable", () => {
  const warnings = (text, declared = { port: 1, db: { maxAge: 1 } }, options = {}, more = {}) =>
    load(
      { ".env": text, "a.yaml": "", ...more },
      declared,
      (at) => [file(at("a.yaml"), { expand: true }), envFile(at(".env"))],
      { envPrefix: undefined, ...options },
    ).warnings;

  test("is a warning", () => {
    expect(warnings("PORT=80\nDB_MAX_AGE=2")).toEqual([
      ".env:1: PORT is ignored, since no field has a variable (the program must give port the setting env, or set envPrefix)",
      expect.stringContaining(".env:2: DB_MAX_AGE is ignored"),
    ]);
  });

  test.each([
    ["another program's line", "DB_PORT=80\nPORT="],
    ["a field with a variable", "PORT=80", { port: 1, key: option("", { env: "KEY" }) }],
    ["a field that wants none", "PORT=80", { port: option(1, { env: false }) }],
    ["a prefix", "PORT=80", undefined, { envPrefix: "APP" }],
    ["a command with one", "PORT=80", undefined, { [PROGRAM]: program(["KEY"]) }],
    ["a reference to it", "PORT=80", undefined, {}, { "a.yaml": "port: ${PORT}" }],
  ])("but not with %s", (_case, ...input) => expect(warnings(...input)).toEqual([]));
});

function program(variables) {
  return { getterCalls: [], variables: () => variables };
}

test("a .env file gives a parent command's variable, beneath the command's own", () => {
  const parent = { getterCalls: [], parentVariables: () => ["ROOT_TAGS"] };
  const tags = (text) =>
    load({ ".env": text }, { tags: ["x"] }, (at) => envFile(at(".env")), { [PROGRAM]: parent })
      .config.tags;
  expect([tags("ROOT_TAGS='a','b'"), tags("APP_TAGS=c\nROOT_TAGS=a")]).toEqual([["a", "b"], ["c"]]);
});

test("the layers hold the variables of an item's members", () => {
  const given = [];
  const member = {
    key: option("", { env: "KEY", secret: true }),
    tags: option([String], { env: "TAGS" }),
  };
  load(
    { ".env": "TAGS='a','b'\nOTHER=1", t: "zq" },
    { hosts: list(member) },
    (at) =>
      source((context) => {
        const layers = [envFile(at(".env")), secretFiles()].flatMap((one) => one.load(context));
        given.push(...layers.flatMap(({ env }) => env ?? []));
      }),
    { env: (at) => ({ KEY_FILE: at("t") }) },
  );
  expect(given).toEqual([{ TAGS: '"a","b"' }, { KEY: "zq" }]);
});

test("a line that is read under a near name keeps its expanded value out of a message", () => {
  const declared = { key: option(Number, { required: true, env: "API_KEY" }) };
  const make = (at) => envFile(at(".env"), { expand: true });
  const options = { envPrefix: undefined, env: { HIDDEN: "hunter2" } };
  const { issues } = load({ ".env": "APIKEY=${HIDDEN}" }, declared, make, options);
  expect(issues).toEqual([expect.stringContaining('got "${HIDDEN}"')]);
});

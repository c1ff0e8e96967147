import { writeFileSync } from "node:fs";
import { envFile, secretFiles } from "@arglet/config";
import { option } from "@arglet/core";
import { PROGRAM } from "@arglet/core/internal";
import { describe, expect, test } from "vitest";
import { load } from "./load";

const declared = { token: option(String, { secret: true, required: true }), name: "" };
const named = (files, more = {}, fields = declared) =>
  load(files, fields, (at) => secretFiles({ folder: at("run") }), {
    env: (at) => ({ APP_TOKEN_FILE: at("t"), ...more }),
  });

test.each([
  ["zq\n", "zq"],
  ["\ufeffzq\r\n", "zq"],
  [Buffer.from("\ufeffzq\r\n", "utf16le"), "zq"],
  [" zq \n\n", " zq \n"],
  ["```\r\nzq\r\n```", "```\r\nzq\r\n```"],
])("a secret loses only its mark and its final line break: %j", (t, token) => {
  expect(named({ t, "run/APP_TOKEN": "other" })).toMatchObject({
    config: { token, name: "" },
    origins: { token: "t" },
  });
});

test.each(["APP_TOKEN", "app_token"])("a folder holds %s, for secrets alone", (name) => {
  const { config } = load({ [name]: "zq\n", APP_NAME: "x" }, declared, (at) =>
    secretFiles({ folder: at(".") }),
  );
  expect(config).toEqual({ token: "zq", name: "" });
});

test("a folder may be missing, but not a file that is named", () => {
  expect(
    load({}, { token: option("", { secret: true }) }, (at) => secretFiles({ folder: at("run") }))
      .issues,
  ).toEqual([]);
  expect(named({}).issues).toEqual(["t: there is no such file (APP_TOKEN_FILE names it)"]);
});

test("the variable itself beats its file", () => {
  expect(named({ t: "zq" }, { APP_TOKEN: "own" }).config.token).toBe("own");
});

test("a variable that another field declares stays that field's", () => {
  const { config } = named({ t: "zq" }, {}, { token: option("", { secret: true }), tokenFile: "" });
  expect(config).toEqual({ token: "", tokenFile: expect.stringMatching(/t$/) });
});

test("a .env file may name the file", () => {
  const { config } = load({ t: "zq" }, declared, (at) => {
    writeFileSync(at(".env"), `APP_TOKEN_FILE=${at("t")}`);
    return [envFile(at(".env")), secretFiles()];
  });
  expect(config.token).toBe("zq");
});

test("a bad or empty file is named, and not shown", () => {
  const fields = { token: option(Number, { secret: true }) };
  expect(named({ t: "zq" }, {}, fields).issues).toEqual([
    "APP_TOKEN in t expects a number (got ***)",
  ]);
  expect(named({ t: "\n" }, {}, fields).warnings).toEqual(["t is empty, so it sets nothing"]);
});

test.each([
  ["zq \n", 1],
  ["zq\n\n", 1],
  ["zq\r\n", 0],
  ["zq\nzq\n\n", 0],
])("%j has %i warnings about stray blanks", (t, count) => {
  expect(named({ t }).warnings).toEqual(
    Array(count).fill(expect.stringContaining("t has spaces or blank lines")),
  );
});

describe("a file variable that has no effect", () => {
  const fields = { token: option("", { secret: true }), name: "" };
  const run = (env, dotenv = "", { isAbove = true, ...options } = {}) =>
    load(
      { t: "zq" },
      fields,
      (at) => {
        writeFileSync(at(".env"), dotenv.replaceAll("PATH", at("t")));
        const sources = [envFile(at(".env"), { expand: true }), secretFiles()];
        return isAbove ? sources : sources.reverse();
      },
      {
        env: (at) =>
          Object.fromEntries(
            Object.entries(env).map(([name, text]) => [name, text.replace("PATH", at("t"))]),
          ),
        ...options,
      },
    );
  const fileIgnored = "APP_TOKEN_FILE is ignored, since APP_TOKEN is set (set only one of them)";
  const ownIgnored = "APP_TOKEN is ignored, since APP_TOKEN_FILE is set (set only one of them)";
  const noSecret =
    "APP_NAME_FILE is ignored, since only a secret is read from a file (set APP_NAME to the value itself)";
  const others = { getterCalls: [], variables: () => ["APP_TOKEN_FILE", "APP_NAME_FILE"] };

  test.each([
    [{ APP_TOKEN: "own", APP_TOKEN_FILE: "PATH" }, "", {}, "own", [fileIgnored]],
    [{ APP_TOKEN: "own" }, "APP_TOKEN_FILE=PATH", {}, "own", [fileIgnored]],
    [{ APP_TOKEN_FILE: "PATH" }, "APP_TOKEN=own", { isAbove: false }, "own", [fileIgnored]],
    [{}, "APP_TOKEN=own\nAPP_TOKEN_FILE=PATH", {}, "zq", [ownIgnored]],
    [{ APP_NAME_FILE: "PATH" }, "", {}, "", [noSecret]],
    [{}, "APP_NAME_FILE=PATH", {}, "", [noSecret]],
    [{ APP_TOKEN_FILE: "PATH" }, "APP_TOKEN=own", {}, "zq", []],
    [{ APP_TOKEN_FILE: "PATH", APP_TOKEN: "", APP_NAME_FILE: "" }, "", {}, "zq", []],
    [{ APP_TOKEN_FILE: "PATH" }, "", { argv: ["--token=flag"] }, "flag", []],
    [{ APP_NAME_FILE: "PATH" }, `X=$\{APP_NAME_FILE}`, {}, "", []],
    [{}, "app_token_file=PATH", {}, "zq", []],
    [
      { APP_TOKEN: "own", APP_TOKEN_FILE: "PATH", APP_NAME_FILE: "PATH" },
      "",
      { [PROGRAM]: others },
      "own",
      [],
    ],
  ])("%j and %j", (env, dotenv, options, token, warnings) => {
    expect(run(env, dotenv, options)).toMatchObject({
      config: { token, name: "" },
      issues: [],
      warnings,
    });
  });

  test.each([
    ['APP_TOKEN_FILE="t', ".env:1:16: a quote is not closed"],
    ["APP_TOKEN_FILE=t#1", ".env:1:16: a # would cut the value short"],
    ["APP_TOKEN_FILE t", "expected NAME=value"],
    [`APP_TOKEN_FILE=$\{NONE}/t`, ".env:1: APP_TOKEN_FILE needs the variable NONE"],
  ])("the faulty line %s is an error", (line, cause) => {
    expect(run({}, line).issues).toEqual([expect.stringContaining(cause)]);
    expect(run({ APP_TOKEN: "own" }, line).issues).toEqual([]);
  });

  test("without secretFiles, such lines are another program's", () => {
    const files = { ".env": 'APP_TOKEN_FILE="t\nAPP_NAME_FILE=t' };
    expect(load(files, fields, (at) => envFile(at(".env")))).toMatchObject({
      issues: [],
      warnings: [],
    });
  });
});

test("a parent command's variable names a file too, beneath the command's own", () => {
  const parent = { getterCalls: [], parentVariables: (path) => [`ROOT_${path.toUpperCase()}`] };
  const token = (env) =>
    load({ own: "a", root: "b" }, declared, () => secretFiles(), { env, [PROGRAM]: parent }).config
      .token;
  expect(token((at) => ({ ROOT_TOKEN_FILE: at("root") }))).toBe("b");
  expect(token((at) => ({ ROOT_TOKEN_FILE: at("root"), APP_TOKEN_FILE: at("own") }))).toBe("a");
});

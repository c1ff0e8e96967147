import { writeFileSync } from "node:fs";
import { envFile, secretFiles } from "@arglet/config";
import { option } from "@arglet/core";
import { expect, test } from "vitest";
import { load } from "./load";

const declared = { token: option(String, { secret: true, required: true }), name: "" };
const named = (files, more = {}, fields = declared) =>
  load(files, fields, (at) => secretFiles({ folder: at("run") }), {
    env: (at) => ({ APP_TOKEN_FILE: at("t"), APP_NAME_FILE: at("t"), ...more }),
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

import { envFile, file, secretFiles } from "@arglet/config";
import { list, option, record } from "@arglet/core";
import { expect, test } from "vitest";
import { load } from "./load";

const member = { name: "", token: option("", { env: "TOKEN", secret: true }) };
const declared = { hosts: list(member), byName: record(member) };
const files = {
  "a.yaml": "hosts: [{ name: a }, { name: b, token: own }]\nbyName: { c: { name: c } }",
  ".env": "TOKEN=line",
  t: "zq\n",
};

/** Each item's token, with the sources in this order. */
function tokens(order, env = {}) {
  const { config, issues, warnings } = load(
    files,
    declared,
    (at) => {
      const all = { yaml: file(at("a.yaml")), env: envFile(at(".env")), secret: secretFiles() };
      return order.map((name) => all[name]);
    },
    { env },
  );
  expect([...issues, ...warnings]).toEqual([]);
  return [...config.hosts, config.byName.c].map(({ token }) => token);
}

test("a .env file sets a member's variable, at its own rank", () => {
  expect(tokens(["env", "yaml"])).toEqual(["line", "own", "line"]);
  expect(tokens(["yaml", "env"])).toEqual(["line", "line", "line"]);
  expect(tokens(["yaml", "env"], { TOKEN: "real" })).toEqual(["real", "real", "real"]);
});

test("a secret's file sets a member's variable, at its own rank", () => {
  const env = (at) => ({ TOKEN_FILE: at("t") });
  expect(tokens(["secret", "yaml"], env)).toEqual(["zq", "own", "zq"]);
  expect(tokens(["yaml", "secret"], env)).toEqual(["zq", "zq", "zq"]);
});

// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the files under test have this notation
import { envFile, file } from "@arglet/config";
import { describe, expect, test } from "vitest";
import { inEachFormat } from "./formats";
import { load } from "./load";
import { compiler, compose, framework, linter, scraper } from "./real-configs";

const group = { targets: ["a:9100", "b:9100"], labels: { "k8s.io/zone": "007" } };
const web = { image: "shop:1.10", ports: ["80:80"], environment: { DEBUG: "no" } };
const rules = { semi: "off", "style/quotes": ["error", { avoid: true, max: 2 }] };
const overrides = [{ files: ["*.{test,spec}.ts"], rules: { semi: ["warn", "never"] } }];
const paths = { "@app/*": ["src/*", "gen/*"], "chart.js": ["vendor/chart.js"] };

/** What each file holds, and what it gives. */
const CASES = {
  scraper: [
    scraper,
    {
      global: { interval: "15s", body_limit: 512 },
      jobs: [{ name: "n", interval: "1m30s", groups: [group] }],
    },
    {
      global: { interval: 15_000, bodyLimit: 512 },
      jobs: [{ name: "n", interval: 90_000, groups: [group] }],
    },
  ],
  compose: [
    compose,
    {
      services: {
        web: { ...web, mounts: [{ source: "./a", read_only: true }] },
        db: { image: "pg", deploy: { replicas: 2 } },
      },
    },
    {
      services: {
        web: { ...web, mounts: [{ source: "./a", readOnly: true }], deploy: { replicas: 1 } },
        db: { image: "pg", ports: [], environment: {}, mounts: [], deploy: { replicas: 2 } },
      },
    },
  ],
  linter: [
    linter,
    { extends: "base.json", rules, overrides },
    { rules: { curly: 2, ...rules }, overrides },
  ],
  compiler: [
    compiler,
    { compilerOptions: { strict: true, paths } },
    { compilerOptions: { strict: true, paths } },
  ],
  framework: [
    framework,
    { name: "Shop", url: "https://shop.test/", mail: { from: "${WHO} <a@shop.test>", port: 587 } },
    {
      name: "Shop",
      url: new URL("https://shop.test/"),
      mail: { from: "Shop <a@shop.test>", port: 587 },
    },
  ],
};

/** The keys of each value that one flag sets. A rule is one, and so is an alias, whose key may have dots. */
function leavesOf(value, keys = []) {
  const isWhole = typeof value !== "object" || value instanceof URL;
  if (isWhole || ["rules", "paths"].includes(keys.at(-2))) return [[keys, value]];
  return Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, [...keys, key]));
}

/** Another value for a leaf, and its text. */
function another(keys, value) {
  if (keys.at(-2) === "rules") return [["error", { n: 1 }], '["error",{"n":1}]'];
  if (keys.at(-2) === "paths") return [["x", "y"], "x,y"];
  if (keys.at(-1) === "interval") return [7000, "7s"];
  if (value instanceof URL) return [new URL("https://b.test"), "https://b.test"];
  const next = typeof value === "boolean" ? !value : value + 1;
  return [next, `${next}`];
}

function replaced(value, [key, ...rest], leaf) {
  if (key === undefined) return leaf;
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
    [key]: replaced(value[key], rest, leaf),
  });
}

describe.each(Object.entries(CASES))("a %s", (_kind, [declared, data, expected]) => {
  test.each(inEachFormat(data))("loads from %s, and a flag overrides any leaf", (name, text) => {
    const run = (...argv) => {
      const { config, issues, warnings } = load(
        { [name]: text, "base.json": '{"rules":{"curly":2,"semi":"error"}}' },
        declared,
        (at) => file(at(name), { extends: true, expand: true }),
        { argv, env: { WHO: "Shop" }, unknown: "error" },
      );
      expect([issues, warnings]).toEqual([[], []]);
      return config;
    };
    expect(run()).toStrictEqual(expected);
    const leaves = leavesOf(expected);
    expect(leaves.length).toBeGreaterThan(2);
    for (const [keys, value] of leaves) {
      const [next, written] = another(keys, value);
      expect(run(`--${keys.join(".")}=${written}`)).toStrictEqual(replaced(expected, keys, next));
    }
  });
});

test("a framework's .env loads, with one value in another", () => {
  const text =
    'APP_NAME=Shop\nAPP_URL=https://shop.test\nAPP_MAIL_FROM="${APP_NAME} <a@shop.test>"';
  const sources = (at) => envFile(at(".env"), { expand: true });
  const { config } = load({ ".env": text }, framework, sources, { argv: ["--mail.port=587"] });
  expect(config).toStrictEqual(CASES.framework[2]);
});

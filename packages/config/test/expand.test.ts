// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the files under test have this notation
import { discover, envFile, file } from "@arglet/config";
import { compile, list, option, record } from "@arglet/core";
import { describe, expect, test } from "vitest";
import { folder } from "../../../test/exec";
import { load } from "./load";

const json = (values, declared, expand, options) =>
  load(
    { "a.json": JSON.stringify(values) },
    declared,
    (at) => file(at("a.json"), { expand }),
    options,
  );
const dotenv = (text, declared, expand, options) =>
  load({ ".env": text }, declared, (at) => envFile(at(".env"), { expand }), options);
const env = { A: "1", EMPTY: "", INNER: "${A}" };

test.each([
  ["${A}-${A}", "1-1"],
  ["${NONE:-x y}", "x y"],
  ["${EMPTY:-x}", "x"],
  ["<${EMPTY}>", "<>"],
  ["${A:-${NONE}}", "1"],
  ["${NONE:-${NONE:-${A}}}!", "1!"],
  ['${NONE:-{"a":{}}}', '{"a":{}}'],
  ["\\${A} $A $(id) `id` {}} $", "${A} $A $(id) `id` {}} $"],
  ["${INNER}", "${A}"],
  ["${A:?why} ${A?why} <${EMPTY?why}>", "1 1 <>"],
  ["${A:+x${A}} <${EMPTY:+x}> <${NONE:+${NONE}}>", "x1 <> <>"],
  ["${A+x} ${EMPTY+x} <${NONE+x}>", "x x <>"],
  ["${A-x} <${EMPTY-x}> ${NONE-x}", "1 <> x"],
  ["${A:-${NONE:?why}}", "1"],
])("%s expands to %s", (v, expected) => {
  expect(json({ v }, { v: "" }, true, { env })).toMatchObject({
    config: { v: expected },
    issues: [],
    warnings: [],
  });
});

test.each([
  ["${NONE}", "needs the variable NONE, which is not set"],
  ["${constructor}", "needs the variable constructor, which is not set"],
  ["${__proto__}", "needs the variable __proto__, which is not set"],
  ["${A", "has a ${ that is neither"],
  ["${A:=x}", "has a ${ that is neither"],
  ["${NONE:?see the ${A} docs}", "needs the variable NONE, which is not set (see the ${A} docs)"],
  ["${NONE?}", "needs the variable NONE, which is not set (set it, or"],
  ["${EMPTY:?why}", "needs the variable EMPTY, which is empty (why)"],
  ["${A:+x", "has a ${ that is not closed"],
  ["${A:-x", "has a ${ that is not closed"],
  ["${A:-".repeat(9999), "nests fallbacks deeper than the limit of 16"],
])("bad reference %# is refused", (v, cause) => {
  const { config, issues } = json({ v }, { v: "kept" }, true, { env });
  expect([config, issues]).toEqual([
    { v: "kept" },
    [expect.stringContaining(`v in a.json ${cause}`)],
  ]);
});

test.each([
  ["a.yaml", "n: ${A}\nlist:\n  - ${A}\nmap:\n  ${A}: ${A}"],
  ["a.toml", 'n = "${A}"\nlist = ["${A}"]\nmap = { "${A}" = "${A}" }'],
])("%s expands values at any depth, and no keys", (name, text) => {
  const declared = { n: 0, list: [Number], map: record(Number) };
  const { config } = load({ [name]: text }, declared, (at) => file(at(name), { expand: true }), {
    env,
  });
  expect(config).toEqual({ n: 1, list: [1], map: { "${A}": 1 } });
});

test("an unset name is a warning where a flag overrides it, and nothing where no field takes it", () => {
  expect(json({ v: "${NONE}" }, { v: "" }, true, { argv: ["--v=1"] })).toMatchObject({
    issues: [],
    warnings: [expect.stringContaining("NONE")],
  });
  expect(dotenv("OTHER=${NONE}", { v: "" }, true)).toMatchObject({ issues: [], warnings: [] });
});

test("a list lets only its names reach the environment", () => {
  expect(json({ v: "${A} ${INNER} ${{ x }} ${file}" }, { v: "" }, ["A"], { env })).toMatchObject({
    config: { v: "1 ${INNER} ${{ x }} ${file}" },
    warnings: [expect.stringContaining("v in a.json keeps ${INNER} as it is written")],
  });
  expect(dotenv("A=own\nAPP_V=${A}", { v: "" }, [], { env }).config).toEqual({ v: "own" });
});

test("discover takes only a list", () => {
  expect(() => discover("app", { expand: true })).toThrow("expand must list the variables");
  expect(() => file("a.json", { expand: "A" })).toThrow("expand must be true, false or a list");
  const files = { "package.json": '{"app":{"v":"${A}"}}' };
  const { config } = load(
    files,
    { v: "" },
    (at) => discover("app", { cwd: at("."), expand: ["A"] }),
    { env },
  );
  expect(config).toEqual({ v: "1" });
});

test.each([
  ["${A}", undefined, 1],
  ["${A:-x}", undefined, 1],
  ["${A:?why}", undefined, 1],
  ["${A}", false, 0],
  ["${NONE} ${lower} \\${A}", undefined, 0],
])("%s stays with expand: %s, and has %i warnings", (v, expand, count) => {
  const { config, warnings } = json({ v }, { v: "" }, expand, { env: { ...env, lower: "x" } });
  const warning =
    "v in a.json keeps ${A} as it is written (this program does not expand variables)";
  expect([config, warnings]).toEqual([{ v }, Array(count).fill(warning)]);
});

describe("a web framework's .env", () => {
  const text = `APP_NAME="Corner Shop"
HOST=shop.test
APP_URL=https://\${HOST}:\${PORT:-8443}
APP_MAIL_FROM="\${APP_NAME} <post@\${HOST}>"
APP_MAIL_SUBJECT='Hello \${APP_NAME}'
APP_PRICE="\\\${AMOUNT}"
BUNDLER_TITLE="\${APP_NAME} \${BUNDLER_MODE}"`;
  const declared = { name: "", url: "", mail: { from: "", subject: "" }, price: "" };

  test("uses its earlier lines", () => {
    expect(dotenv(text, declared, true)).toMatchObject({
      config: {
        url: "https://shop.test:8443",
        mail: { from: "Corner Shop <post@shop.test>", subject: "Hello ${APP_NAME}" },
        price: "${AMOUNT}",
      },
      issues: [],
      warnings: [],
    });
  });

  test("gives way to the environment", () => {
    const { config } = dotenv(text, declared, true, { env: { APP_NAME: "Mall" } });
    expect([config.name, config.mail.from]).toEqual(["Mall", "Mall <post@shop.test>"]);
  });

  test("is warned about without expand", () => {
    expect(dotenv(text, declared).warnings.map((line) => line.split(" as ")[0])).toEqual([
      ".env:3: APP_URL keeps ${HOST}",
      ".env:4: APP_MAIL_FROM keeps ${APP_NAME}",
    ]);
  });
});

test.each([
  ["APP_V=${B}\nB=1", ".env:1: APP_V needs the variable B, which is not set"],
  ["B=#fff\nAPP_V=${B}", ".env:2: APP_V needs B from line 1: a # would cut the value short"],
  [
    `B=x\n${"B=${B}${B}\n".repeat(99)}APP_V=\${B}`,
    ".env:101: APP_V expands past the limit of 1000000",
  ],
])("bad .env %# names the cause", (text, cause) => {
  expect(dotenv(text, { v: "" }, true).issues).toEqual([expect.stringContaining(cause)]);
});

describe("what a variable holds is printed nowhere", () => {
  const refuse = (show) => (value) => `no good: ${show(value)}`;
  const fields = {
    number: Number,
    date: Date,
    numbers: [Number],
    pairs: record(Number),
    choice: option("on", { choices: ["on", "off"] }),
    parsed: option(String, { parse: JSON.parse }),
    whole: option("", { validate: refuse(String) }),
    quoted: option("", { validate: refuse(JSON.stringify) }),
    encoded: option("", { validate: refuse(encodeURIComponent) }),
    item: option([String], { validate: refuse((items) => items.at(-1)) }),
    secret: option(Number, { secret: true }),
  };
  const secrets = [
    "zqzq",
    'zq"zq\\zq\nzq',
    "1,zq",
    '"zqzq',
    "zq/é ".repeat(40),
    '["zq\\u007aq"]',
    "zq=zq",
  ];

  test.each(Object.keys(fields))("by a field of the kind %s", (kind) => {
    for (const TOKEN of secrets) {
      const lines = [];
      const options = { env: { TOKEN }, debug: (line) => lines.push(line) };
      const declared = { v: fields[kind] };
      for (const { issues } of [
        json({ v: "${TOKEN}" }, declared, true, options),
        dotenv("APP_V=${TOKEN}", declared, true, options),
      ])
        lines.push(...issues);
      expect(lines.join("\n")).not.toContain("zq");
    }
  });

  test("the text as written stands in its place", () => {
    const values = {
      number: "8${TOKEN}",
      choice: "${TOKEN}",
      whole: "a:${TOKEN}",
      date: "zq",
      secret: "pin${TOKEN}",
    };
    expect(json(values, fields, true, { env: { TOKEN: "zqzq" } }).issues).toEqual([
      'number in a.json expects a number (got "8${TOKEN}")',
      'choice in a.json must be one of on, off (got "${TOKEN}")',
      expect.stringMatching(/^date in a.json .*got "zq"/),
      "secret in a.json expects a number (got ***)",
      "whole in a.json: no good: a:${TOKEN}",
      ...["quoted", "encoded", "item"].map((name) => expect.stringContaining(name)),
    ]);
  });

  test("nor by the validator of the whole result", () => {
    const options = { env: { TOKEN: "zqzq" }, validate: JSON.stringify };
    expect(json({ v: "${TOKEN}" }, { v: "" }, true, options).issues).toEqual(['{"v":"${TOKEN}"}']);
  });

  test("a compiled parser is as it was in its next parse", () => {
    const lines = [];
    const variables = { A: "1" };
    const sources = [file(`${folder({ "a.yaml": "v: ${A:-none}" })}/a.yaml`, { expand: true })];
    const parser = compile(
      { v: "" },
      { env: variables, sources, debug: (line) => lines.push(line) },
    );
    parser.parse([]);
    variables.A = "";
    parser.parse([]);
    expect(lines.filter((line) => line.includes("result"))).toEqual([
      "arglet: result { v: *** }",
      'arglet: result { v: "none" }',
    ]);
  });
});

test.each([
  [list({ n: 0, x: 0 }), []],
  [list({ n: option("", { validate: (value) => `bad ${value}` }), x: 0 }), ["--all.0.x=1"]],
  [list({ n: option("a", { choices: ["a"] }), x: 0 }), ["--all=[]"]],
])("an issue inside an item shows the text as written: %#", (all, argv) => {
  const { issues, warnings } = json({ all: [{ n: "${S}" }] }, { all }, true, {
    env: { S: "hunter2xyz" },
    argv,
  });
  expect([...issues, ...warnings]).toEqual([
    expect.stringMatching(/^all\.0\.n in a\.json.*\$\{S}/),
  ]);
});

describe("a backslash before a reference", () => {
  const windows = { env: { USER: "ann", ROOT: "D:\\data", lower: "x" } };

  test.each([
    ["C:\\Users\\${USER}\\app", "C:\\Users\\ann\\app"],
    ["C:\\${USER:-x}\\${USER}", "C:\\ann\\ann"],
    ["\\\\nas\\${USER}", "\\\\nas\\ann"],
    [".\\${USER}", ".\\ann"],
    ["%APPDATA%\\${USER}", "%APPDATA%\\ann"],
    ["${ROOT}\\${USER}", "D:\\data\\ann"],
    ["logs\\${USER}\\app", "logs\\ann\\app"],
    ["run --out=C:\\${USER}", "run --out=C:\\ann"],
  ])("is a separator in %s", (v, path) => {
    expect(json({ v }, { v: "" }, true, windows).config.v).toBe(path);
    for (const text of [v, `"${v}"`].filter((one) => !one.startsWith('"\\\\n')))
      expect(dotenv(`APP_V=${text}`, { v: "" }, true, windows).config.v).toBe(path);
  });

  test.each([
    ["C:\\a\\${NONE}", true, "C:\\a${NONE}"],
    ["C:\\a\\${lower}", true, "C:\\a${lower}"],
    ["C:\\a\\${USER}", ["ROOT"], "C:\\a${USER}"],
    ["C:\\a\\\\${USER}", true, "C:\\a\\${USER}"],
    ["C:\\run.exe \\${USER}", true, "C:\\run.exe ${USER}"],
    ["/home/\\${USER}", true, "/home/${USER}"],
    ["hi\\${USER}\\n", true, "hi${USER}\\n"],
    ["${USER}\\${USER}", true, "ann${USER}"],
  ])("is an escape in %s", (v, expand, text) => {
    expect(json({ v }, { v: "" }, expand, windows).config.v).toBe(text);
  });
});

describe("$NAME in .env", () => {
  const declared = { v: "", key: option("", { secret: true }) };
  const options = { env: { HOST: "h" } };

  test.each([
    ["APP_V=$HOST/a", true],
    ['APP_V="$HOST/a"', ["HOST"]],
    ["HOST=own\nAPP_V=$HOST/a", []],
  ])("%j stays, with a warning", (text, expand) => {
    expect(dotenv(text, declared, expand, options)).toMatchObject({
      config: { v: "$HOST/a" },
      warnings: [expect.stringContaining("APP_V keeps $HOST as it is written (write ${HOST} for")],
    });
  });

  test.each([
    ["APP_V='$HOST'", true],
    ["APP_KEY=a$HOST", true],
    ["APP_V=$NONE $5 \\$HOST $$HOST $HOSTS", true],
    ["OTHER=$HOST", true],
    ["APP_V=$HOST", ["A"]],
    ["APP_V=$HOST", undefined],
  ])("%j is quiet with expand: %j", (text, expand) => {
    expect(dotenv(text, declared, expand, options).warnings).toEqual([]);
  });
});

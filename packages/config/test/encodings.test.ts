import { describe, expect, test } from "vitest";
import { read } from "./read";

const expected = {
  changed: {
    name: "café",
    dryRun: true,
    tags: ["x", "y"],
    server: { host: "localhost", maxAge: 60 },
  },
  issues: [],
  warnings: [],
};
const clean = {
  "a.json":
    '{\n  "name": "café",\n  "dryRun": true,\n  "tags": ["x", "y"],\n  "server": { "maxAge": 60 }\n}\n',
  "a.yaml": "name: café\ndryRun: true\ntags:\n  - x\n  - y\nserver:\n  maxAge: 60\n",
  "a.toml": 'name = "café"\ndryRun = true\ntags = ["x", "y"]\n[server]\nmaxAge = 60\n',
  ".env": "APP_NAME=café\nAPP_DRY_RUN=true\nAPP_TAGS=x,y\nAPP_SERVER_MAX_AGE=60\n",
};

describe.each(Object.entries(clean))("%s", (name, text) => {
  test.each([
    ["clean", text],
    ["with a byte-order mark", `\ufeff${text}`],
    ["with two", `\ufeff\ufeff${text}`],
    ["as UTF-16 with CRLF", Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")],
    ["as UTF-16 with no mark", Buffer.from(text, "utf16le")],
    ["as big-endian UTF-16", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["with CR", text.replaceAll("\n", "\r")],
    ["with no final newline", text.trimEnd()],
    ["with blank lines and trailing spaces", `\n${text.replaceAll("\n", "  \n\n")}`],
    [
      "with comments",
      text.replaceAll("\n", name.endsWith("json") ? " // note\n/* note */\n" : " # note\n# it's\n"),
    ],
  ])("%s", (_how, content) => expect(read(name, content)).toEqual(expected));

  test("with an upper-case ending", () => expect(read(name.toUpperCase(), text)).toEqual(expected));
  test.each(["", " \n"])("holding only %j", (content) =>
    expect(read(name, content)).toEqual({ changed: {}, issues: [], warnings: [] }),
  );
});

test.each([
  ["a.jsonc", '{"$schema":"x","Name":"café","dry-run":"yes","tags":"x,y","server.max_age":"60",}'],
  ["a.json", '{"NAME":"café","dry_run":1,"tags":["x","y",],"Server":{"MAX-AGE":6e1,"host":null}}'],
  [
    "a.yml",
    "---\nname: 'café'\nDry-Run: on\ntags: [x, y]\nratio:\nids:\nnote: ~\nserver-max-age: \"60\"\nserver:\n---\n",
  ],
  [
    "a.yaml",
    "x-base: &base {maxAge: 5, host: localhost}\nx: &x x\nname: !!str café\ndryRun: yes\ntags:\n- *x\n-\n- y\nserver:\n  <<: [*base]\n  maxAge: !!int 60\n",
  ],
  ["a.toml", "name = 'café'\ndry_run = 'true'\ntags = ['x', 'y',]\nserver.max-age = 0x3c\n"],
  [
    ".env.local",
    "export APP_NAME='café'\nOTHER=1\nOTHER=#2\n app_dry_run = 1\nAPP_DRY_RUN=1\nAPP_TAGS=\"x,y\"\nAPP_RATIO=\nAPP_SERVER_MAX_AGE=60 # s\n",
  ],
  [".apprc", clean["a.json"]],
  [".apprc", clean["a.yaml"]],
])("%s in another style reads the same: %#", (name, content) =>
  expect(read(name, content)).toEqual(expected),
);

test.each([
  ["a.json", '{"define":{"a.b":1,"Key":"x","none":null},"define.c":"d"}'],
  ["a.yaml", "define:\n  a:\n    b: 1\n  Key: x\n  c: d\n"],
  ["a.toml", "[define]\na.b = '1'\nKey = 'x'\nc = 'd'"],
])("%s keeps a record's keys whole", (name, content) => {
  expect(read(name, content).changed).toEqual({ define: { "a.b": "1", Key: "x", c: "d" } });
});

test("a .env value may span lines, and what is inside it is no variable", () => {
  const { changed, issues } = read(
    ".env",
    'APP_NAME="a \\"b\\"\nAPP_RATIO=2\n# c\n"\nAPP_NOTE=$HOME',
  );
  expect([changed, issues]).toEqual([{ name: 'a "b"\nAPP_RATIO=2\n# c\n', note: "$HOME" }, []]);
});

test("the exact key wins where two fields are spelled alike", () => {
  const twins = { serverPort: 0, server: { port: 0 } };
  expect(
    read("a.yaml", "server-port: 1\nServer:\n  Port: 2", { envPrefix: undefined }, twins).changed,
  ).toEqual({
    serverPort: 1,
    server: { port: 2 },
  });
  expect(read("a.yaml", "SERVER_PORT: 1", { envPrefix: undefined }, twins).issues).toEqual([
    "a.yaml: SERVER_PORT could be serverPort or server.port",
  ]);
});

test("a .env list may quote each item", () => {
  expect(read(".env", 'APP_TAGS="a,b", "c" # note').changed).toEqual({ tags: ["a,b", "c"] });
});

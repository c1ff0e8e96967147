import arglet, { ArgletError, count, DefinitionError, option, parse } from "@arglet/core";
import { expect, test } from "vitest";
import { hints, messages } from "./outcome";

const defaults = {
  port: 1,
  tag: "",
  watch: false,
  v: false,
  ids: [Number],
  server: { host: "", tls: { key: "" } },
};

test.each([
  ["--port abc", "--port expects a number", 'got "abc"'],
  ["--port=", "--port expects a number", 'got ""'],
  ["--port=1e999", "--port expects a number", 'got "1e999": it is out of range'],
  ["--port=x --port=2", "--port expects a number", 'got "x"'],
  ["--port", "--port requires a value", undefined],
  ["--tag --watch", "--tag requires a value", "write it as --tag=…"],
  ["--tag --", "--tag requires a value", "write it as --tag=…"],
  ["--tag -abc", "--tag requires a value", "write it as --tag=…"],
  ["--no-port 80", "--no-port is only valid for boolean options", undefined],
  ["--ids=1,x", "--ids expects numeric values", 'got "x"'],
  ["--watch=maybe", "--watch expects true or false", 'got "maybe"'],
  ["--server x", "--server is a group: use --server.host, --server.tls.key", undefined],
  ["–watch", "–watch starts with a typographic dash", "did you mean --watch?"],
  ["—port 80", "—port starts with a typographic dash", "did you mean --port?"],
  ["—port=80", "—port starts with a typographic dash", "did you mean --port?"],
  ["–v", "–v starts with a typographic dash", "did you mean -v?"],
])("%s is one issue: %s", (line, message, hint) => {
  for (const unknown of ["ignore", "error"]) {
    expect(messages(defaults, line.split(" "), { unknown })).toEqual([message]);
    expect(hints(defaults, line.split(" "), { unknown })).toEqual([hint]);
  }
});

test("a typographic dash is ordinary where it names no flag, in a value and after --", () => {
  expect(arglet(defaults, ["–other", "--tag", "–watch", "--", "–watch"]).tag).toBe("–watch");
});

test("the error carries every issue, and its message is theirs, one a line", () => {
  expect(() => arglet(defaults, ["--port=x", "--watch", "--tag"])).toThrow(
    expect.objectContaining({
      name: "ArgletError",
      message: "--port expects a number\n--tag requires a value",
      issues: [
        expect.objectContaining({
          code: "invalid-value",
          path: "port",
          origin: { kind: "argv", name: "--port", index: 0 },
        }),
        expect.objectContaining({
          code: "missing-value",
          path: "tag",
          origin: { kind: "argv", name: "--tag", index: 2 },
        }),
      ],
    }),
  );
});

test("the user's text is escaped and cut short", () => {
  const argv = [
    "--\x1b[2J\n\u202e\x9b",
    `--port=${"x".repeat(59)}😀${"y".repeat(1e4)}`,
    `--${"z".repeat(1e4)}`,
  ];
  const { issues } = parse(defaults, argv, { unknown: "error" });
  expect(issues[0].message).toBe("unknown flag --\\u001b[2J\\n\\u202e\\u009b");
  expect(issues[1].hint).toBe(`got "${"x".repeat(59)}…"`);
  expect(issues[2].message).toBe(`unknown flag --${"z".repeat(58)}…`);
});

test("the user's text is never taken for a template", () => {
  expect(hints(defaults, ["--port={name}$&"])).toEqual(['got "{name}$&"']);
});

test("instanceof tells the two errors, and a subclass, apart", () => {
  class Special extends ArgletError {}
  const errors = [
    new ArgletError([]),
    new Special([]),
    new DefinitionError("", ""),
    new Error(),
    null,
  ];
  expect(errors.map((error) => error instanceof ArgletError)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
  expect(errors.map((error) => error instanceof Special)).toEqual([
    false,
    true,
    false,
    false,
    false,
  ]);
  expect(errors.map((error) => error instanceof DefinitionError)).toEqual([
    false,
    false,
    true,
    false,
    false,
  ]);
});

test.each([
  ["--no-verbos", "--no-verbose"],
  ["--no-tag", "--no-tags"],
  ["--no-prot", "--port"],
])("%s gets the suggestion %s", (typed, meant) => {
  const declared = { verbose: count(), tags: option([String], { clearable: true }), port: 1 };
  expect(parse(declared, [typed], { unknown: "error" }).issues[0].hint).toBe(
    `did you mean ${meant}?`,
  );
});

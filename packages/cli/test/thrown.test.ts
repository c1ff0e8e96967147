import { option, record } from "@arglet/core";
import { expect, test } from "vitest";
import { lines, program, run } from "./run";

const printed = async (thrown, config = {}, line = "") => {
  const { code, stderr } = await run(program(config, { run: () => Promise.reject(thrown) }), line);
  expect(code).toBe(1);
  return stderr;
};

test.each([TypeError, ReferenceError, SyntaxError, RangeError])(
  "%o shows its stack",
  async (Kind) => {
    expect(await printed(new Kind("odd"))).toMatch(
      /^error: \w+Error: odd\n +at .*thrown\.test\.ts/,
    );
  },
);

test("every cause has one line, and then there is no stack", async () => {
  const deep = new Error("refused\n  twice", { cause: "no route" });
  const cause = new AggregateError([deep, { code: 7 }]);
  expect(await printed(new TypeError("fetch failed", { cause }))).toBe(
    lines(
      "error: fetch failed",
      "  caused by: AggregateError",
      "  caused by: refused twice",
      "  caused by: no route",
      "  caused by: {code: 7}",
    ),
  );
});

test("causes may form a circle", async () => {
  const error = new Error("a");
  error.cause = new Error("b", { cause: error });
  expect(await printed(error)).toBe(lines("error: a", "  caused by: b"));
});

test("anything can be thrown", async () => {
  const bare = (members) => Object.assign(Object.create(null), members);
  const circle = {};
  circle.self = circle;
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const all = [bare({ code: 1 }), { in: bare({ a: 1 }) }, circle, proxy, null, Symbol("s")];
  const texts = await Promise.all(all.map((thrown) => printed(thrown)));
  expect(texts).toEqual(
    ["{code: 1}", "{in: {a: 1}}", "[object]", "[object]", "null", "Symbol(s)"].map(
      (text) => `error: ${text}\n`,
    ),
  );
});

test.each([1, 200])("a secret is masked in each spelling and place: %i", async (times) => {
  const secret = 'p@ss "wö/rd'.repeat(times);
  const config = { key: option(secret, { secret: true }) };
  const inForm = `${new URLSearchParams({ k: secret })}`.slice(2);
  const text = [secret, encodeURIComponent(secret), inForm, JSON.stringify(secret)].join(" ");
  const masked = '*** *** *** "***"';
  expect(await printed(new Error(text, { cause: text }), config)).toBe(
    lines(`error: ${masked}`, `  caused by: ${masked}`),
  );
  expect(await printed(new TypeError(text), config)).toContain(`TypeError: ${masked}\n    at `);
});

test("a secret that contains another is masked whole", async () => {
  const config = { keys: record(String, { secret: true }) };
  expect(await printed("abc-def", config, "--keys a=abc --keys b=abc-def")).toBe("error: ***\n");
});

test.each([
  ["postgres://ann:pw@db/x", "postgres://***@db/x"],
  ["redis://:p@w/d@db", "redis://***@db"],
  ["dial root:pw@tcp(db)", "dial ***@tcp(db)"],
  ["http://host:80/@scope/a"],
  ["file:///C:/node_modules/@scope/a.js"],
  ["mailto:ann@a.example npm:a@1 node:20@sha256:ab git@host:a/b"],
])("credentials are masked, and nothing like them: %s", async (text, shown = text) => {
  expect(await printed(new Error(text))).toBe(`error: ${shown}\n`);
});

import { runInNewContext } from "node:vm";
import { envCase, fold, getPath, hasPath, kebabCase, leaves, setPath } from "@arglet/path";
import { expect, test } from "vitest";

test("a path is a dotted string or a list of keys", () => {
  const object = { a: { b: [5] }, "x.y": 2, none: undefined };
  expect([getPath(object, "a.b.0"), getPath(object, ["x.y"]), getPath(object, [])]).toEqual([
    5,
    2,
    object,
  ]);
  expect([getPath(object, "x.y"), getPath(object, "none.z")]).toEqual([undefined, undefined]);
  expect(["none", "a.b", [], "a.c", "none.z"].map((path) => hasPath(object, path))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});

test.each(["toString", "__proto__", "constructor.prototype", "f.prototype", "text.length"])(
  "%s is not there, since only own keys of objects count",
  (path) => {
    const object = { f: Object, text: "abc" };
    expect([hasPath(object, path), getPath(object, path)]).toEqual([false, undefined]);
  },
);

test("setPath creates the objects on the way and keeps the rest", () => {
  expect(setPath({ a: { b: 1 }, n: null }, "a.c.d", 2)).toEqual({
    a: { b: 1, c: { d: 2 } },
    n: null,
  });
  expect(setPath({ n: null }, "n.x", 1)).toEqual({ n: { x: 1 } });
});

test.each(["__proto__.polluted", "constructor.prototype.polluted", "__proto__"])(
  "setting %s reaches no prototype",
  (path) => {
    const object = setPath({}, path, { polluted: true });
    expect(getPath(object, path)).toEqual({ polluted: true });
    expect([object.polluted, {}.polluted]).toEqual([undefined, undefined]);
  },
);

test("setPath refuses to replace a value on the way, and an empty path", () => {
  const object = { a: { b: 1 }, f: Object };
  expect(() => setPath(object, "a.b.c", 2)).toThrow("cannot set a.b.c: a.b is not an object");
  expect(() => setPath(object, "f.prototype.x", 2)).toThrow("f is not an object");
  expect(() => setPath(object, [], 2)).toThrow("empty path");
  expect(object.a).toEqual({ b: 1 });
});

test("leaves lists what is not a plain object, of any realm", () => {
  const date = new Date();
  expect(leaves({ a: runInNewContext("({ b: 1 })"), list: [1], date, empty: {} })).toEqual([
    { path: "a.b", keys: ["a", "b"], value: 1 },
    { path: "list", keys: ["list"], value: [1] },
    { path: "date", keys: ["date"], value: date },
  ]);
});

test("64 keys are the limit", () => {
  const deep = setPath({}, Array(64).fill("a"), 1);
  expect(leaves(deep)).toHaveLength(1);
  expect(() => leaves({ deep })).toThrow("at most 64");
  expect(() => getPath(deep, Array(65).fill("a"))).toThrow("at most 64");
  deep.self = deep;
  expect(() => leaves(deep)).toThrow(RangeError);
});

test.each([
  ["orgID", "org-id", "ORG_ID"],
  ["oauth2Bearer", "oauth2-bearer", "OAUTH2_BEARER"],
  ["HTTPServer.maxAge", "http-server.max-age", "HTTP_SERVER_MAX_AGE"],
  ["userIDs", "user-ids", "USER_IDS"],
  ["DRY_RUN", "dry-run", "DRY_RUN"],
  ["caféÉté", "café-été", "CAFÉ_ÉTÉ"],
])("%s is spelled %s and %s", (name, kebab, env) => {
  expect([kebabCase(name), envCase(name)]).toEqual([kebab, env]);
  expect([fold(kebab), fold(env)]).toEqual([fold(name), fold(name)]);
});

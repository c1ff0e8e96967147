// Holds mini to core: the same result, or the same first mistake, or a refusal that names core.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { parse } from "@arglet/core";
import arglet from "@arglet/mini";

const KEYS =
  "a b v 1 é dryRun dry-run DRY_RUN dry_run cache noCache no tags tags0 a.b x@ x` __proto__ constructor"
    .split(" ")
    .concat("");

/** Defaults are named here, so that a failing input can be printed as JSON. */
const VALUES = {
  text: "x",
  number: 1,
  off: false,
  on: true,
  bigint: 1n,
  date: new Date(0),
  url: new URL("https://a.test"),
  null: null,
  undefined: undefined,
  String,
  Number,
  Boolean,
  BigInt,
  Date,
  URL,
  texts: ["x"],
  empty: [],
  nulls: [null],
  numbers: [Number],
  switches: [true],
  bigints: [1n],
  dates: [new Date(0)],
  function: Math.abs,
  instance: /x/,
  functions: [Math.abs],
};
const TEXTS = [
  ...["1", "-1", "0x10", "1.10", "off", "TRUE", "2026-01-02", "https://b.test", "a,b", "1;2", ""],
  ...['"a,b",c', "{a,b}", "[]", "[1]", "[1,2]", '["a", "b,\\"c"]', "[true]", "[1,null]", "[a,b]"],
  ...["[9007199254740993]", '[1, "2"]', "[[1]]", '"[1]"', "- a", "-", "--"],
];

/** @typedef {[key: string, value: string | Entries][]} Entries */

/**
 * @param {import("./random.js").Random} random
 * @returns {Entries}
 */
function makeEntries(random, depth = 0) {
  return random.several(depth ? 2 : 5, () => [
    random.pick(KEYS),
    depth < 2 && !random.below(5)
      ? makeEntries(random, depth + 1)
      : random.pick(Object.keys(VALUES)),
  ]);
}

/**
 * @param {Entries} entries
 * @returns {Record<string, unknown>}
 */
function toDefaults(entries) {
  return Object.fromEntries(
    entries.map(([key, value]) => [
      key,
      typeof value === "string" ? Reflect.get(VALUES, value) : toDefaults(value),
    ]),
  );
}

/**
 * @param {Entries} entries
 * @returns {string[]}
 */
function listPaths(entries) {
  return entries.flatMap(([key, value]) => [
    key,
    ...(typeof value === "string" ? [] : listPaths(value).map((path) => `${key}.${path}`)),
  ]);
}

/**
 * @param {import("./random.js").Random} random
 * @param {string[]} paths
 */
function makeArgv(random, paths) {
  const name = () => {
    const path = random.pick(random.below(8) && paths.length ? paths : KEYS);
    const end = random.below(10) ? "" : random.pick([".0", ".-", ".", "[0]", ".0.a", "_"]);
    return random.pick([path, path, path, path.toUpperCase(), path.replace(".", ".no-")]) + end;
  };
  const flag = () =>
    (random.below(4) ? "--" : random.pick(["--no-", "--no", "-", "–", "---"])) + name();
  const value = () => (random.below(4) ? random.pick(TEXTS) : random.text());
  const attached = () => `${flag()}=${value()}`;
  const cluster = () => `-${random.text([..."abv1é"])}`;
  return random.several(4, () => random.pick([flag, attached, attached, value, cluster])());
}

/** @param {() => unknown} call */
function attempt(call) {
  try {
    return { value: call() };
  } catch (error) {
    return { error: /** @type {Error} */ (error) };
  }
}

/** @type {Record<string, import("./main.js").Target>} */
export const mini = {
  mini: {
    make(random) {
      const entries = makeEntries(random);
      const separator = random.below(4) ? "," : random.pick([";", "", " "]);
      return [entries, makeArgv(random, listPaths(entries)), separator];
    },
    check([entries, argv, arraySeparator]) {
      const defaults = toDefaults(entries);
      const { value, error } = attempt(() => arglet(defaults, argv, { arraySeparator }));
      const core = attempt(() => parse(defaults, argv, { arraySeparator }));
      deepStrictEqual(defaults, toDefaults(entries));
      if (core.error) return strictEqual(error?.name, core.error.name);

      const { config, issues } = /** @type {ReturnType<typeof parse>} */ (core.value);
      if (!error) return deepStrictEqual([value, []], [config, issues]);
      strictEqual(error.name, "ArgletError");
      // Only an index is refused, with or without `no-`, and a misspelt flag is never taken for one.
      if (error.message.endsWith("needs @arglet/core"))
        return ok(
          argv.some((/** @type {string} */ word) => /\.(no[-_.])?(\d+|[-_]*)(=|$)/i.test(word)),
        );
      strictEqual(error.message, issues[0]?.message);
    },
  },
};

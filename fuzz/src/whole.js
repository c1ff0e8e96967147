// The whole of `parse`, with every kind of field, and `loose`.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { compile, count, loose, option, positional, record, rest } from "@arglet/core";

const FLAGS = {
  name: option("", { short: "a", clearable: true }),
  port: option(1, { short: "n", min: 0, integer: true, shortcuts: { web: 80 } }),
  dryRun: option(false, { short: "x", shortcuts: { commit: false } }),
  mode: option("on", { choices: ["on", "off"], repeat: "error" }),
  ids: option([1], { clearable: true, repeat: "unique" }),
  pair: option([String], { arity: [1, 2], allowDash: true }),
  inspect: option(Number, { bare: 9 }),
  v: count({ max: 3 }),
  map: record(Number, { short: "e" }),
  deep: { at: Date, big: 0n, url: URL },
  key: option(String, { secret: true }),
};
const OPERANDS = { first: positional(Number), files: positional([String]), more: rest() };
const NAMES =
  "name port web dry-run DRY_RUN commit mode ids pair inspect v map map.k deep deep.at deep.big deep.url key".split(
    " ",
  );

/** @type {[object, import("@arglet/core").Options][]} */
const PROGRAMS = [
  [FLAGS, {}],
  [
    FLAGS,
    { unknown: "error", dashless: true, exclusive: [["name", "port"]], requires: { v: "mode" } },
  ],
  [{ ...FLAGS, ...OPERANDS }, { debug: (line) => ok(!line.includes("\n")) }],
  [
    { ...FLAGS, ...OPERANDS },
    { stopEarly: true, unknown: "ignore" },
  ],
];
const PARSERS = PROGRAMS.map(([defaults, options]) => compile(defaults, options));

/** @param {import("./random.js").Random} random */
function makeArgv(random) {
  const flag = () => random.pick(["--", "--", "--", "--no-", "", "–"]) + random.pick(NAMES);
  const value = () =>
    random.pick([random.text(), "1", "2,3", "on", "k=1", "2026-01-02", "https://a.test"]);
  const cluster = () => `-${random.text([..."anxve"])}`;
  return random.several(6, () =>
    random.pick([flag, flag, value, value, cluster, () => `${flag()}=${value()}`])(),
  );
}

/** @param {any} config */
function hasDeclaredTypes({ name, port, dryRun, mode, ids, pair, inspect = 0, v, map, deep }) {
  /** @param {unknown} value */
  const isNumber = (value) => typeof value === "number" && !Number.isNaN(value);
  return (
    [name, ...pair].every((value) => typeof value === "string") &&
    [inspect, ...ids, ...Object.values(map)].every(isNumber) &&
    [port, v].every((value) => Number.isInteger(value) && value >= 0) &&
    new Set(ids).size === ids.length &&
    typeof dryRun === "boolean" &&
    ["on", "off"].includes(mode) &&
    isNumber(deep.at?.getTime() ?? 0) &&
    typeof deep.big === "bigint"
  );
}

/** @type {Record<string, import("./main.js").Target>} */
export const whole = {
  parse: {
    make: (random) => [random.below(PROGRAMS.length), makeArgv(random)],
    check([program, argv]) {
      const parser = /** @type {(typeof PARSERS)[number]} */ (PARSERS[program]);
      const { ok: succeeded, config, issues, steps, leftover } = parser.parse(Object.freeze(argv));
      ok(hasDeclaredTypes(config));
      strictEqual(succeeded, issues.length === 0);
      // No message has a control character, or a blank that was not filled.
      ok(issues.every(({ message, hint }) => !/\p{Cc}|\{\w+\}/u.test(message + hint)));
      // The steps cover every argument, in order.
      strictEqual(
        steps.reduce((end, step) => (step.index <= end + 1 ? step.end : Number.NaN), -1),
        argv.length - 1,
      );
      // What was left over means nothing to this parser a second time either. Only a cluster with
      // a dash inside cannot be taken apart, and comes back whole.
      const parts = leftover.filter((word) => !(/^-[^-]+-/.test(word) && argv.includes(word)));
      if (succeeded && program === 0)
        ok(parser.parse(parts).steps.every(({ path }) => path === undefined));
      deepStrictEqual(Object.keys(Object.prototype), []);
    },
  },

  loose: {
    make: makeArgv,
    check(argv) {
      const { flags, positionals, rest: after } = loose(argv, { switches: ["x"], strings: ["a"] });
      ok([...positionals, ...after].every((word) => argv.includes(word)));
      strictEqual(Object.getPrototypeOf(flags), Object.prototype);
      deepStrictEqual(Object.keys(Object.prototype), []);
    },
  },
};

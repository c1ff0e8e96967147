// The parsers under core. Each check throws if its input shows a fault.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import {
  CoerceError,
  formatBytes,
  formatDuration,
  guess,
  joinList,
  splitList,
  toBigInt,
  toBytes,
  toDate,
  toDuration,
  toNumber,
} from "@arglet/coerce";
import { getPath, hasPath, leaves, setPath } from "@arglet/path";
import { quote, SplitError, split, tokenize } from "@arglet/tokenizer";

/**
 * The result, or `undefined` for the one kind of error that is allowed.
 * @template T
 * @param {() => T} call
 * @param {Function} allowed
 */
function attempt(call, allowed) {
  try {
    return call();
  } catch (error) {
    if (error instanceof allowed) return undefined;
    throw error;
  }
}

/** @type {Record<string, import("./main.js").Target>} */
export const parts = {
  lexer: {
    make: (random) => random.several(5, () => random.text(["-", "--", "a", "o", "="])),
    /** Nothing is lost: the tokens spell the arguments again. */
    check(argv) {
      const spelled = /** @type {string[]} */ ([]);
      for (const token of tokenize(argv, { takesValue: ["o"], optionalValue: ["n"] })) {
        const { index } = token;
        if (token.kind !== "option")
          spelled[index] = token.kind === "positional" ? token.value : "--";
        else {
          spelled[index] =
            spelled[index] === undefined ? token.rawName : spelled[index] + token.name;
          if (token.value === undefined) continue;
          if (!token.inlineValue) spelled[index + 1] = token.value;
          else
            spelled[index] += (argv[index][spelled[index].length] === "=" ? "=" : "") + token.value;
        }
      }
      deepStrictEqual(spelled, argv);
    },
  },

  split: {
    make: (random) => random.several(3, () => random.text(["'", '"', "\\", " "])),
    check(words) {
      deepStrictEqual(split(quote(words)), words);
      const read = attempt(() => split(words.join(" ")), SplitError);
      if (read) deepStrictEqual(split(quote(read)), read);
    },
  },

  lists: {
    make: (random) => [
      random.several(3, () => random.text(['"', ",", " "])),
      random.pick([",", "::", " ", ", "]),
    ],
    check([items, separator]) {
      deepStrictEqual(splitList(joinList(items, separator), separator), items);
      const read = attempt(() => splitList(items.join(separator), separator), CoerceError);
      if (read) deepStrictEqual(splitList(joinList(read, separator), separator), read);
    },
  },

  numbers: {
    make: (random) => random.text([..."0123456789_.e-"]),
    /** A number is read only from a known notation, and an integer exactly. */
    check(text) {
      strictEqual(String(guess(text)), text);
      const [number, big] = [toNumber, toBigInt].map((read) =>
        attempt(() => read(text), CoerceError),
      );
      if (number === undefined) return;
      ok(
        /^[+-]?(Infinity|0[xX][\da-fA-F_]+|0[oO][0-7_]+|0[bB][01_]+|[\d_.]+([eE][+-]?[\d_]+)?)$/.test(
          text.trim(),
        ),
      );
      ok(Number.isFinite(number) || text.includes("Infinity"));
      if (big !== undefined) strictEqual(BigInt(number), big);
    },
  },

  units: {
    make: (random) => random.text([..."0159. smhdw", "ms", "kB", "MiB", "B", "Gi"]),
    /** A quantity is never negative or inexact, and reads back as it is written. */
    check(text) {
      for (const [read, write] of /** @type {const} */ ([
        [toDuration, formatDuration],
        [toBytes, formatBytes],
      ])) {
        const amount = attempt(() => read(text), CoerceError);
        if (amount === undefined) continue;
        ok(amount >= 0 && amount < 2 ** 53);
        strictEqual(read(write(amount)), amount);
      }
    },
  },

  dates: {
    make(random) {
      /** @param {number} limit */
      const two = (limit) => String(random.below(limit)).padStart(2, "0");
      const day = `${random.pick(["2024", "2026", "0000", "1900", "+012026", "-000000"])}-${two(14)}-${two(33)}`;
      const time = `T${two(26)}:${two(62)}${random.pick(["", `:${two(62)}`])}Z`;
      return day + random.pick(["", time, random.text()]);
    },
    /** A date in UTC prints as it was written, so nothing rolled over. */
    check(text) {
      const date = attempt(() => toDate(text), CoerceError);
      if (!date) return;
      const printed = date.toISOString();
      const written = text.trim();
      if (/^[^Tt ]+(T(?!24)[\d:]+Z)?$/.test(written))
        ok(printed.startsWith(written.replace(/Z$/, "")), printed);
    },
  },

  paths: {
    make: (random) =>
      random.several(3, () => random.text([".", "a", "__proto__", "constructor", "prototype"])),
    check(paths) {
      const object = {};
      for (const path of paths) {
        if (attempt(() => setPath(object, /** @type {string} */ (path), 7), TypeError)) {
          ok(hasPath(object, path) && getPath(object, path) === 7);
        }
      }
      ok(leaves(object).every(({ keys }) => getPath(object, keys) === 7));
      strictEqual(Object.getPrototypeOf(object), Object.prototype);
      deepStrictEqual(Object.keys(Object.prototype), []);
    },
  },
};

// The readers of files: each format, `${…}` and `extends`.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the files under test have this notation
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { file } from "@arglet/config";
import { option, parse, record } from "@arglet/core";

const FOLDER = mkdtempSync(join(tmpdir(), "arglet-fuzz-"));
process.on("exit", () => rmSync(FOLDER, { recursive: true }));

const FIELDS = { a: "", n: 0, list: [String], map: record(Number), deep: { at: Date } };
/** No piece of input has these letters, so they can only come from the variable. */
const SECRET = "qjqjqjqj";

/** A good file of each format, and the pieces to damage it with. */
const SAMPLES = {
  json: [
    '{"a":"x","n":1,"list":["y"],"map":{"k":2},"deep":{"at":"2026-01-02"}}',
    ...'{}[]:,"',
    "//",
    "/*",
    "null",
    "\\u",
  ],
  yaml: [
    "a: &p x\nn: 1\nlist:\n  - *p\nmap: { k: 2 }\ndeep:\n  at: 2026-01-02\n",
    ..."{}[]#|>?~!",
    "&p ",
    "*p",
    "<<: ",
    "- ",
    ": ",
    "---\n",
    "!!set ",
  ],
  toml: [
    'a = "x"\nn = 1\nlist = ["y"]\nmap = { k = 2 }\n[deep]\nat = 2026-01-31\n',
    ..."{}[]#",
    '"""',
    "'''",
    " = ",
    "1e999",
    "inf",
  ],
  env: [
    'X_A="x"\nexport X_N=1\nX_LIST=y,z\nX_MAP=k=2\nX_DEEP_AT=2026-01-02\n',
    "#",
    "\\n",
    '\\"',
    "X_A=",
    "${X_A}",
    "export ",
    "\r",
  ],
};

/**
 * Parses a file, and checks what holds for any input.
 * @param {string} name
 * @param {string} text
 * @param {Parameters<typeof file>[1]} settings
 */
function load(name, text, settings = {}) {
  const path = join(FOLDER, name);
  writeFileSync(path, text);
  const printed = /** @type {string[]} */ ([]);
  const picky = option("", { validate: (value) => !value || `not ${value}` });
  const result = parse({ ...FIELDS, picky }, [], {
    envPrefix: "X",
    env: { S: SECRET, EMPTY: "" },
    sources: [file(path, settings)],
    debug: (line) => printed.push(line),
  });
  for (const { message, hint } of [...result.issues, ...result.warnings])
    printed.push(message + hint);
  for (const line of printed) ok(!/\p{Cc}|qj/u.test(line.replaceAll(FOLDER, "")), line);
  const { a, n, list = [], map = {} } = result.config;
  ok([a, ...list].every((value) => typeof value === "string"));
  ok(
    [n, ...Object.values(map)].every((value) => typeof value === "number" && !Number.isNaN(value)),
  );
  deepStrictEqual(Object.keys(Object.prototype), []);
  return result;
}

/**
 * The file with its bases spelled out in full, lowest first, or nothing if it has a circle.
 * @param {number[][]} bases
 * @param {number[]} trail
 * @returns {number[] | undefined}
 */
function flatten(bases, at = 0, trail = []) {
  if (trail.includes(at)) return undefined;
  const below = (bases[at] ?? []).map((base) => flatten(bases, base, [...trail, at]));
  return below.includes(undefined) ? undefined : [.../** @type {number[]} */ (below.flat()), at];
}

/** @type {Record<string, import("./main.js").Target>} */
export const files = {
  formats: {
    make(random) {
      const [ending, [sample = "", ...pieces]] = random.pick(Object.entries(SAMPLES));
      let text = sample;
      for (const piece of random.several(3, () => random.text(pieces))) {
        const at = random.below(text.length + 1);
        text = text.slice(0, at) + piece + text.slice(at + random.below(4));
      }
      return [ending, text];
    },
    check: ([ending, text]) => void load(`app.${ending}`, text, { expand: true }),
  },

  expansion: {
    make: (random) => [
      random.pick(["a", "n", "list", "map", "picky"]),
      random
        .several(2, () =>
          random.text(["${S}", "${S}", "${EMPTY}", "${NONE:-", "${S:-", "${", "\\${", "{", "}"]),
        )
        .join(""),
    ],
    /** No message shows what a variable holds, and any text can be kept by escaping it. */
    check([key, text]) {
      load("app.json", JSON.stringify({ [key]: text }), { expand: true });
      const escaped = text.replaceAll("${", "\\${");
      // In what starts as a Windows path, a backslash before a name separates two folders.
      if (/^\s*(\.\.?|[a-z]:)\\/i.test(escaped)) return;
      // So it does in a relative path: plain names and whole references, with a backslash of its own.
      if (/^(?=.*\\)(?:[\p{L}\d_ .\\-]|\$\{\w+\}(?=[\\.$]|$))+$/u.test(text)) return;
      const { config } = load("app.json", JSON.stringify({ a: escaped }), { expand: true });
      strictEqual(config.a, text);
    },
  },

  extends: {
    make: (random) =>
      [0, 1, 2, 3].map((at) =>
        random
          .several(2, () => (random.below(9) ? at + 1 + random.below(2) : random.below(4)))
          .filter((base) => base < 4),
      ),
    /** Reading each base once gives what reading it wherever it is named would. */
    check(/** @type {number[][]} */ bases) {
      /** Each pair of files shares a key, so the result tells which of the two lies higher. */
      const entriesOf = (/** @type {number} */ at) =>
        Object.fromEntries(bases.map((_, other) => [[at, other].sort().join("-"), at]));
      const texts = bases.map((names, at) =>
        JSON.stringify({ extends: names.map((base) => `${base}.json`), map: entriesOf(at) }),
      );
      for (const [at, text] of texts.entries()) writeFileSync(join(FOLDER, `${at}.json`), text);
      const result = load("0.json", texts[0] ?? "", { extends: true });
      const order = flatten(bases);
      strictEqual(result.ok, !!order);
      deepStrictEqual(result.config.map, Object.assign({}, ...(order ?? []).map(entriesOf)));
    },
  },
};

// The readers of shapes: JSON text in a flag, dot paths, and nested files.
import { deepStrictEqual, ok } from "node:assert";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { file } from "@arglet/config";
import { duration, json, list, parse, record, toArgv } from "@arglet/core";

const FOLDER = mkdtempSync(join(tmpdir(), "arglet-fuzz-"));
process.on("exit", () => rmSync(FOLDER, { recursive: true }));

const FIELDS = {
  jobs: list({ id: 0, wait: duration("1s"), tags: [String], tls: { on: false } }),
  hosts: [{ id: 1 }],
  map: record({ id: 0, rows: [[0]] }),
  any: json(),
};

const JSON_PIECES = [...'{}[]:,"', "null", '"id":', '"__proto__":', "1e999", "-0", "\\"];
const JSON_TEXTS = {
  jobs: '[{"id":1,"wait":"2m","tags":["a"],"tls":{"on":true}},{}]',
  hosts: '{"id":2}',
  map: '{"k":{"id":1,"rows":[[1],[2,3]]}}',
  any: '["a",1.5,{"b":null}]',
};
const FILES = {
  json: `{${Object.entries(JSON_TEXTS).map(([key, text]) => `"${key}":${text}`)}}`,
  yaml: "jobs:\n  - &p { id: 1, tls.on: yes }\n  - <<: *p\n    tags: [a]\nmap:\n  k:\n    rows: [[1]]\nmap.k.id: 2\nany: [no, 1]\n",
  toml: 'any = ["a", 1]\n[[jobs]]\nid = 1\ntls.on = true\n[[hosts]]\nid = 2\n[map.k]\nrows = [[1]]\n',
};

/**
 * @param {import("./random.js").Random} random
 * @param {string} sample
 * @param {string[]} pieces
 */
function damage(random, sample, pieces) {
  let text = sample;
  for (const piece of random.several(2, () => random.text(pieces))) {
    const at = random.below(text.length + 1);
    text = text.slice(0, at) + piece + text.slice(at + random.below(4));
  }
  return text;
}

/**
 * Whatever the input, each value has its declared type, and a good result can be written again.
 * @param {string[]} argv
 * @param {import("@arglet/core").Source[]} sources
 */
function read(argv, sources = []) {
  const result = parse(FIELDS, argv, { sources });
  deepStrictEqual(Object.keys(Object.prototype), []);
  for (const { message, hint } of result.issues) ok(!/\p{Cc}/u.test(message + hint), message);
  if (!result.ok) return result;
  const { jobs, hosts, map } = result.config;
  const entries = Object.values(map);
  const numbers = [
    ...[...jobs, ...hosts, ...entries].map(({ id }) => id),
    ...jobs.map(({ wait }) => wait),
    ...entries.flatMap(({ rows }) => rows.flat()),
  ];
  ok(numbers.every((value) => typeof value === "number" && !Number.isNaN(value)));
  ok(jobs.every(({ tags, tls }) => tls.on === !!tls.on && tags.every((tag) => tag === `${tag}`)));
  deepStrictEqual(parse(FIELDS, toArgv(FIELDS, result.config)).config, result.config);
  return result;
}

/** @type {Record<string, import("./main.js").Target>} */
export const shapes = {
  "json-text": {
    make(random) {
      const [name, sample] = random.pick(Object.entries(JSON_TEXTS));
      return [name, damage(random, sample, JSON_PIECES)];
    },
    /** Bad text changes nothing, and `json()` agrees with `JSON.parse`. */
    check([name, text]) {
      const result = read([`--${name}=${text}`]);
      if (!result.ok) deepStrictEqual(result.config, parse(FIELDS, []).config);
      else if (name === "any")
        deepStrictEqual(result.config.any, JSON.parse(JSON.stringify(JSON.parse(text))));
    },
  },

  "dot-paths": {
    make(random) {
      const keys = [
        "0",
        "0",
        "1",
        "4000000000",
        "id",
        "tags",
        "rows",
        "tls",
        "on",
        "__proto__",
        "",
      ];
      const key = () => (random.below(8) ? random.pick(keys) : random.text());
      return random.several(3, () => {
        const path = [random.pick(Object.keys(FIELDS)), ...random.several(4, key)].join(".");
        return `--${path}=${random.pick(["1", "1", "{}", "[]", '{"id":3}', random.text()])}`;
      });
    },
    check: (argv) => void read(argv),
  },

  "nested-files": {
    make(random) {
      const [ending, sample] = random.pick(Object.entries(FILES));
      return [ending, damage(random, sample, [...JSON_PIECES, "- ", "*p", "~", ".", "\n"])];
    },
    check([ending, text]) {
      const path = join(FOLDER, `app.${ending}`);
      writeFileSync(path, text);
      read([], [file(path)]);
    },
  },
};

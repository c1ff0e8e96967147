// What a field can be. A new type, container, getter or setting is one entry in one of these tables.
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/**
 * @typedef {object} Kind
 * @property {string} code Its declaration.
 * @property {string} [zod] The same as a member of a schema.
 * @property {(text: string, id: number) => any} data What a JSON file gives it.
 * @property {(data: any) => unknown} [value] What that data means, if not itself.
 * @property {(data: any) => string} [text] The data in a flag or variable, if not the usual text.
 * @property {boolean} [strict] It refuses arbitrary text.
 * @property {boolean} [compound] Its data is a list or a table.
 * @property {boolean} [takesEveryWord] Its flag takes all the words after it, unless its value is attached.
 * @property {boolean} [hasPassword] Its data has a URL with a password.
 * @property {boolean} [guessable] Its values are too few to plant one as a secret.
 */

/** @param {string} text */
const same = (text) => text;
/** @type {Kind["data"]} */
const number = (_, id) => id;
/** @param {string[]} words */
const arePlain = (words) => words.every((word) => /^\w+$/.test(word));
/** @param {unknown[]} items */
const listText = (items) => (arePlain(items.map(String)) ? items.join() : JSON.stringify(items));

/** @type {Record<string, Kind>} */
export const KINDS = {
  text: { code: '"base"', zod: 'z.string().default("base")', data: same },
  optional: { code: "String", zod: "z.string().optional()", data: same },
  nullable: { code: "null", zod: "z.string().nullable()", data: same },
  number: { code: "1", zod: "z.number().default(1)", data: number, strict: true },
  fraction: { code: "Number", data: (_, id) => -id - 0.25, strict: true },
  extreme: {
    code: "0.5",
    data: (_, id) => ["Infinity", "-Infinity", "-0", 1e21, 5e-324][id % 5],
    value: Number,
    strict: true,
    guessable: true,
  },
  bigint: { code: "1n", data: (_, id) => `${id}${"0".repeat(16)}1`, value: BigInt, strict: true },
  switch: {
    code: "false",
    zod: "z.boolean().default(false)",
    data: (_, id) => id % 4 > 0,
    strict: true,
    guessable: true,
  },
  count: { code: "count()", data: (_, id) => id % 5, strict: true, guessable: true },
  choice: {
    code: 'option("red", { choices: ["red", "no", "1.10"] })',
    zod: 'z.enum(["red", "no", "1.10"]).default("red")',
    data: (_, id) => (id % 2 ? "no" : "1.10"),
    strict: true,
    guessable: true,
  },
  date: {
    code: "new Date(0)",
    data: (_, id) => new Date(id * 1e7).toISOString(),
    value: (data) => new Date(data),
    strict: true,
    guessable: true,
  },
  url: {
    code: "URL",
    data: (_, id) => `https://a.test/${id}?q=1,2`,
    value: (data) => new URL(data),
    strict: true,
  },
  login: {
    code: '"pg://ann:sesame@db/x"',
    data: (_, id) => `pg://ann:pw${id}@db/x`,
    hasPassword: true,
  },
  logins: {
    code: "[String]",
    data: (_, id) => [`pg://ann:pw${id}@db/x`],
    text: listText,
    compound: true,
    hasPassword: true,
  },
  duration: {
    code: 'duration("30s")',
    data: (_, id) => (id % 4 ? `${id}ms` : "0"),
    value: (data) => Number.parseInt(data, 10),
    strict: true,
    guessable: true,
  },
  bytes: {
    code: 'bytes("1MB")',
    data: (_, id) => (id % 2 ? id * 1024 : `${id}KiB`),
    value: (data) => (typeof data === "number" ? data : Number.parseInt(data, 10) * 1024),
    strict: true,
    guessable: true,
  },
  seconds: {
    code: 'duration("30", { unit: "s" })',
    data: (_, id) => (id % 2 ? id : `${id}s`),
    value: (data) => Number.parseInt(data, 10) * 1000,
    strict: true,
    guessable: true,
  },
  memory: {
    code: 'bytes("1g", { base: 1024 })',
    data: (_, id) => `${id}k`,
    value: (data) => Number.parseInt(data, 10) * 1024,
    strict: true,
    guessable: true,
  },
  words: {
    code: "option([String], { arity: [1, Infinity], endsWhenAttached: true })",
    data: (_, id) => [`w${id}`],
    text: listText,
    compound: true,
    takesEveryWord: true,
  },
  path: {
    code: 'filePath("out")',
    data: (_, id) => (id % 8 ? `dir/${id}` : pathToFileURL(`/dir/${id}`).href),
    value: (data) => (data.startsWith("file:") ? fileURLToPath(data) : resolve(data)),
  },
  parsed: {
    code: "option(0, { parse: (text) => Number(text) * 2 })",
    zod: "z.number().default(5).transform((n) => n * 2)",
    data: number,
    value: (data) => data * 2,
    strict: true,
  },
  texts: {
    code: '["a"]',
    zod: 'z.array(z.string()).default(["a"])',
    data: (text) => [text, "b"],
    text: listText,
    compound: true,
  },
  numbers: {
    code: "[Number]",
    data: (_, id) => [id, 2],
    text: listText,
    strict: true,
    compound: true,
  },
  table: {
    code: "record(String)",
    zod: "z.record(z.string(), z.string()).default({})",
    data: (text) => ({ someKey: text }),
    text: (data) => (arePlain([data.someKey]) ? `someKey=${data.someKey}` : JSON.stringify(data)),
    compound: true,
  },
  bare: {
    code: "option(Number, { bare: 9, arity: [0, 1] })",
    data: number,
    strict: true,
  },
  unique: {
    code: 'option([1], { clearable: true, repeat: "unique" })',
    data: (_, id) => [id, 1],
    text: listText,
    strict: true,
    compound: true,
  },
  rows: {
    code: "[[0]]",
    data: (_, id) => [[id, 1], [], [2]],
    text: JSON.stringify,
    strict: true,
    compound: true,
  },
  sample: {
    code: '[{ name: "a", port: 80 }]',
    data: (text) => [
      { name: text, port: 1 },
      { name: "b", port: 2 },
    ],
    text: JSON.stringify,
    strict: true,
    compound: true,
  },
  waits: {
    code: "record(list(duration()))",
    data: (_, id) => ({ "a.b": [`${id}ms`, "1ms"], "x=y": [] }),
    value: (data) => ({ "a.b": data["a.b"].map(Number.parseFloat), "x=y": [] }),
    text: JSON.stringify,
    strict: true,
    compound: true,
    guessable: true,
  },
  rules: {
    code: "record(json())",
    data: (text) => ({ "@x/*": text, 0: ["error", { n: 1.5 }], constructor: {} }),
    text: JSON.stringify,
    compound: true,
  },
  json: {
    code: "json()",
    data: (text, id) => [text, [text, 1.5], { a: { b: text } }][id % 3],
    text: JSON.stringify,
    compound: true,
  },
};

/**
 * @typedef {object} Container
 * @property {(members: string) => string} code
 * @property {(members: string) => string} zod
 */

/** @type {Record<string, Container>} */
export const CONTAINERS = {
  group: { code: same, zod: (members) => `z.object(${members}).prefault({})` },
  list: {
    code: (members) => `list(${members})`,
    zod: (members) => `z.array(z.object(${members})).default([])`,
  },
  record: {
    code: (members) => `record(${members})`,
    zod: (members) => `z.record(z.string(), z.object(${members})).default({})`,
  },
  schema: {
    code: (members) => `fromSchema(z.object(${members}))`,
    zod: (members) => `z.object(${members}).prefault({})`,
  },
};

/**
 * @typedef {object} Getter
 * @property {(read: string, when: string) => string} code What it returns, from two siblings.
 * @property {boolean} [settable] It declares text, which a layer may give.
 * @property {boolean} [quotes] Its value always contains the sibling's.
 */

/** @type {Record<string, Getter>} */
export const GETTERS = {
  text: { code: (read) => `\`at \${${read}}\``, settable: true, quotes: true },
  same: { code: (read) => read },
  // Only a value that a user gave has five digits.
  sometimes: {
    code: (read, when) => `/\\d{5}/.test(${when}) ? \`at \${${read}}\` : "none"`,
    settable: true,
  },
  option: { code: (read) => `option(\`at \${${read}}\`)`, settable: true, quotes: true },
  path: { code: (read) => `filePath(\`in/\${${read}}\`)` },
  group: { code: (read) => `{ name: \`at \${${read}}\` }`, quotes: true },
};

/**
 * @typedef {object} Setting
 * @property {(key: string) => string} code
 * @property {string} [zod] What follows a schema's member, if a schema can say it.
 * @property {number} oneIn How rare it is.
 */

export const SECRET_DEFAULT = "hunter2";

/** @param {string} key */
export const ownVariable = (key) => `MY_${key.toUpperCase()}`;

/** @type {Record<string, Setting>} */
export const SETTINGS = {
  secret: { code: () => "secret: true", zod: ".meta({ writeOnly: true })", oneIn: 4 },
  env: { code: (key) => `env: "${ownVariable(key)}"`, oneIn: 6 },
  describe: { code: () => 'describe: "Some words"', zod: '.describe("Some words")', oneIn: 10 },
  hidden: { code: () => "hidden: true", oneIn: 25 },
  required: { code: () => "required: true", oneIn: 25 },
  // It refuses what a user gave, and quotes it.
  validate: {
    code: () => 'validate: (value) => !/\\d{5}/.test(value) || "cannot use " + value',
    oneIn: 25,
  },
};

// For each type: `bases` declare it, `values` are constants of it (both as source), `texts` are
// typed by users, `odd` ones less often, and `limits` are settings that all the `values` satisfy.
export const TYPES = {
  string: {
    bases: ["String", '"dev"', '""', "String", "undefined", "null"],
    values: ['"dev"', '"prod"', '"a b"'],
    texts: ["dev", "prod", "a b"],
    odd: [
      ...["", "007", "true", "false", "null", "k=v", "a,b", "a;b", "-", "-5", "-x", "--", "größe"],
      ...['"a,b"', "it's", " pad ", "C:\\new", "a\\,b", "*.{ts,js}", "[a-z]", "[::1]", "(a,b)"],
      ...['["a","b"]', "[]", "{}", "a,,b", "a,", "x\ny", "@x", "#", "~", "😀", "- item", "Dev"],
    ],
    limits: ['choices: ["dev", "prod", "a b", ""]'],
  },
  number: {
    bases: ["Number", "8", "1"],
    values: ["1", "8", "40"],
    texts: ["1", "8", "40"],
    odd: "0 -0 -3 +2 1.5 .5 -.5 1e3 0x10 0b11 1_000 010 Infinity NaN 8px 9007199254740993 [1,8]"
      .split(" ")
      .concat("", " 8 "),
    limits: ["min: 1", "max: 40", "min: -3, max: 100", "integer: true", "choices: [1, 8, 40]"],
  },
  boolean: {
    bases: ["false", "true", "Boolean"],
    values: ["true", "false"],
    texts: ["true", "false"],
    odd: ["1", "0", "yes", "no", "on", "off", "TRUE", "No", "y", "", "maybe"],
    limits: [],
  },
  bigint: {
    bases: ["BigInt", "5n"],
    values: ["5n", "70n"],
    texts: ["5", "70"],
    odd: ["-1", "0xff", "1.5", "1e3", "123456789012345678901", ""],
    limits: ["min: 0n", "max: 70", "choices: [5n, 70n]"],
  },
  date: {
    bases: ["Date", 'new Date("2020-02-29")'],
    values: ['new Date("2020-02-29")', 'new Date("2024-01-02T03:04:05Z")'],
    texts: ["2020-02-29", "2024-01-02T03:04:05Z"],
    odd: [
      "2023-02-29",
      "2024-01-02T03:04+02:00",
      "2024-01-02 03:04",
      "2024",
      "today",
      "1999-12-31",
    ],
    limits: ['min: new Date("2020-02-29")', 'max: new Date("2025-01-01")'],
  },
  url: {
    bases: ["URL", 'new URL("https://a.test/")'],
    values: ['new URL("https://a.test/")', 'new URL("file:///b")'],
    texts: ["https://a.test", "file:///b"],
    odd: ["a.test", "a.test:80", "HTTP://A.test/x y?q=1", "https://u:p@a.test/a,b", ""],
    limits: [],
  },
};

/** What no flag can set, and a parse hands on. */
export const PASSED_THROUGH = [
  "[{ id: 1 }, { id: 2 }]",
  "[[1], [2]]",
  "() => 1",
  "/a+/g",
  'new Map([["a", 1]])',
  "new (class Pool { size = 2 })()",
  "{}",
  'Symbol.for("s")',
];

const standard = (validate) => `{ "~standard": { validate: ${validate} } }`;

export const VALIDATORS = [
  "() => true",
  "() => {}",
  '(v) => v !== "prod" && v !== 40',
  '(v) => v?.length === 2 ? "not two" : undefined',
  '(v, { warn }) => warn("check this")',
  '(v) => { if (v === "a b" || v === 8) throw new Error("not " + v); }',
  standard("(value) => ({ value })"),
  standard("(v) => ({ value: [v] })"),
  standard('(v) => v === "dev" || v === 1 ? { issues: [{ message: "taken" }] } : { value: v }'),
];

export const PARSERS = [
  "parse: (t) => t.toUpperCase()",
  "parse: (t) => ({ t })",
  "parse: (t) => t.length",
  "parse: Number",
  "parse: JSON.parse",
  'parse: (t) => t.split(" ")',
];

/** Declarations that are refused, or nearly. */
export const MISTAKES = [
  "option(1, { default: 2 })",
  'option(1, { shrot: "x" })',
  'option(1, { short: "xy" })',
  'option(1, { alias: "--x" })',
  "option(1, { min: 2 })",
  "option(Number, { min: 2, max: 1 })",
  'option("a", { choices: ["b"] })',
  "option(Number, { choices: [] })",
  'option(Number, { bare: "x" })',
  'option("", { arity: 2 })',
  "option([String], { arity: [2, 1] })",
  'option("", { repeat: "unique" })',
  "option(1, { clearable: true })",
  'option("", { validate: async () => true })',
  'option("", { validate: () => Promise.resolve() })',
  'option("", { env: "A=B" })',
  "record([String])",
  "positional({ a: 1 })",
  'positional("", { short: "x" })',
  "{ a: rest(), b: rest() }",
  '{ a: option(1, { short: "x" }), b: option(1, { short: "x" }) }',
  "{ dryRun: false, dry_run: 1 }",
];

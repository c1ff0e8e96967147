import { seeded } from "./random.js";
import { TYPES } from "./types.js";

const json = JSON.stringify;
const call = (name, ...args) => `${name}(${args.map((arg) => json(arg)).join(", ")})`;

const WORDS = [
  ...["-a", "-b", "-abc", "-n5", "-n", "-o=x", "-I../a", "-é", "-5", "-1.5", "-", "--", "", "word"],
  ...["--name", "--name=x", "--name=", "--all", "--no-all", "--no-", "--db.host=h", "--db", "007"],
  ...[
    "--db.port",
    "--a..b",
    "--__proto__.x=1",
    "true",
    "false",
    "12",
    "0x10",
    "a b",
    "---x",
    "--=x",
  ],
];
const PIECES = [
  "a",
  "b c",
  ",",
  ",",
  ";",
  " ",
  '"',
  "'",
  "\\",
  "=",
  "$x",
  "#",
  "\n",
  "é",
  "*",
  "(",
  ")",
];
const TEXTS = [
  ...Object.values(TYPES).flatMap(({ texts, odd }) => [...texts, ...odd]),
  ...[
    "1e400",
    "-Infinity",
    "0o17",
    "1.",
    "1,000",
    "١٢",
    "2024-02-29T23:59:60Z",
    "2024-1-2",
    "1.10",
  ],
];
const NAMES = [
  ...[
    "dryRun",
    "dry-run",
    "dry_run",
    "DRY_RUN",
    "baseURL",
    "HTTPProxy",
    "ipv6Only",
    "s3Bucket",
    "x",
  ],
  ...["db.poolSize", "größeÄnderung", "_private", "a--b", "userIDs", "2fa", "a b", "$ref", ""],
];
const TREE = '{ a: { b: 1, c: [1, { d: null }] }, "x.y": 2, e: undefined, f: {}, g: new Date(0) }';
const PATHS = [
  ...["a", "a.b", "a.c.1.d", "a.c.length", "a.b.z", "x.y", ["x.y"], "e", "f.new.deep", "", []],
  ...["toString", "__proto__.x", "constructor.prototype.x", "g.x", "a.c.5"],
];

const OTHERS = [
  `leaves(${TREE})`,
  "MAX_DEPTH",
  "[{}, [], null, Object.create(null), new Date(0), new (class {})(), () => {}].map(isPlainObject)",
  '["", 1, 1n, true, new Date(0), new URL("a:b"), String, Number, BigInt, Boolean, Date, URL, {}, null, []].map(typeOf)',
  '[readerOf("list"), readerOf(undefined), readerOf("constructor")]',
  "[userArguments() instanceof Array, typeof source(() => {})]",
  `loose(["--${"a.".repeat(70)}a"])`,
  ...[
    'new ArgletError([{ code: "required", message: "a" }, { code: "source", message: "b" }])',
    'new DefinitionError("db.port", "is odd")',
    'new CoerceError("a number", "x", "why")',
    `new SplitError("'", 3)`,
  ].map(
    (error) =>
      `((e) => [e.name, e.constructor.name, e.message, e.issues, e.path, e.expected, e.text, e.reason, e.position, [Error, SyntaxError, ArgletError, DefinitionError].map((type) => e instanceof type)])(${error})`,
  ),
  'arglet({ a: 1 }, { env: { APP_A: "2" }, envPrefix: "APP", unknown: "ignore" })',
  'arglet({ a: 1 }, "--a 2")',
  "arglet([], [])",
  'arglet({ a: 1 }, [], { exclusive: [["a", "b"]] })',
  '((d) => [arglet(d, ["--l=2", "--g.x=3"]), d, arglet(d, []).l === d.l])({ l: [1], g: { x: 1 } })',
  'arglet(Object.freeze({ g: Object.freeze({ x: 1 }), l: Object.freeze([1]) }), ["--g.x=2"])',
  'arglet(Object.assign(Object.create(null), { a: 1 }), ["--a=2"])',
  "((f) => arglet({ f }, []).f === f)(() => {})",
  '((f) => arglet({ a: f, b: option(f, { min: 1 }) }, ["--a=0", "--b=2"]))(option(5, { max: 9 }))',
  'arglet(Object.fromEntries(Array.from({ length: 200 }, (_, i) => ["keyNo" + i, i])), ["--key-no150=1"]).keyNo150',
  'Object.keys(JSON.parse(JSON.stringify(parse({ a: 1 }, ["--a=2"])))).slice(0, 7)',
  'cli({ port: 1, v: count(), file: positional(String) }, ["-vv", "x", "--port", "2"], { name: "t" })',
  'cli({ port: 1 }, [], { envPrefix: "APP", env: { APP_PORT: "3" } })',
  '[locale("de_DE.UTF-8") === de, locale("pt-BR") === pt, locale("ja") === ja, locale("zh_CN") === zh, locale("es") === es, locale("fr_CA") === fr, locale("en_US")]',
];

const DESCRIBED = `{
  port: option(80, { short: "p", min: 1, max: 9000, integer: true, describe: "Port" }),
  mode: option("dev", { choices: ["dev", "prod"] }), tags: [String], since: Date, dryRun: false,
  define: record(Number), verbose: count(), db: { url: URL, key: option(String, { secret: true }) },
}`.replace(/\s+/g, " ");

/** Calls of the functions that need no declaration. A `document` is JSON, which may gain members. */
export function functionCases() {
  const random = seeded(20261);
  const expressions = [
    ...commandLineCalls(random),
    ...textCalls(random),
    ...NAMES.map((name) => `[kebabCase, envCase, fold].map((spell) => spell(${json(name)}))`),
    ...PATHS.flatMap((path) => [
      `[getPath, hasPath].map((look) => look(${TREE}, ${json(path)}))`,
      `[setPath(${TREE}, ${json(path)}, 9), {}.x]`,
    ]),
    ...OTHERS,
  ];
  return [
    ...[...new Set(expressions)].map((expression) => ({ expression })),
    { document: `toJsonSchema(${DESCRIBED})` },
    { document: `JSON.parse(toJson(command({ name: "t", version: "1", config: ${DESCRIBED} })))` },
  ];
}

function commandLineCalls({ pick, chance, times }) {
  const argv = () => times(1, 5, () => pick(WORDS));
  const some = (options) => Object.fromEntries(Object.entries(options).filter(() => chance(0.35)));
  const looseOptions = {
    switches: ["a", "all"],
    strings: ["n", "name"],
    alias: { a: "all", n: ["num", "number"] },
    guess: false,
    stopEarly: true,
  };
  const tokenOptions = {
    takesValue: ["n", "name", "b"],
    optionalValue: ["o", "db"],
    stopEarly: true,
  };
  const lexed = () => {
    const moves = ["next()", "next()", "value()", "value(true)", "attached()", "peek()", "index"];
    const script = ["next()", ...times(4, 4, () => pick(moves))].map((move) => `l.${move}`);
    return `((l) => [${script.join(", ")}, l.stopped])(new Lexer(${json(argv())}))`;
  };
  return [
    ...times(300, 300, () => call("loose", argv(), some(looseOptions))),
    ...times(150, 150, () => call("tokenize", argv(), some(tokenOptions))),
    ...times(80, 80, lexed),
  ];
}

function textCalls({ pick, times }) {
  const text = () => times(0, 5, () => pick(PIECES)).join("");
  const separator = () => pick([[], [], [";"], [" "], [""]]);
  const readers = [
    "toNumber",
    "toBigInt",
    "toBoolean",
    "toDate",
    "toUrl",
    "guess",
    "isBooleanWord",
  ];
  const likes = ["0", "Boolean", "[Number]", "[]", '["a"]', "1n", "Date", "URL", "undefined"];
  return [
    ...TEXTS.flatMap((one) => readers.map((reader) => call(reader, one))),
    ...TEXTS.map((one) => `coerce(${json(one)}, ${pick(likes)})`),
    ...Object.entries(TYPES).map(([type, { texts }]) => `readerOf("${type}")(${json(texts[0])})`),
    ...TYPES.string.odd.map((one) => call("splitList", one)),
    ...times(120, 120, () => call("splitList", text(), ...separator())),
    ...times(80, 80, () => call("joinList", times(0, 3, text), ...separator())),
    ...times(40, 40, () =>
      call("splitPair", `${text()}${pick(["=", ";"])}${text()}`, ...separator()),
    ),
    ...times(120, 120, () => call("split", text())),
    ...times(80, 80, () => call("quote", times(0, 3, text))),
  ];
}

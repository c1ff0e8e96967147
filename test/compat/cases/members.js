// biome-ignore-all lint/suspicious/noTemplateCurlyInString: this is text to expand
import { declare } from "./features.js";
import { PARTS } from "./parts.js";

const json = JSON.stringify;
const tell = (parse) =>
  `((r) => [r.ok && r.config, ...[r.issues, r.warnings].map((all) => all.map((i) => i.code + " " + i.path))])(${parse})`;

// What core has for the packages above it, which programs may use as well.
const child = `((root) => compile({ ...root, follow: option(false, { short: "f" }) }, {}, compile(root)))({ file: option("a", { short: "f" }) })`;
const optional =
  "compile({ open: option(String, { bare: true, arity: [0, 1] }), words: positional([String]) })";
const sections = `(entries, open) => [["", entries.filter((e) => e.key !== "build")], ["build.", entries.filter((e) => e.key === "build").flatMap(open)]]`;

const ROUTING = [
  ...["-f b logs -f", "--follow logs --file c", "-f b logs", "logs -f"].flatMap((line) => {
    const argv = line.split(" ");
    const use = `${json(argv)}, { skipOperands: 1, commandsAt: [${argv.indexOf("logs")}] }`;
    return [
      tell(`${child}.parse(${use})`),
      `${child}.scan(${use}).map((s) => [s.index, s.end, s.path])`,
    ];
  }),
  ...["at === 1", "at === 2", "false"].flatMap((test) => {
    const use = `["--open", "build", "x"], { isCommand: (at) => ${test} }`;
    return [
      tell(`${optional}.parse(${use})`),
      `${optional}.scan(${use}).map((s) => [s.index, s.end, s.path])`,
    ];
  }),
  tell('compile({ a: 1 }, { envPrefix: "A" }).parse([], { env: { A_A: "2" } })'),
  tell(
    'compile({ a: 1 }, { sources: [source(() => ({ name: "s", values: { b: 1, c: 2 } }))] }).parse([], { ignoreKey: (p) => p === "b" })',
  ),
  ...[
    'file("sections.yaml")',
    'source(() => ({ name: "s", values: { port: 1, build: { port: 2 } } }))',
  ].map(
    (source) =>
      `((r) => [r.config, r.origins.port.key])(compile({ port: 0 }, { sources: [${source}] }).parse([], { splitSections: ${sections} }))`,
  ),
  `(async () => { let seen; const app = command({ name: "t", sources: [source(({ splitSections }) => {
    const entries = (table) => Object.entries(table).map(([key, value]) => ({ key, value }));
    seen = splitSections(entries({ a: 1, db: { a: 2, up: { a: 3 } }, other: { a: 4 } }), ({ value }) => typeof value === "object" ? entries(value) : undefined);
  })], config: { a: 0 } }); app.command("db").command("up", { run() {} }); app.command("other", { run() {} });
  const out = { write() {} }; await app.run(["db", "up"], { stdout: out, stderr: out }); return seen; })()`,
  ...["a", "a --n 2", "b", "--help"].map(
    (line) => `(async () => { const seen = []; const app = command({ name: "t" });
      for (const name of ["a", "b"]) app.command(name, { config: () => (seen.push("config " + name), { n: 1 }),
        load: async () => (seen.push("load " + name), () => {}) });
      const out = { write() {} }; await app.run(${json(line.split(" "))}, { stdout: out, stderr: out }); return seen; })()`,
  ),
];

const given = (defaults, look) =>
  `(() => { let seen; parse(${defaults}, ["--n=2"], { envPrefix: "APP", env: { APP_ON: "1" }, sources: [source((c) => { seen = ${look}; }), source(() => undefined)] }); return seen; })()`;
const layered = (defaults, ...layers) =>
  `parse(${defaults}, [], { sources: [${layers.map((layer) => `source(() => (${layer}))`)}] })`;
const vault = (value) =>
  `{ name: "vault", values: { a: ${value} }, asWritten: { paths: ["a"], reword: (m, p) => m.replaceAll("sesame", "<" + p + ">") } }`;

const SOURCES = [
  given(
    "{ n: 1, on: false, tags: [String], wait: duration(), rows: list({ id: 0 }) }",
    `[c.read("n", "0x10"), c.read("n", "x"), c.read("on", "yes"), c.read("tags", "a,b"), c.read("wait", "1s"), c.read("rows", "[{}]")]`,
  ),
  given(
    "{ n: 1, on: false }",
    "[c.envPrefix, c.sources.length, c.supplied, c.splitSections, c.fields.map((f) => f.env)]",
  ),
  `${layered("{ a: 0 }", vault('"sesame"'))}.issues[0].hint`,
  `${layered('{ a: option("", { validate: (a) => a + " is taken" }) }', vault('"sesame"'))}.issues[0].message.match(/\\S+ is taken/)[0]`,
  `${layered('{ a: "" }', vault('"sesame"'))}.origins.a.expanded`,
  `(() => { const lines = []; parse({ a: "", b: "" }, ["--b=plain"], { debug: (l) => lines.push(l), sources: [source(() => (${vault('"sesame"')}))] });
    return ["sesame", "***", "plain"].map((word) => lines.join().includes(word)); })()`,
  `${layered(
    "{ a: 1, b: { c: 1 }, d: 1 }",
    '{ name: "policy", values: { a: 5 }, review: (settled) => [...settled].map(([path, { value, layer }]) => ({ path, message: layer + " sets " + value, hint: "see" })) }',
    '{ name: "saved", values: { a: "2", b: { c: 3 } } }',
  )}.warnings.map(({ code, path, message, hint }) => [code, path, message, hint])`,
  `${layered("{ a: 1 }", '{ name: "s", section: "build.", values: { a: 2 } }')}.origins.a.key`,
  tell(
    layered(
      "{ a: 1 }",
      '{ name: "s", issues: [{ message: "bad", path: "a" }] }',
      '{ name: "t", values: { a: 2 } }',
    ),
  ),
  tell(layered("{ a: 1 }", '{ name: "s", issues: [{ message: "bad", path: "a" }] }')),
];

const FILES = {
  "sections.yaml": "port: 1\nbuild:\n  port: 2\n",
  "app.conf": "port = 3\n",
  "a.json": '{ "extends": ["b.json", "c.json"], "port": 1 }',
  "b.json": '{ "extends": "c.json", "port": 2, "host": "b" }',
  "c.json": '{ "host": "c" }',
  "loop.json": '{ "extends": "loop.json" }',
  "lost.json": '{ "extends": "gone.json", "port": 1 }',
  "vars.yaml": "host: ${HOST}\n",
  "base.env": "APP_PORT=7\n",
  ".env": 'extends=base.env\nNAME=shop\nAPP_HOST="${NAME}.${ZONE:-test}"\n',
  "names.env": "APP_CONFIG=c.json\n",
  ".toolrc": '{ "extends": "c.json", "config": "${HOST}" }',
};
const READS = [
  'file("app.conf", { format: "toml" })',
  ...["a", "b", "loop", "lost"].map((name) => `file("${name}.json", { extends: true })`),
  'file("b.json")',
  ...["true", "false", "undefined", '["OTHER"]', '["HOST"]'].map(
    (expand) => `file("vars.yaml", { expand: ${expand} })`,
  ),
  'envFile(".env", { extends: true, expand: true })',
  'fileFrom("config"), envFile("names.env")',
  'discover("tool", { extends: true, expand: ["HOST"] })',
  'jsonOnly.file("a.json", { extends: true })',
  'jsonOnly.file("vars.yaml")',
  'jsonOnly.discover("tool", { extends: true, expand: false })',
].map((sources) =>
  tell(
    `parse({ config: "", host: "", port: 0 }, [], { envPrefix: "APP", env: { HOST: "h", XDG_CONFIG_HOME: process.cwd() }, sources: [${sources}] })`,
  ),
);

const UNITS = [
  ...["0", "250ms", "1.5s", "1h30m", "2w", "30", "1M", "-1s", ""].map(
    (text) => `toDuration("${text}")`,
  ),
  ...["512", "512B", "1.5GB", "2 kib", "512Mi", "1PiB", "512m", "0.5"].map(
    (text) => `toBytes("${text}")`,
  ),
  ...["formatDuration", "formatBytes"].map(
    (name) => `[0, 1, 1000, 1024, 1500, 90000, 86400000, 2 ** 30].map((n) => ${name}(n))`,
  ),
  '((e) => [e instanceof Error, e.name, e.exitCode, e.hint])(new CliError("m", { exitCode: 3, hint: "h" }))',
  'new CliError("m").exitCode',
];

const MISTAKES = [
  'list({ a: option(1, { short: "a" }) })',
  "record({ a: positional(String) })",
  'duration("30")',
  "fromSchema(z.object({ a: z.map(z.string(), z.string()) }))",
  "fromSchema(z.string())",
].map((field) => `compile({ field: ${field} }).fields.length`);

/** Calls that are written out one by one, on the ES modules and on CommonJS. */
export function memberCases() {
  const calls = [...ROUTING, ...SOURCES, ...READS, ...UNITS, ...MISTAKES].map((call) => ({
    expression: call.replace(/\s*\n\s*/g, " "),
    files: /file|discover/i.test(call) ? FILES : {},
  }));
  const documents = PARTS.flat().map((part) => ({
    document: `JSON.parse(toJson(command({ name: "t", config: ${declare([part])} })))`,
  }));
  return ["import", "require"].flatMap((build) =>
    [...calls, ...documents].map((one) => ({ build, ...one })),
  );
}

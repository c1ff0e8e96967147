// Programs and stored files that worked in b3d3b2a, and that a later feature could take for its own.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: this is source text
import { casesOf, reading } from "./plugin.js";

const json = JSON.stringify;
const words = (line) => json(line.split(" ").filter(Boolean));
const scene = (expression, files = {}) => ({
  expression: expression.replace(/\s*\n\s*/g, " "),
  files,
});
const read = (defaults, line = "", options = "{}", files = {}) =>
  scene(`arglet(${defaults}, ${words(line)}, ${options})`, files);
const withEnv = (defaults, env) => read(defaults, "", `{ envPrefix: "APP", env: ${json(env)} }`);

const JOBS = '{ jobs: [{ name: "a" }] }';
const UNRELATED_VARIABLES = [
  ...["4", "auto", "true", "a,b"].map((text) => withEnv(JOBS, { APP_JOBS: text })),
  withEnv('{ ci: { jobs: [{ name: "a" }], on: false } }', { APP_CI_JOBS: "4", APP_CI_ON: "1" }),
  withEnv("{ grid: [[1], [2]] }", { APP_GRID: "off" }),
  withEnv('{ jobs: [{ name: "a" }], workers: option(1, { env: "APP_JOBS" }) }', { APP_JOBS: "4" }),
  withEnv('{ raw: option("", { env: "APP_JOBS" }), jobs: [{ name: "a" }] }', {
    APP_JOBS: '[{"name":"b"}]',
  }),
  withEnv('{ grid: [[1]], size: option(0, { env: "APP_GRID" }) }', { APP_GRID: "4" }),
  read(JOBS, "", '{ envPrefix: "APP", env: {}, sources: [envFile(".env")] }', {
    ".env": "APP_JOBS=4\n",
  }),
];

const PAIRS = '{ pairs: option(["()"], { choices: ["[]", "()", "{}"] }) }';
const BRACKETS = [
  ...["{{,}}", "{,}", "{{{,}}}", "${,}", "{%,%}", "(,),{,}", "[,]"].map((text) =>
    read("{ marks: [String] }", `--marks=${text}`),
  ),
  withEnv("{ marks: [String] }", { APP_MARKS: "{{,}}" }),
  read("{ marks: [String] }", "", '{ sources: [file("a.yaml")] }', {
    "a.yaml": 'marks: "{{,}}"\n',
  }),
  ...["open={,close=}", "open={{,close=}}", "a=1,open={,close=},z=2"].map((text) =>
    withEnv("{ vars: record(String) }", { APP_VARS: text }),
  ),
  ...["--pairs=[]", "--pairs []", "--pairs=() --pairs=[]", "--pairs=[],{}"].map((line) =>
    read(PAIRS, line),
  ),
  withEnv(PAIRS, { APP_PAIRS: "[]" }),
  read('{ sizes: option([String], { choices: ["[1]", "[2]"] }) }', "--sizes=[1]"),
];

const CURLY_QUOTES = [
  "she said “good day” twice\n",
  "--loud\nshe said “good day to you”\n",
  "she said ‘good day’ twice\n",
  "--title x\nsay “a b” and “c d”\n",
  "--title “word”\n",
].map((text) =>
  scene(
    'arglet({ title: "", loud: false, words: positional([String]) }, expandArgFiles(["@args.txt"]))',
    { "args.txt": text },
  ),
);

const dotEnv = (defaults, text) =>
  read(defaults, "", '{ envPrefix: "APP", env: {}, sources: [envFile(".env")] }', {
    ".env": `${text}\n`,
  });
const DOT_ENV = [
  ...["APIKEY=k", "apikey=k", "apiKey=k", "export APIKEY='k'", "API_KEY=k"].map((line) =>
    dotEnv('{ key: option(String, { env: "API_KEY", required: true }) }', line),
  ),
  dotEnv('{ db: { port: option(Number, { env: "PG_PORT", required: true }) } }', "PGPORT=5"),
  ...["%NAME%\\nWelcome", "%NAME%\\r\\nWelcome", "%A%\\nb\\nc", "100%\\ndone"].map((text) =>
    dotEnv('{ motd: "" }', `APP_MOTD="${text}"`),
  ),
];

const following = (sibling) => `{ wait: ${sibling}, get idle() { return this.wait; } }`;
const counted = (line) =>
  scene(`(() => { let runs = 0; const config = arglet({ name: "a", other: 1,
    get folder() { return this.name + ++runs; } }, ${words(line)}); return [config, runs]; })()`);
const GETTERS = [
  ...[
    ["Number", "5"],
    ["BigInt", "5"],
    ["Date", "2024-05-06"],
    ["URL", "https://a.test"],
    ["Boolean", "true"],
    ["[Number]", "1,2"],
    ["option(Number)", "5"],
    ["option(Number, { max: 9 })", "5"],
  ].map(([sibling, text]) => read(following(sibling), `--idle=${text}`)),
  withEnv(following("Number"), { APP_IDLE: "5" }),
  read(`{ net: ${following("Number")} }`, "--net.idle 5"),
  counted(""),
  counted("--folder=mine"),
  scene(
    `(() => { let runs = 0; return [arglet({ tmp: { stem: "a", get folder() { return this.stem + ++runs; } } }, []), runs]; })()`,
  ),
  scene(
    "(() => { let runs = 0; return [arglet({ get folder() { return `t${++runs}`; } }, []), runs]; })()",
  ),
];

const sharedFile = (name, text, ignoreKey, line) =>
  scene(
    `(async () => { let given; const run = (config) => { given = config; };
      const app = command({ name: "t", sources: [file("${name}")] });
      app.command("serve", { run, config: { db: { host: "h" } }, ignoreKey: ${ignoreKey} });
      app.command("build", { run, config: { out: "dist" } });
      const out = { write() {} };
      return [await app.run(${words(line)}, { stdout: out, stderr: out }), given]; })()`,
    { [name]: text },
  );
const IGNORED_KEYS = ["build", "build --out=x", "serve"].flatMap((line) => [
  sharedFile("a.json", '{ "db": { "pool": 5 } }', '(path) => path.startsWith("db.")', line),
  sharedFile(
    "a.yaml",
    "out: www\ndb:\n  host: a\n  pool: 5\n",
    '(path) => path === "db.pool"',
    line,
  ),
  sharedFile("a.toml", "[db.pool]\nmax = 5\n", '(path) => path.startsWith("db.")', line),
]);

const PAST_THE_END = [
  ...["--tags.5=x", "--tags.2=x", "--tags=b --tags.5=x", "--tags.5=x --port=2"].map((line) =>
    read('{ tags: ["a"], port: 1 }', line),
  ),
  read("{ ids: [Number] }", "--ids.1=7", '{ unknown: "ignore" }'),
  read('{ db: { hosts: ["a"] } }', "--db.hosts.9=x"),
  read(JOBS, "--jobs.5.name=x"),
];

const PACKAGE_JSON = [
  '{ "pinned" /* ours */ : { "port": 1 } }',
  '{ "pinned" // ours\n : { "port": 1 } }',
  '{ "name": "x", "pinned" /* a */ /* b */ : { "port": 1 }, }',
  '{ "pinned": /* ours */ { "port": 1 } }',
  '{ /* " */ "pinned": { "port": 1 } // ours\n}',
].map((text) =>
  read(
    "{ port: 0 }",
    "",
    '{ env: { XDG_CONFIG_HOME: process.cwd() }, sources: [discover("pinned")] }',
    { "package.json": text },
  ),
);

const PLUGIN = [
  [
    reading("", "{ services: { webApp: { maxAge: 80 } } as Record<string, { maxAge: number }> }"),
    [
      "",
      "--services.web-app.max-age=81",
      "--services.webApp.maxAge 81",
      "--services-web-app-max-age=81",
      "APP_SERVICES_WEB_APP_MAX_AGE=81",
    ],
  ],
  [
    reading(
      "interface Db { poolSize: number; useTls: boolean } type Dbs = { [name: string]: Db };",
      "{ dbs: { readOnly: { poolSize: 1, useTls: true }, main: { poolSize: 2, useTls: false } } as Dbs }",
    ),
    [
      "--no-dbs.read-only.use-tls",
      "--dbs.main.use-tls",
      "--dbs.read_only.pool_size=3",
      "APP_DBS_MAIN_POOL_SIZE=5",
      "APP_DBS_MAIN_POOL_SIZE=5 --dbs.main.pool-size=6",
    ],
  ],
  [
    reading("", '{ groups: { siteAdmins: ["a"] } as Record<string, string[]> }'),
    ["--groups.site-admins=b,c", "APP_GROUPS_SITE_ADMINS=d"],
  ],
  ...[
    "Read = 1, Write = 2, Run = 4",
    "None = 0, Read = 1, Write = 2, Run = 4",
    "Read = 1 << 0, Write = 1 << 1, Run = 1 << 2",
  ].map((members) => [
    reading(`enum Perm { ${members} }`, "{ perm: Perm.Read, mask: Perm.Write as Perm }"),
    ["--perm=3", "--mask=7", "--perm=4", "APP_PERM=5"],
  ]),
].flatMap(([typescript, lines]) => casesOf(typescript, lines, ["esbuild"]));

export const aimedCases = () => [
  ...[...UNRELATED_VARIABLES, ...BRACKETS, ...CURLY_QUOTES, ...DOT_ENV, ...GETTERS],
  ...[...IGNORED_KEYS, ...PAST_THE_END, ...PACKAGE_JSON, ...PLUGIN],
];

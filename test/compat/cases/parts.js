// Parts of a configuration as people declare them, with what their users write. `flags` and `env`
// are uses, `values` are for a config file, and `odd` holds mistakes. Uses are split at spaces.
// Each secret is `sesame` and a number.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: this is source text, and text to expand

const SHAPES = [
  {
    source: 'upstreams: [{ host: "localhost", port: 80 }, { host: "b", port: 81, backup: true }]',
    flags: [
      ...["--upstreams.0.port=8080", "--upstreams.1.host c", '--upstreams={"host":"d","port":1}'],
      ...["--upstreams.0.backup", "--upstreams.2.host=e --upstreams.2.port=2", "--upstreams=[]"],
    ],
    env: [{ APP_UPSTREAMS: '[{"host":"env","port":3}]' }],
    values: [
      {
        upstreams: [
          { host: "file", port: "4" },
          { host: "${HOST}", port: 5 },
        ],
      },
    ],
    odd: [
      "--upstreams.0.port=x",
      '--upstreams={"host":"d"}',
      "--upstreams={",
      "--upstreams.0.prot=1",
    ],
  },
  {
    source: `users: list({ name: option(String, { required: true }), isAdmin: false, roles: ["read"],
      quota: bytes("1GB", { max: "1TB" }), password: option(String, { secret: true }),
      get home() { return "/home/" + this.name; } })`,
    flags: [
      ...["--users.0.name=ann", "--users.0.name ann --users.0.is-admin --users.0.roles=a,b"],
      ...['--users={"name":"bob","password":"sesame11"}', '--users=[{"name":"c","quota":"2GiB"}]'],
      "--users.0.name=d --users.0.password sesame12 --users.0.home=/srv",
    ],
    env: [{ APP_USERS: '[{"name":"env","password":"sesame13"}]' }],
    values: [
      {
        users: [
          { name: "root", "is-admin": true },
          { name: "www", password: "sesame14" },
        ],
      },
      { users: [] },
    ],
    odd: ["--users.0.quota=2TB", "--users={}", '--users={"password":"sesame15","nmae":1}'],
  },
  {
    source: `services: record({ image: "base", ports: [Number], maxAge: duration("1m"), labels: record(String),
      health: { path: "/", retries: option(3, { min: 0, integer: true }) } }, { default: { db: { image: "pg" } } })`,
    flags: [
      ...["--services.web.image=nginx", "--services.web.ports 80,443", "--services.db.max-age=2h"],
      ...["--services.web.labels.tier=front", "--services.webApp.health.retries=0"],
      ...['--services={"api":{"ports":[1]}}', '--services api={"image":"node"}'],
    ],
    env: [{ APP_SERVICES: '{"web":{"image":"env"}}' }],
    values: [
      { services: { web: { image: "app:${TAG:-latest}", ports: [8080], labels: { a: "1" } } } },
      { services: { web: { health: { path: "/up" }, max_age: "5s" }, db: {} } },
      { "services.web.image": "dotted" },
    ],
    odd: [
      "--services.web.health.retries=-1",
      "--services.__proto__.image=x",
      "--services.web.max-age=5",
    ],
  },
  {
    source: "rules: record(json()), meta: json({ default: { a: [1] } })",
    flags: [
      '--rules.semi=["error","always"]',
      '--rules.curly="off"',
      "--rules depth=4",
      "--meta=null",
      '--meta={"b":{"c":true}}',
    ],
    env: [{ APP_META: "[1,2]" }, { APP_RULES: '{"a":{"b":1}}' }],
    values: [{ rules: { semi: [2, { max: 1.5 }], quotes: "1" }, meta: [true, null, "x"] }],
    odd: ["--meta={a}", '--meta={"__proto__":1}', "--meta=12345678901234567890"],
  },
  {
    source:
      "matrix: [[0]], paths: record([String]), steps: list(list(String)), pins: list(record(Number))",
    flags: [
      "--matrix=1,2",
      "--matrix=[[3],[4,5]]",
      "--matrix.0.0=9",
      "--paths.chart.js=a,b",
      "--steps=npm,test",
      '--pins={"a":1}',
    ],
    env: [{ APP_MATRIX: "[[7]]" }],
    values: [
      { matrix: [[1], ["2", 3]], paths: { "@/*": ["src/*"] } },
      { steps: [["a"], []], pins: [{ x: "1" }] },
    ],
    odd: ["--matrix=a", "--pins.0.a=x"],
  },
  {
    source: 'globs: ["src", "test"], ids: [Number], define: record(String, { short: "D" })',
    flags: [
      "--globs=src/*.{ts,tsx},dist",
      "--globs {*,.*}",
      '--globs=["a,b","c"]',
      "--globs.0=lib",
      "--ids=[1,2]",
      "--ids.0=7",
      "-D q=up{job=a,env=b}",
      '-D {"a":"b=c"}',
    ],
    env: [{ APP_GLOBS: '["x","y"]' }, { APP_IDS: "[]" }],
    values: [{ globs: "*.{js,mjs}", ids: ["${WORKERS}", 2] }],
    odd: ["--ids.0=x", '--ids=["a"]'],
  },
];

const GETTERS = [
  {
    source: `host: "localhost", port: option(3000, { short: "p", max: 65535 }),
      get url() { return "http://" + this.host + ":" + this.port; }, get health() { return this.url + "/up"; }`,
    flags: ["--host=shop.test", "-p 80", "--url https://a.test", "--health=/ok"],
    env: [{ APP_PORT: "81" }, { APP_URL: "http://env" }],
    values: [{ host: "file.test", port: "${WORKERS}" }, { url: "http://file" }],
    odd: ["-p 70000"],
  },
  {
    source: `pool: { min: 2, get max() { if (this.min > 50) throw new Error("too many"); return this.min * 4; },
      get isLarge() { return this.max > 10; }, get names() { return ["w" + this.min]; } }`,
    flags: ["--pool.min=5", "--pool.max 3", "--no-pool.is-large", "--pool.names=a,b"],
    env: [{ APP_POOL_MIN: "3" }],
    values: [{ pool: { min: 4 } }, { pool: { max: "20" } }],
    odd: ["--pool.min=99", "--pool.max=x"],
  },
  {
    source: `db: { user: "app", password: option("", { secret: true }),
      get dsn() { return "user=" + this.user + " password=" + this.password; } }`,
    flags: ["--db.user=ann", "--db.password sesame21", "--db.dsn=sesame22"],
    env: [{ APP_DB_PASSWORD: "sesame23" }, { APP_DB_PASSWORD_FILE: "keys/db.txt" }],
    values: [{ db: { password: "${SECRET}" } }, { db: { password: "sesame24" } }],
    odd: ["--db.password"],
  },
];

const UNITS = [
  {
    source: `timeout: duration("30s", { max: "5m", shortcuts: { patient: "4m" } }), grace: duration(),
      backoff: list(duration()), get deadline() { return this.timeout * 2; }`,
    flags: [
      "--timeout=1m30s",
      "--timeout 250ms",
      "--patient",
      "--grace=0",
      "--grace 1.5d",
      "--backoff=1s,2m",
      "--deadline=5",
    ],
    env: [{ APP_TIMEOUT: "2m" }, { APP_BACKOFF: "1w" }],
    values: [{ timeout: "${WORKERS}s", backoff: ["1s", "1h"] }, { grace: "10s" }],
    odd: ["--timeout=30", "--timeout=1h", "--grace=1M"],
  },
  {
    source: 'maxUpload: bytes("10MB", { min: "1kB" }), limits: record(bytes())',
    flags: [
      "--max-upload=64KiB",
      "--max-upload 1.5gb",
      "--maxUpload=2048",
      "--limits.ram=512Mi",
      "--limits disk=1TB",
    ],
    env: [{ APP_MAX_UPLOAD: "2 kib" }],
    values: [{ max_upload: 4096, limits: { ram: "1GiB" } }],
    odd: ["--max-upload=512m", "--max-upload=1"],
  },
  {
    source: 'outDir: filePath("dist"), cert: filePath({ exists: "file" }), roots: list(filePath())',
    flags: [
      "--out-dir=public/../www",
      "--out-dir -",
      "--out-dir=/srv",
      "--cert keys/db.txt",
      "--roots=a,b/c",
    ],
    env: [{ APP_OUT_DIR: "env" }],
    values: [{ outDir: "built", roots: [".", "../up"] }, { cert: "../keys/db.txt" }],
    odd: ["--cert=keys", "--cert=gone.pem"],
  },
];

const SECRETS = [
  {
    source: `token: option(String, { secret: true, validate: (t) => t.length < 12 || t + " is too long" }),
      pin: option(Number, { secret: true }), region: option("north", { choices: ["north", "south"] })`,
    flags: ["--token=sesame31", "--pin 1234", "--region=south"],
    env: [{ APP_TOKEN_FILE: "keys/token.txt" }, { APP_TOKEN: "sesame32" }],
    values: [
      { token: "${SECRET}" },
      { region: "${REGION:-${ZONE:-south}}" },
      { region: "${SECRET}" },
    ],
    odd: ["--pin=sesame33", "--token sesame34-and-more"],
  },
  {
    source: 'motd: "", workers: 1',
    flags: ["--motd=${HOST}", "--workers=2"],
    env: [{ APP_MOTD: "${HOST}" }],
    values: [
      { motd: "at ${HOST}, \\${HOST}", workers: "${WORKERS}" },
      { motd: "${SECRET}" },
      { motd: "${UNSET}" },
      { workers: "${SECRET}" },
    ],
    odd: ["--workers=many"],
  },
];

// One schema, in each library's words.
const SCHEMAS = [
  `z.object({ name: z.string().regex(/^[a-z]+$/).default("api").describe("Its name"), replicas: z.int().min(1).max(9).default(1),
    level: z.enum(["info", "warn"]).default("info"), since: z.date().optional(), verbose: z.boolean().default(false),
    tls: z.object({ cert: z.string(), port: z.number().default(443) }).optional(), proxy: z.string().nullable(),
    routes: z.array(z.object({ path: z.string(), cache: z.boolean().default(false) })).default([]),
    headers: z.record(z.string(), z.string()).optional(), jobs: z.union([z.literal("auto"), z.int()]).default(1),
    key: z.string().meta({ writeOnly: true }).optional(), words: z.string().transform((s) => s.split("+")).optional()
  }).refine((s) => s.replicas !== 7, { message: "unlucky", path: ["replicas"] })`,
  `toStandard(v.object({ name: v.optional(v.pipe(v.string(), v.regex(/^[a-z]+$/), v.description("Its name")), "api"),
    replicas: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(9)), 1),
    level: v.optional(v.picklist(["info", "warn"]), "info"), since: v.optional(v.date()), verbose: v.optional(v.boolean(), false),
    tls: v.optional(v.object({ cert: v.string(), port: v.optional(v.number(), 443) })), proxy: v.nullable(v.string()),
    routes: v.optional(v.array(v.object({ path: v.string(), cache: v.optional(v.boolean(), false) })), []),
    headers: v.optional(v.record(v.string(), v.string())), jobs: v.optional(v.union([v.literal("auto"), v.number()]), 1),
    key: v.optional(v.string()), words: v.optional(v.string()) }))`,
  `type({ name: [/^[a-z]+$/, "=", "api"], replicas: "1 <= number.integer <= 9 = 1", level: "'info' | 'warn' = 'info'",
    "since?": "Date", verbose: "boolean = false", "tls?": { cert: "string", port: "number = 443" }, proxy: "string | null",
    "routes?": type({ path: "string", cache: "boolean = false" }).array(), "headers?": "Record<string, string>",
    jobs: "'auto' | number.integer = 1", "key?": "string", "words?": "string" })`,
].map((schema) => ({
  source: `api: fromSchema(${schema})`,
  flags: [
    ...["--api.name=shop", "--api.replicas 3", "--api.level=warn", "--api.since=2024-05-06"],
    ...["--api.verbose", "--api.tls.cert=a.pem", "--api.proxy=p", "--api.routes.0.path=/a"],
    ...[
      "--api.headers.accept=json",
      "--api.jobs=auto",
      "--api.jobs=4",
      "--api.key=sesame41",
      "--api.words=a+b",
    ],
  ],
  env: [{ APP_API_REPLICAS: "2", APP_API_VERBOSE: "yes" }, { APP_API_TLS_CERT: "env.pem" }],
  values: [
    { api: { replicas: "${WORKERS}", routes: [{ path: "/", cache: true }], proxy: null } },
    { api: { tls: { cert: "c", port: 8443 }, jobs: "auto", headers: { a: "1" } } },
  ],
  odd: [
    "--api.name=A1",
    "--api.replicas=7",
    "--api.replicas=0",
    "--api.level=loud",
    "--api.tls.port=1",
    "--api.jobs=true",
  ],
}));

/** Of the parts in one inner list, a declaration takes at most one, since they have the same keys. */
export const PARTS = [
  ...[...SHAPES, ...GETTERS, ...UNITS, ...SECRETS].map((part) => [part]),
  SCHEMAS,
];
export { SCHEMAS };

/** What `${…}` and the `_FILE` variables of the parts refer to. */
export const VARIABLES = { HOST: "env.test", WORKERS: "4", SECRET: "sesame51" };
export const SECRET_FILES = {
  "keys/db.txt": "sesame52\n",
  "keys/token.txt": "\ufeffsesame53\r\n",
  "mounted/app_token": "sesame54\n",
  "mounted/APP_DB_PASSWORD": "sesame55",
};

// Programs with commands, as source text. `ran(name)` makes a handler that notes its call, `note`
// notes anything else, and `mountable` is `command`, perhaps of another copy of the package.
// A command line is one of the `routes`, with its own flags after it and shared ones anywhere.
// In a query, `|` ends the word that is being completed.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: this is text to expand

export const TREES = [
  {
    source: `
      const db = mountable({ name: "db", describe: "Manage the store",
        config: { url: "local.db", wait: duration("5s") },
        setup({ url }, { defer }) { note("open " + url); defer(() => note("close")); return { shared: url }; } });
      db.command("migrate", { describe: "Move on", config: () => ({ steps: option(1, { min: 1 }) }), run: ran("migrate") });
      db.command("status", { default: true, config: { all: false }, load: async () => ({ default: ran("status") }) });
      const app = command({ name: "shop", version: "2.0.0", envPrefix: "SHOP", sources: [file("shop.yaml", { extends: true, expand: true }), secretFiles()],
        config: { verbose: count({ short: "v" }), stage: option("dev", { choices: ["dev", "prod"] }), token: option(String, { secret: true }) },
        setup(_, { defer }) { defer(async () => note("root done")); },
        onError(error) { note("saw " + error.name); if (error.code === "GONE") throw new CliError("no such thing", { exitCode: 3 }); } });
      app.command("db", db, { alias: "store" }).command("seed", { config: { rows: list({ id: 0, name: "" }) }, run: ran("seed") });
      app.command("replica", db, { hidden: true });
      app.command("deploy", { config: () => ({ region: "north", get bucket() { return "b-" + this.region; } }), load: async () => ran("deploy") });
      app.command("fail", { config: { how: positional("plain") }, run({ how, token }) {
        if (how === "foreseen") throw new CliError("no luck", { exitCode: 4, hint: "try again" });
        throw Object.assign(new Error("refused " + token, { cause: new Error("at https://ann:sesame3@db.test") }), { code: how }); } });`,
    files: {
      "base.toml": 'stage = "prod"\n[db]\nwait = "1m"\n[deploy]\nregion = "east"\n',
      "shop.yaml":
        "extends: base.toml\nurl: top.db\ndb:\n  url: ${STORE:-section.db}\n  migrate:\n    steps: 3\n  seed:\n    rows:\n      - id: 1\n",
      "token.txt": "sesame1\n",
    },
    routes: {
      db: ["--url=x", "--wait 2s"],
      "db status": ["--all"],
      "store migrate": ["--steps 2", "--steps=0", "--url y"],
      "db seed": ["--rows.0.name=a", '--rows={"id":2}'],
      "replica migrate": ["--wait=1h"],
      "replica seed": [],
      deploy: ["--region=west", "--bucket b"],
      fail: ["foreseen", "GONE"],
    },
    flags: ["-v", "--stage dev", "--token=sesame2"],
    envs: [
      { SHOP_TOKEN_FILE: "token.txt" },
      { SHOP_URL: "env.db", SHOP_STEPS: "5" },
      { STORE: "s.db", SHOP_REGION: "south" },
    ],
    lines: [
      "db --help",
      "help db migrate",
      "db migrate --version",
      "db migrat",
      "--tokn=sesame4 deploy",
    ],
    queries: [
      "|",
      "d|",
      "db |",
      "store m|",
      "db migrate --|",
      "--stage |",
      "--stage=p|",
      "db seed --rows.0.|",
      "deploy --b|",
      "help |",
    ],
  },
  {
    source: `
      const app = command({ name: "compose", version: "1.0.0", envPrefix: "APP", builtIns: { version: ["-V", "--version"] },
        sources: [discover("compose"), source(() => ({ name: "saved", values: { logs: { tail: "7" } } }))],
        config: { file: option("compose.yml", { short: "f", complete: "file" }), open: option(String, { bare: true, arity: [0, 1] }),
          token: option(String, { secret: true, short: "t" }), net: { timeout: duration("5s") }, format: option("text", { choices: ["text", "json"] }) } });
      app.command("logs", { describe: "Show output", run: ran("logs"), config: { follow: option(false, { short: "f" }), tail: 10,
        service: positional(String, { complete: (text, { config }) => [config.file + ":web", { value: "db", describe: "The store" }] }) } });
      app.command("login", { run: ran("login"), config: { token: String, net: { proxy: String }, format: option("plain", { choices: ["plain", "qr"] }) } });
      app.command("up", { run: ran("up"), config: { dir: filePath(".", { exists: "directory" }), only: option([String], { choices: ["web", "db"] }),
        services: record({ replicas: 1, restart: option("no", { choices: ["no", "always"] }) }) } });
      app.command("scale", { run: ran("scale"), config: fromSchema(z.strictObject({ replicas: z.int().min(0), zone: z.enum(["a", "b"]).default("a") })) });`,
    files: {
      "package.json": JSON.stringify({
        name: "site",
        compose: {
          tail: 1,
          net: { timeout: "9s" },
          up: { services: { web: { replicas: 2 } }, net: { timeout: "1m" } },
          scale: { zone: "b" },
        },
      }),
    },
    routes: {
      logs: ["-f", "web", "--tail=2", "--file b.yml"],
      "-f a.yml logs": ["-f", "--follow"],
      "--open logs": ["--open", "--open logs"],
      "--open /docs up": ["--only web,db"],
      login: ["--token sesame5", "-t sesame6", "--net.proxy=p", "--format=qr"],
      up: [
        "--services.web.restart=always",
        "--services.db.replicas 3",
        "--dir gone",
        "--format json",
      ],
      "scale --replicas 3": ["--zone=a", "--replicas=-1"],
    },
    flags: ["--net.timeout=2s", "--token=sesame7"],
    envs: [{ APP_TAIL: "4", APP_TOKEN: "sesame8" }, { APP_NET_TIMOUT: "1s" }],
    lines: ["-V", "scale", "scale --help", "up --help", "login --help"],
    queries: [
      ...[
        "--open |",
        "-f |",
        "logs |",
        "-f a.yml logs |",
        "logs -|",
        "login --format |",
        "up --dir |",
      ],
      ...[
        "up --only web,|",
        "up --services.web.|",
        "up --services.web.restart=|",
        "scale --zone |",
      ],
    ],
  },
  {
    source: `
      const tools = mountable({ name: "tools", envPrefix: "TOOLS", sources: [file("tools.json")], config: { depth: 1 } });
      tools.command("lint", { run: ran("lint"), config: { fix: false, rules: record(json()) } });
      const app = command({ name: "pack", config: { config: option(String, { short: "c" }), format: "esm" }, sources: [fileFrom("config")],
        ignoreKey: (path) => path === "editor", formatFailure: (issues) => issues.map(({ code }) => code).join() });
      app.command("tools", tools);
      app.command("build", { default: true, run: ran("build"), config: () => ({ outDir: filePath("dist"), maxSize: bytes("1MB") }) });
      app.command("serve", { run: ran("serve"), config: { port: 80 } });`,
    files: {
      "tools.json": '{ "depth": 2, "lint": { "fix": true, "rules": { "semi": [2] } } }',
      "conf/a.yaml":
        "format: iife\neditor: vi\nbuild:\n  format: cjs\n  out-dir: out\nserve:\n  port: 8080\n",
      "b.toml": 'port = 1\nmax_size = "2MB"\n[serve]\nformat = "umd"\n',
      "c.json": '{ "build": { "port": 1 }, "serve.port": 2 }',
      "d.json": '{ "serve": { "port": "x" } }',
    },
    routes: { "": [], build: ["--max-size=5kB"], serve: ["--port 1"] },
    flags: [
      "-c conf/a.yaml",
      "-c conf/a.yaml",
      "-c b.toml",
      "-c c.json",
      "-c d.json",
      "--format=amd",
    ],
    envs: [{ TOOLS_DEPTH: "3" }],
    lines: [
      "tools lint",
      "tools lint --fix",
      "tools --depth 4 lint",
      "tools lint --no-fix --rules.curly=1",
      "tools lint --print-config",
      "tools",
    ],
    queries: ["--|", "tools |", "--out-dir |"],
  },
];

import { seeded } from "./random.js";

// Each program is source text, in which `ran(name)` makes a handler that notes its call.
// Its command lines are one of its `routes`, with some `flags` put in anywhere.
const PROGRAMS = [
  {
    root: `{ name: "todo", version: "1.2.0", config: { verbose: count({ short: "v" }), store: option("db", { short: "s" }) } }`,
    commands: `
      app.command("add", { alias: ["a", "new"], run: ran("add"), config: {
        title: positional(String, { required: true }), tags: option([String], { short: "t" }), done: false } });
      app.command("list", { alias: "ls", default: true, run: ran("list"), config: { all: option(false, { short: "a" }), limit: 10 } });
      app.command("purge", { hidden: true, load: async () => ({ default: ran("purge") }) });
      app.command("fail", { run: (...given) => { ran("fail")(...given); throw new Error("no luck"); } });`,
    routes: {
      "add milk": ["--tags a,b", "-t list", "--done", "--no-done"],
      "a list": ["-tx"],
      "new -- -x": ["--done"],
      "": ["--all", "-a", "--limit 3", "-va"],
      ls: ["--all", "--limit=3"],
      purge: [],
      fail: [],
    },
    flags: ["-v", "-vv", "--store add", "-s x", "--store=y"],
    lines: [
      "add",
      "ad milk",
      "help add",
      "help",
      "add -h",
      "list extra",
      "--version",
      "add --version",
    ],
  },
  {
    root: `{ name: "vcs", envPrefix: "VCS", exitCode: 64, config: { quiet: false, json: false, net: { timeout: 5 } }, exclusive: [["quiet", "json"]] }`,
    commands: `
      const remote = app.command("remote", { alias: "r", config: { net: { proxy: String } }, run: ran("remote") });
      remote.command("add", { run: ran("remote add"), config: { name: positional(String, { required: true }), url: positional(URL) } });
      remote.command("drop", { load: async () => ran("remote drop"), config: { names: positional([String]), force: option(false, { short: "f", deprecated: true }) },
        validate: ({ names }) => names.length > 0 || "name one" });
      const stash = app.command("stash");
      stash.command("push", { default: true, run: ran("stash push"), config: { paths: positional([String]), message: option(String, { short: "m" }) } });
      stash.command("pop", { run: ran("stash pop"), config: { index: positional(0) } });
      app.command("exec", { stopEarly: true, run: ran("exec"), config: { program: positional(String), args: rest() } });
      app.command("wrap", { unknown: "ignore", run: ran("wrap") });`,
    routes: {
      remote: ["--net.proxy p"],
      "remote add up https://a.test": ["--net-proxy=p"],
      "r drop a b": ["-f"],
      "stash a.txt": ["-m pop"],
      "stash push pop": ["-m x"],
      "stash pop 2": [],
      "exec ls -l --help": [],
      "wrap x": ["--other", "-z=1"],
    },
    flags: ["--quiet", "--json", "--net.timeout 9", "--no-quiet"],
    envs: [{ VCS_QUIET: "1" }, { VCS_NET_TIMEOUT: "7", VCS_MESSAGE: "m" }],
    lines: [
      "",
      "stash",
      "remote drop",
      "remote help add",
      "help remote drop",
      "stash help",
      "stash -h",
    ],
  },
  {
    root: `{ name: "site", envPrefix: "SITE", config: { config: option("site.yaml", { short: "c" }), root: "." }, sources: [fileFrom("config"), envFile(".env")] }`,
    commands: `
      app.command("build", { run: ran("build"), config: { outDir: "dist", define: record(String, { short: "D" }), minify: true } });
      app.command("serve", { run: ran("serve"), requires: { cert: "key" }, config: {
        port: option(80, { min: 1 }), cert: String, key: option(String, { secret: true }) } });`,
    routes: {
      build: ["--out-dir o", "-D b=2", "--no-minify", "--define.c 3"],
      serve: ["--port 1", "--cert c --key k", "--cert c"],
    },
    flags: ["-c other.toml", "--root=src"],
    envs: [{ SITE_PORT: "7" }, { SITE_CONFIG: "other.toml" }],
    files: {
      "site.yaml": "root: www\nout-dir: public\nport: 8080\ndefine:\n  a: 1\n",
      "other.toml": "minify = false\nport = 9\n",
      "typo.json": '{ "prot": 1 }',
      ".env": "SITE_KEY=hunter2!\n",
    },
    lines: ["serve -c typo.json", "serve --print-config", "build --help", "build -c missing.json"],
  },
  {
    root: `{ name: "get", version: "2.0.0", run: ran("get"), config: { urls: positional([String]), host: option("a", { short: "h" }),
      color: option("auto", { bare: "always", choices: ["auto", "always", "never"] }), size: option([Number], { arity: 2 }), version: false } }`,
    commands: "",
    routes: { "": [], "a b": [], help: [], "-- --help": [] },
    flags: ["-h b", "--color", "--color=never", "--size 1 2", "--version"],
    lines: ["--completion bash", "--completion zsh", "--completion fish", "--completion other"],
  },
  {
    root: `{ name: "run", run: ran("run"), config: { script: positional(String), watch: option(false, { short: "w" }) } }`,
    commands: `app.command("init", { run: ran("init"), dashless: true, config: { template: "plain" } });`,
    routes: {
      "": [],
      "main.js": [],
      init: ["template=x", "--template init"],
      "-- init": [],
      help: [],
    },
    flags: ["-w", "--watch=false", "--watch true"],
    lines: ["help init", "inti"],
  },
];

const STRAYS = ["--help", "--help", "-h", "--nope", "--verbos", "extra", "--"];
const words = (line) => line.split(" ").filter(Boolean);

export function programCases() {
  const random = seeded(20262);
  return PROGRAMS.flatMap(({ root, commands, files = {}, envs = [{}], lines, ...usage }) => {
    const program = `(() => { const app = command(${root}); ${commands} return app; })()`;
    const made = random.times(130, 130, () => commandLine(random, usage));
    return [...new Set(["--help", ...lines, ...made])].map((line) => ({
      program: program.replace(/\s+/g, " "),
      files,
      argv: words(line),
      env: random.chance(0.3) ? random.pick(envs) : {},
    }));
  });
}

function commandLine({ pick, chance, times, between }, { routes, flags }) {
  const [route, own] = pick(Object.entries(routes));
  const parts = words(route);
  const added = times(0, 3, () => pick([...flags, ...own, ...own]));
  if (chance(0.12)) added.push(pick(STRAYS));
  for (const flag of added) parts.splice(between(0, parts.length), 0, flag);
  return parts.join(" ");
}

// Command lines in the manner of well-known tools, declared as their authors would.
// Each handler passes on its config, whose type is checked where it is received.
import { command, type RunContext } from "@arglet/cli";
import { count, option, positional, record, rest, type Source } from "@arglet/core";
import { expectTypeOf } from "vitest";

function report(config: object, { command, stdout }: RunContext): void {
  stdout.write(JSON.stringify({ ran: command.join(" "), ...config }));
}

const switchOrText = option(String, { bare: true, arity: [0, 1] });

export const vite = command({
  name: "vite",
  version: "7.0.0",
  builtIns: { version: ["-v", "--version"] },
});
vite.command("dev", {
  default: true,
  config: { host: switchOrText, open: switchOrText, root: positional(".") },
  run(config, context) {
    expectTypeOf(config.host).toEqualTypeOf<string | boolean | undefined>();
    report(config, context);
  },
});
vite.command("build", {
  config: {
    sourcemap: option(String, {
      bare: true,
      arity: [0, 1],
      choices: ["inline", "hidden"],
      default: false,
    }),
    minify: option("esbuild", { bare: true, arity: [0, 1], choices: ["esbuild", "terser"] }),
    ssr: switchOrText,
    root: positional("."),
  },
  run(config, context) {
    expectTypeOf(config.sourcemap).toEqualTypeOf<"inline" | "hidden" | boolean>();
    report(config, context);
  },
});

export const docker = command({
  name: "docker",
  config: {
    logLevel: option("info", { short: "l", choices: ["debug", "info"] }),
    token: option(String, { required: true, secret: true, env: "TOKEN" }),
  },
});
docker.command("run", {
  stopEarly: true,
  config: {
    label: record(String, { short: "l" }),
    interactive: option(false, { short: "i" }),
    tty: option(false, { short: "t" }),
    image: positional(String, { required: true }),
    args: positional([String]),
  },
  run(config, context) {
    expectTypeOf(config.token).toEqualTypeOf<string>();
    report(config, context);
  },
});
docker.command("login", {
  config: { token: String },
  run(config, context) {
    expectTypeOf(config.token).toEqualTypeOf<string | undefined>();
    report(config, context);
  },
});
const compose = command({ name: "compose", config: { file: option([String], { short: "f" }) } });
compose.command("logs", {
  config: { follow: option(false, { short: "f" }), services: positional([String]) },
  run: report,
});
docker.command("compose", compose);

export const git = command({
  name: "git",
  config: { paginate: option(false, { short: "p" }), c: record(String) },
});
git.command("log", {
  config: { patch: option(false, { short: "p" }), paths: rest() },
  run: report,
});
git.command("switch", { config: { create: option(String, { short: "c" }) }, run: report });
git.command("commit", {
  config: { message: option([String], { short: "m", separator: false }) },
  run: report,
});

export const testRunner = (sources: Source[] = []) =>
  command({
    name: "runner",
    config: { coverage: { enabled: option(false, { alias: "coverage" }), provider: "v8" } },
    sources,
    run: report,
  });

const repeated = option([String], { separator: false });

export const grep = command({
  name: "grep",
  version: "3.0",
  builtIns: { help: "--help", version: ["-V", "--version"], completion: false },
  config: {
    syntax: option("basic", {
      choices: ["basic", "extended", "fixed"],
      shortcuts: { E: "extended", F: "fixed", "fixed-strings": "fixed" },
    }),
    regexp: option(repeated, { short: "e" }),
    ignoreCase: option(false, { short: "i" }),
    invertMatch: option(false, { short: "v" }),
    lineNumber: option(false, { short: "n" }),
    filename: option(Boolean, { shortcuts: { H: true, h: false, "with-filename": true } }),
    quiet: option(false, { short: "q", alias: "silent" }),
    maxCount: option(Number, { short: "m", integer: true }),
    context: option(0, { short: "C" }),
    include: repeated,
    groupSeparator: option("--", { clearable: true }),
    color: option("never", { alias: "colour", bare: "auto", choices: ["never", "auto", "always"] }),
    words: positional([String]),
  },
  run: report,
});

export const pip = command({
  name: "pip",
  version: "23.0",
  builtIns: { version: ["-V", "--version"] },
  config: {
    verbose: count({ short: "v" }),
    input: true,
    timeout: 15,
    cacheDir: option(".cache", { clearable: true }),
  },
});
pip.command("install", {
  config: () => ({
    requirement: option(repeated, { short: "r" }),
    editable: option(repeated, { short: "e" }),
    upgrade: option(false, { short: "U" }),
    deps: true,
    noBinary: [String],
    configSettings: record(String, { short: "C" }),
    packages: positional([String]),
  }),
  run: report,
});
pip.command("list", { config: { editable: option(false, { short: "e" }) }, run: report });
pip
  .command("config", { config: { user: false } })
  .command("set", { config: { key: positional(""), value: positional("") }, run: report });

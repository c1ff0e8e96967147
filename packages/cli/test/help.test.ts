import { count, option, positional, record, rest } from "@arglet/core";
import widthOf from "fast-string-width";
import { expect, test } from "vitest";
import { lines, program, run } from "./run";

const app = program(
  {
    dir: positional(".", { describe: "The folder" }),
    ids: positional([Number], { required: true }),
    more: rest(),
    port: option(3000, {
      short: "p",
      env: "PORT",
      min: 1,
      describe: "Port to listen on, which must be free when the server starts",
    }),
    mode: option("dev", {
      choices: ["dev", "prod"],
      shortcuts: { release: "prod" },
      placeholder: "name",
    }),
    cache: true,
    verbose: count({ short: "v" }),
    token: option("hunter2", { secret: true }),
    jobs: option(8, {
      defaultText: "one per core",
      section: "Tuning",
      deprecated: "it is automatic",
    }),
    internal: option(1, { hidden: true }),
    tls: option(
      { cert: option(String, { required: true }), ca: ["a", "b c"] },
      { describe: "スペースのない文章でも、端末の幅に合わせて折り返されます。" },
    ),
    debug: option({ level: 1 }, { hidden: true }),
  },
  {
    version: "1.2.0",
    describe: "Serve a folder",
    epilogue: "See the manual.",
    examples: [
      "serve 1",
      { command: 'serve public 1 2 --port 8080 --tls.cert "my cert.pem"', describe: "Over HTTPS" },
    ],
  },
);

test("help shows everything but hidden fields and secrets", async () => {
  expect(await run(app, "--help")).toEqual({
    code: 0,
    stderr: "",
    stdout: lines(
      "Serve a folder",
      "",
      "Usage: serve [flags] [dir] <ids>... -- [more]...",
      "",
      "Arguments:",
      "  [dir]                     The folder [default: .]",
      "  <ids>...                  [number] [required]",
      "  [more]...",
      "",
      "Flags:",
      "  -p, --port <number>       Port to listen on, which must be free when the",
      "                            server starts [min: 1] [default: 3000] [env: PORT]",
      "      --mode <name>         [choices: dev, prod] [default: dev]",
      "      --release             Same as --mode=prod",
      "      --[no-]cache          [default: true]",
      "  -v, --verbose             [repeatable]",
      "      --token <string>",
      "  -h, --help                Show this help",
      "      --version             Show the version",
      "      --completion <shell>  Print the completion script for bash, zsh or fish",
      "",
      "Tuning:",
      "  --jobs <number>           [default: one per core]",
      "                            [deprecated: it is automatic]",
      "",
      "tls:",
      "  スペースのない文章でも、端末の幅に合わせて折り返されます。",
      "  --tls.cert <string>       [required]",
      '  --tls.ca <string>         [repeatable] [comma-separated] [default: a, "b c"]',
      "",
      "Examples:",
      "  serve 1",
      "  # Over HTTPS",
      '  serve public 1 2 --port 8080 --tls.cert "my cert.pem"',
      "",
      "See the manual.",
    ),
  });
});

test.each([30, 40, 60, 140])(
  "at %d columns no line is too wide and no word is lost",
  async (columns) => {
    const [{ stdout }, wide] = [
      await run(app, "-h", { columns }),
      await run(app, "-h", { columns: 999 }),
    ];
    expect(stdout.split("\n").filter((line) => widthOf(line) > columns)).toEqual([]);
    const words = (text) => text.match(/[!-[\]-~]+|[^\s!-~]/g);
    expect(words(stdout)).toEqual(words(wide.stdout));
  },
);

test("COLUMNS gives the width where the stream has none", async () => {
  expect(await run(app, "-h", { env: { COLUMNS: "40" } })).toEqual(
    await run(app, "-h", { columns: 40 }),
  );
});

test.each([
  [option(Number, { bare: 1 }), "--xy[=<number>]"],
  [option([Number], { arity: 2 }), "--xy <number> <number>"],
  [option([String], { arity: [1, Infinity] }), "--xy <string> [<string>...]"],
  [option([String], { arity: 1, bare: "a" }), "--xy [<string>]"],
  [record(Number, { default: { a: 1 } }), "--xy <key>=<number> [repeatable] [default: {a: 1}]"],
  [
    option(new Date(0), { max: new Date(0), deprecated: true }),
    "--xy <date> [max: 1970-01-01T00:00:00.000Z]",
  ],
  [option(String, { parse: Number }), "--xy <value>"],
  [option("", { clearable: true, describe: "a\x1b[2Jb" }), "--[no-]xy <string> a\\u001b[2Jb"],
])("field %# is shown as it is typed", async (xy, shown) => {
  expect((await run(program({ xy }), "-h")).stdout.replace(/\s+/g, " ")).toContain(shown);
});

test.each([
  "--port=x --bogus -h",
  "--port --help",
  "-vh",
  "-hv",
  "--token --help",
  "--help --version",
])("help wins in %s", async (line) => {
  expect(await run(app, line)).toEqual(await run(app, "--help"));
});

test.each(["--mode=--help", "-- --help", "-p-h", "-host"])(
  "%s is no request for help",
  async (line) => {
    expect(await run(app, line)).toMatchObject({ code: 2, stdout: "" });
  },
);

test("the author's names beat the built-in ones", async () => {
  const seen = [];
  const own = program(
    { host: option("", { short: "h" }), version: "" },
    { version: "1", run: (config) => seen.push(config) },
  );
  await run(own, "-h x --version 2");
  expect(seen).toEqual([{ host: "x", version: "2" }]);
  expect((await run(own, "--help")).stdout).not.toMatch(/-h, --help|Show the version/);
});

test("--version prints the version, if there is one", async () => {
  expect(await run(app, "--bogus --version")).toEqual({ code: 0, stdout: "1.2.0\n", stderr: "" });
  expect((await run(program({}), "--version")).code).toBe(2);
});

test.each([
  [{ isTTY: true }, true],
  [{}, false],
  [{ isTTY: true, env: { NO_COLOR: "1" } }, false],
  [{ isTTY: true, env: { NO_COLOR: "" } }, true],
  [{ isTTY: true, env: { TERM: "dumb" } }, false],
  [{ env: { FORCE_COLOR: "1" } }, true],
  [{ isTTY: true, env: { FORCE_COLOR: "0" } }, false],
])("with %j, colour is %s", async (terminal, coloured) => {
  const [help, failure] = [await run(app, "-h", terminal), await run(app, "-x", terminal)];
  expect([help.stdout.includes("\x1b["), failure.stderr.includes("\x1b[")]).toEqual([
    coloured,
    coloured,
  ]);
});

test("an example with a comment is not broken, so it can still be pasted", async () => {
  const example = "serve --out dist  # builds the whole site into the dist folder, then exits";
  const app = program({ out: "" }, { examples: [example] });
  expect(
    (await run(app, "--help", { isTTY: true, columns: 50, env: { NO_COLOR: "1" } })).stdout,
  ).toContain(example);
});

test("a record with the key constructor is shown as any other", async () => {
  const app = program({ label: record(String, { default: { constructor: "x" } }) });
  expect((await run(app, "--help")).stdout).toContain("{constructor: x}");
});

test("help is printed where the env of run is undefined", async () => {
  const stream = { write: () => true };
  expect(await app.run(["--help"], { stdout: stream, stderr: stream, env: undefined })).toBe(0);
});

test("a # inside quotes is no comment, so its example is still broken", async () => {
  const app = program(
    { message: "" },
    { examples: ['serve --message "fixes bug #1 and #2" --amend --quiet'] },
  );
  const { stdout } = await run(app, "--help", { isTTY: true, columns: 40, env: { NO_COLOR: "1" } });
  expect(stdout).toContain(
    '  serve --message \\\n    "fixes bug #1 and #2" --amend \\\n    --quiet\n',
  );
});

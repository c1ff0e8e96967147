import { command } from "@arglet/cli";
import { de } from "@arglet/cli/locales";
import { count, option, positional, record, rest, source } from "@arglet/core";
import widthOf from "fast-string-width";
import { describe, expect, test } from "vitest";
import { errors, lines, program, run } from "./run";

function box(settings) {
  const app = command({
    name: "box",
    version: "1",
    config: { context: "", color: true, tags: [String], verbose: count({ short: "v" }) },
    ...settings,
  });
  app.command("remove", {
    config: { file: positional(String, { required: true }), force: option(false, { short: "f" }) },
  });
  app.command("deploy", {
    config: {
      region: option(String, { required: true }),
      env: record(String),
      only: option([String], { repeat: "error" }),
      pair: option([String], { arity: 2 }),
      output: "",
      opt: "",
      experiment: option("", { hidden: true }),
    },
  });
  const image = app.command("image");
  image.command("prune");
  image.command("list", { alias: "ls" });
  image.command("secret", { hidden: true });
  app.command("volume").command("list");
  return app;
}

/** Each error's message and hint, without the echoed line. */
async function advice(line, make = box, settings = {}) {
  const formatFailure = (issues) =>
    JSON.stringify(issues.map(({ message, hint }) => (hint ? `${message} | ${hint}` : message)));
  return JSON.parse((await run(make({ ...settings, formatFailure }), line)).stderr);
}

describe("a program that needs a command", () => {
  test.each(["", "image"])("prints its help to stderr after %j", async (line) => {
    const { stdout } = await run(box(), `${line} --help`, { columns: 50 });
    expect(await run(box(), line, { columns: 50 })).toEqual({
      code: 2,
      stdout: "",
      stderr: stdout,
    });
  });

  test("keeps its exit code, and tells formatFailure of the issue", async () => {
    const formatFailure = ([{ code }], standard) => `${code} ${standard.split("\n")[0]}`;
    expect(await run(box({ exitCode: 64, formatFailure }), "")).toMatchObject({
      code: 64,
      stderr: "missing-command Usage: box [flags] <command>\n",
    });
  });

  test("says that one is required after a flag, or if it has no help", async () => {
    expect(await errors(box(), "-v")).toEqual(["a command is required"]);
    expect(await errors(box({ builtIns: { help: false } }), "")).toEqual(["a command is required"]);
  });

  test.each([
    ["--context", "--context requires a value"],
    ["image --context", "--context requires a value"],
    ["--verison", "unknown flag --verison | did you mean --version?"],
    [
      "--context deploy",
      'a command is required | --context took "deploy" as its value: give it one before the command',
    ],
    ["--context=deploy", "a command is required | the commands are remove, deploy, image, volume"],
  ])("gives one error for %s", async (line, error) => {
    expect(await advice(line)).toEqual([error]);
  });
});

describe("what is missing", () => {
  test("an operand shows the usage line", async () => {
    expect((await run(box(), "remove -f")).stderr).toBe(
      lines(
        "error: <file> is required",
        "Usage: box remove [flags] <file>",
        "Run box remove --help for usage.",
      ),
    );
    expect((await run(box(), "deploy")).stderr).not.toContain("Usage");
  });

  test.each([
    ["deploy --region", "--region requires a value"],
    ["deploy --region -x", "--region requires a value | write it as --region=…"],
    ["deploy --region=a --pair", "--pair requires a value"],
    ["deploy --region=a --pair -x", "--pair requires a value | write it as --pair=…"],
  ])("a value, in %s", async (line, error) => {
    expect(await advice(line)).toEqual([error]);
  });
});

describe("a word that starts with a dash", () => {
  const TIP = "to pass it as an operand, put -- before it";

  test.each([
    ["remove -a.txt", `unknown flag -a | ${TIP}`],
    ["remove -file.txt", `unknown flag -i | ${TIP}`],
    ["remove --draft--", `unknown flag --draft-- | ${TIP}`],
    ["remove a.txt -x", "unknown flag -x"],
    ["remove -x a.txt", "unknown flag -x"],
    ["remove a.txt --froce", "unknown flag --froce | did you mean --force?"],
    ["deploy --region=a -x", "unknown flag -x"],
  ])("gets a tip only where -- would help: %s", async (line, error) => {
    expect(await advice(line)).toEqual([error]);
  });

  test("gets the tip where a command takes the rest", async () => {
    const make = (settings) => program({ args: rest() }, settings);
    expect(await advice("--inspect", make)).toEqual([`unknown flag --inspect | ${TIP}`]);
  });

  test.each([
    ["-help", "unknown flag -help | did you mean --help?"],
    ["-hlep", "unknown flag -hlep | did you mean --help?"],
    ["-version", "unknown flag -version | did you mean --version?"],
    ["-context=a", "unknown flag -context | did you mean --context?"],
    ["-host", "unknown flag -host"],
    ["-vx", "unknown flag -x"],
  ])("is named as it was meant: %s", async (line, error) => {
    expect(await advice(line)).toEqual([error]);
  });

  test("shows no more of itself than the echoed line, beside a secret", async () => {
    const make = (settings) => program({ token: option("", { secret: true }) }, settings);
    expect(await advice("-help", make)).toEqual(["unknown flag -help | did you mean --help?"]);
    expect(await advice("-hunter2", make)).toEqual(["unknown flag -h***"]);
  });
});

describe("a suggestion", () => {
  test.each([
    ["--col", "unknown flag --col | did you mean --color?"],
    ["--no-col", "unknown flag --no-col | did you mean --no-color?"],
    ["--vers", "unknown flag --vers | did you mean --version?"],
    ["deploy --reg north", "unknown flag --reg | did you mean --region?"],
    ["deploy --region=a --out=x", "unknown flag --out | did you mean --output?"],
    ["--co", "unknown flag --co"],
    ["deploy --region=a --exp", "unknown flag --exp"],
    ["dep", 'unknown command "dep" | did you mean deploy?'],
  ])("completes only a unique prefix: %s", async (line, error) => {
    expect(await advice(line)).toEqual([error]);
  });

  test.each([
    ["prune", "did you mean image prune?"],
    ["prnue", "did you mean image prune?"],
    ["ls", "did you mean image ls?"],
    ["list", "did you mean image list or volume list?"],
    ["secret", "the commands are remove, deploy, image, volume"],
  ])("finds the nested command %s", async (line, hint) => {
    expect(await advice(line)).toEqual([`unknown command "${line}" | ${hint}`]);
  });

  test.each([
    [{ delpoy: { region: "a" } }, "unknown key delpoy in box.json | did you mean deploy?"],
    [
      { "delpoy.region": "a" },
      "unknown key delpoy.region in box.json | did you mean deploy.region?",
    ],
    [{ image: { prnue: {} } }, "unknown key image.prnue in box.json | did you mean image.prune?"],
    [{ image: { secrte: {} } }, "unknown key image.secrte in box.json"],
    [{ delpoy: true }, "unknown key delpoy in box.json"],
    [{ deploy: {}, colr: {} }, "unknown key colr in box.json | did you mean color?"],
  ])("finds the section in %j", async (values, error) => {
    const sources = [source(() => ({ name: "box.json", values }))];
    expect(await advice("image prune", box, { sources })).toEqual([error]);
  });

  test.each([
    ["deploy --region=a --tags a b", 'unexpected argument "b" | repeat --tags for each item'],
    ["deploy --region=a --tags=a b c", 'unexpected argument "b" | repeat --tags for each item'],
    ["deploy --region=a --env A=1 B=2", 'unexpected argument "B=2" | repeat --env for each item'],
    ["--tags a b deploy", 'unknown command "b" | repeat --tags for each item'],
    ["--tags a delpoy", 'unknown command "delpoy" | did you mean deploy?'],
    ["deploy --region a b", 'unexpected argument "b"'],
    ["deploy --region=a --only a b", 'unexpected argument "b" | write it as --only=…,…'],
    ["deploy --region=a --pair a b c", 'unexpected argument "c"'],
  ])("explains a second word only after a list that takes one: %s", async (line, error) => {
    expect(await advice(line)).toEqual([error]);
  });

  test("is translated", async () => {
    expect(await advice("list", box, { messages: de })).toEqual([
      'unbekannter Befehl "list" | meinten Sie image list oder volume list?',
    ]);
  });
});

describe("a long list of choices", () => {
  const choices = Array.from({ length: 40 }, (_, at) => `zone-${at}`);
  const app = program({ zone: option(String, { choices }) });

  test.each(["--zone=x", "--help"])("wraps on a terminal, after %s", async (line) => {
    const { stdout, stderr } = await run(app, line, { isTTY: true, columns: 45 });
    expect((stdout + stderr).split("\n").filter((one) => widthOf(one) > 45)).toEqual([]);
    expect((stdout + stderr).replace(/\s+/g, " ")).toContain(choices.join(", "));
  });

  test("stays on one line in a log", async () => {
    expect(await errors(app, "--zone=x")).toEqual([`--zone must be one of ${choices.join(", ")}`]);
  });
});

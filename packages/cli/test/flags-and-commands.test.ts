// Where a word could belong to a flag, to a command or to the program itself.
import { command } from "@arglet/cli";
import { option, positional } from "@arglet/core";
import { describe, expect, test } from "vitest";
import { errors, ran, report, run } from "./run";

describe("true or false after a switch", () => {
  const app = command({ name: "app", config: { quiet: false } });
  app.command("go", { config: { force: false }, run: report });
  app.command("copy", { config: { force: false, file: positional("") }, run: report });

  test.each([
    ["go --force true", { quiet: false, force: true }],
    ["go --force false --quiet TRUE", { quiet: true, force: false }],
    ["--quiet true go", { quiet: true, force: false }],
  ])("is its value in %s", async (line, config) => expect(await ran(app, line)).toEqual(config));

  test("is still an error where it could be an operand", async () =>
    expect(await errors(app, "copy --force true")).toEqual([
      "--force is followed by true, which would be an operand",
    ]));
});

describe("a list of words before a command", () => {
  function make(settings) {
    const config = { seed: option([String], { arity: [1, Infinity] }) };
    const app = command({ name: "app", config, ...settings });
    app.command("go", { config: { force: false, to: positional("") }, run: report });
    app.command("db").command("drop", { run: report });
    return app;
  }

  test.each([
    ["--seed a.js go", { seed: ["a.js"], force: false, to: "" }],
    ["--seed a b go there --force", { seed: ["a", "b"], force: true, to: "there" }],
    ["--seed go go", { seed: ["go"], force: false, to: "" }],
    ["--seed a db --seed b drop", { seed: ["a", "b"] }],
    ["go --seed a go", { seed: ["a", "go"], force: false, to: "" }],
  ])("reads %s", async (line, config) => expect(await ran(make(), line)).toEqual(config));

  test("takes the name where the line needs no command", async () =>
    expect(await ran(make({ run: report }), "--seed a.js go")).toEqual({ seed: ["a.js", "go"] }));

  test("keeps its only word", async () =>
    expect(await errors(make(), "--seed go")).toEqual(["a command is required"]));
});

describe("a built-in flag that a command declares as a switch", () => {
  const app = command({ name: "app", version: "1.2.3" });
  app.command("publish", { config: { version: false, h: false }, run: report });
  app.command("pin", { config: { version: "" }, run: report });

  test("is the program's before the command's name", async () => {
    expect((await run(app, "--version publish")).stdout).toBe("1.2.3\n");
    expect((await run(app, "-h publish")).stdout).toMatch(/^Usage: app publish/);
  });

  test.each([
    ["publish --version -h", { version: true, h: true }],
    ["--version=true publish", { version: true, h: false }],
    ["--version 2 pin", { version: "2" }],
  ])("is the command's in %s", async (line, config) =>
    expect(await ran(app, line)).toEqual(config),
  );
});

describe("a handler under another library's name", () => {
  const stderrOf = async (settings) => {
    const app = command({ name: "app" });
    app.command("go", settings);
    return (await run(app, "go")).stderr;
  };

  test.each(["handler", "action"])("%s gets a warning", async (key) =>
    expect(await stderrOf({ [key]() {} })).toBe(
      `warning: app go does nothing, since its ${key} is never called\n  the program must rename ${key} to run\n`,
    ),
  );

  test.each([{}, { action: "text" }, { action() {}, run() {} }])("%j gets none", async (settings) =>
    expect(await stderrOf(settings)).toBe(""),
  );
});

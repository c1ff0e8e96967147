import { command } from "@arglet/cli";
import { toJson, toManPage, toMarkdown } from "@arglet/cli/reference";
import { option, positional } from "@arglet/core";
import widthOf from "fast-string-width";
import { expect, test } from "vitest";
import { exec, folder, isInstalled } from "../../../test/exec";
import { lines } from "./run";

const TRICKY = ".SH no\n'br \\fB <b>&amp; *a* [b](c) `d` ~é\n\n# 1\n1. -x";

const app = command({
  name: "app",
  version: "1.0",
  describe: "An app",
  epilogue: "Bye.",
  config: {
    max: option(5n, { describe: "At | most", env: "MAX" }),
    key: option("hunter2", { secret: true, placeholder: "`k`" }),
  },
});
app.command("go", {
  alias: "g",
  describe: TRICKY,
  config: { to: positional(URL) },
  examples: [{ command: ".app go ```", describe: "Away" }],
});
app.command("gc", { hidden: true });

test("Markdown has each visible command, and the author's text stays text", () => {
  const markdown = toMarkdown(app);
  expect(markdown).toContain(
    lines(
      "# app",
      "",
      "An app",
      "",
      "```sh",
      "app [flags] <command>",
      "```",
      "",
      "## Commands",
      "",
      "- `go, g`: .SH no",
    ),
  );
  expect(markdown).toContain(
    lines("- `--max <bigint>`: At \\| most (default: 5) (env: MAX)", "- `` --key <`k`> ``"),
  );
  expect(markdown).toContain(
    lines(
      "## app go",
      "",
      ".SH no",
      "'br \\\\fB \\<b\\>\\&amp; \\*a\\* \\[b\\](c) \\`d\\` \\~é",
      "",
      "\\# 1",
      "1\\. -x",
    ),
  );
  expect(markdown).toContain(lines("````sh", ".app go ```", "````"));
});

test.skipIf(!isInstalled("man"))(
  "man shows the page with no warning, and the author's text as it is",
  () => {
    const cwd = folder({ "app.1": toManPage(app) });
    const { stdout, stderr } = exec("man", ["--warnings", "-l", "app.1"], {
      cwd,
      env: { MANWIDTH: "100" },
    });
    const text = stdout.replace(/\s+/g, " ");
    expect(stderr).toBe("");
    for (const part of [
      "NAME app - An app",
      "--max <bigint> At | most [default: 5]",
      TRICKY.replace(/\s+/g, " "),
      "Away .app go ```",
      "app 1.0",
    ]) {
      expect(text).toContain(part);
    }
  },
);

const JAPANESE = "設定ファイルを読み込んで、サーバーを起動します。".repeat(5);

test.skipIf(!isInstalled("lexgrog")).each(["Größe ändern, it's a-b", JAPANESE])(
  "whatis reads the name line %#",
  (describe) => {
    const cwd = folder({ "app.1": toManPage(command({ name: "app", describe })) });
    expect(exec("lexgrog", ["app.1"], { cwd }).stdout).toBe(`app.1: "app - ${describe}"\n`);
  },
);

test.skipIf(!isInstalled("man"))("man wraps text that has no spaces", () => {
  const chinese = "读取配置文件，然后启动服务器。".repeat(6);
  const config = { port: option(1, { describe: chinese }) };
  const cwd = folder({ "app.1": toManPage(command({ name: "app", describe: JAPANESE, config })) });
  const { stdout, stderr } = exec("man", ["--warnings", "-l", "app.1"], {
    cwd,
    env: { MANWIDTH: "60" },
  });
  expect(stderr).toBe("");
  expect(
    stdout.split("\n").filter((line) => widthOf(line) > 60 || /^ *[、。，]/.test(line)),
  ).toEqual([]);
  for (const text of [`app-${JAPANESE}`, `DESCRIPTION${JAPANESE}`, chinese])
    expect(stdout.replace(/\s/g, "")).toContain(text);
});

test("JSON has the fields as data", () => {
  expect(JSON.parse(toJson(app))).toMatchObject({
    name: "app",
    version: "1.0",
    usage: ["app [flags] <command>"],
    fields: [
      { path: "max", flags: ["--max"], type: "bigint", default: "5", env: "MAX" },
      { path: "key", secret: true },
    ],
    commands: [
      {
        name: "go",
        aliases: ["g"],
        describe: TRICKY,
        fields: [{}, {}, { kind: "positional", type: "url" }],
      },
    ],
  });
});

test.each([toJson, toManPage, toMarkdown])(
  "%o leaves out secrets and hidden commands, and needs a command",
  (render) => {
    expect(render(app)).not.toMatch(/hunter2|gc/);
    expect(() => render({})).toThrow("expected what command() returns");
  },
);

test("the JSON does not take two items of a default for one URL with a password", () => {
  const to = ["https://example.com", "mailto:ops@example.com"];
  const { fields } = JSON.parse(toJson(command({ name: "app", config: { to } })));
  expect(fields[0].default).toEqual(to);
});

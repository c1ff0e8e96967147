import { stripVTControlCharacters } from "node:util";
import { toJson, toManPage, toMarkdown } from "@arglet/cli/reference";
import { option } from "@arglet/core";
import { expect, test } from "vitest";
import { program, run } from "./run";

const TERMINAL = { isTTY: true, columns: 60, env: {} };
const bold = (text) => `\x1b[1m${text}\x1b[22m`;

function paintedWith(paint) {
  const port = option(1, {
    describe: `The ${paint("port to listen on, ".repeat(5).trim())} or none`,
    placeholder: paint("n"),
    section: paint("Network"),
    defaultText: paint("any"),
    deprecated: paint("going"),
  });
  const app = program(
    { port },
    {
      describe: paint("Serves"),
      epilogue: paint("Bye"),
      examples: [{ command: paint("serve go"), describe: paint("Go") }],
    },
  );
  app.command("go", { describe: paint("First\nsecond") });
  return app;
}
const [coloured, plain] = [paintedWith(bold), paintedWith(String)];

test.each(["-h", "--completion-query -- zsh --po", "--completion-query -- fish g"])(
  "an author's colours are dropped from %s in a pipe",
  async (line) =>
    expect(await run(coloured, line, { env: {} })).toEqual(await run(plain, line, { env: {} })),
);

test.each([toJson, toManPage, toMarkdown])("%o drops an author's colours", (render) =>
  expect(render(coloured)).toBe(render(plain)),
);

test("on a terminal they are kept, take no room, and end with each line", async () => {
  const { stdout } = await run(coloured, "-h", TERMINAL);
  expect(stdout).toContain(bold("Serves"));
  expect(stdout).toContain("\x1b[1mFirst\x1b[0m\n");
  expect(stdout.match(/.*listen.*/g).filter((line) => !line.includes("\x1b[1m"))).toEqual([]);
  expect(stripVTControlCharacters(stdout)).toBe(
    stripVTControlCharacters((await run(plain, "-h", TERMINAL)).stdout),
  );
});

test("a code in a value or an argument is shown, and so is one that is no colour", async () => {
  const app = program({ prompt: option("\x1b[31m>", { describe: "a\x1b[2Jb" }), n: 1 });
  expect((await run(app, "-h", TERMINAL)).stdout).toMatch(
    /a\\u001b\[2Jb\s+\[default: \\u001b\[31m>]/,
  );
  expect((await run(app, "-n\x1b[35m", TERMINAL)).stderr).not.toContain("\x1b[35m");
});

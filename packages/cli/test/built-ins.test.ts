import { expect, test } from "vitest";
import { errors, offers, program, run } from "./run";

const renamed = () =>
  program(
    { q: false },
    {
      version: "1.0",
      envPrefix: "APP",
      builtIns: {
        version: ["-v", "--version"],
        help: ["-?", "--usage"],
        completion: "--shell",
        printConfig: "--show",
      },
    },
  );

test.each([
  ["-v", /^1.0\n$/],
  ["-qv", /^1.0\n$/],
  ["--version", /^1.0\n$/],
  ["-?", /-\?, --usage[\s\S]*-v, --version[\s\S]*--show[\s\S]*--shell <shell>/],
  ["--shell bash", /serve --shell bash/],
  ["--shell=fish", /serve --shell fish/],
  ["--show", /^q +false/m],
])("a renamed built-in answers to %s", async (line, printed) =>
  expect(await run(renamed(), line)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(printed),
  }),
);

test("the usual names are then unknown, and errors and completion use the new ones", async () => {
  expect((await run(renamed(), "--help")).stderr).toMatch(
    /unknown flag --help[\s\S]*Run serve --usage for/,
  );
  expect(await errors(renamed(), "-verbose")).toEqual([expect.stringContaining("unknown flag -v")]);
  expect(await offers(renamed(), "--s")).toEqual(["--show", "--shell"]);
  expect(await offers(renamed(), "--shell z")).toEqual(["zsh"]);
});

test("false removes one", async () => {
  const app = program({}, { builtIns: { completion: false } });
  expect((await run(app, "-h")).stdout).not.toContain("completion");
  for (const flag of ["--completion", "--completion-query"])
    expect(await errors(app, flag)).toEqual([`unknown flag ${flag}`]);
  expect((await run(program({}, { builtIns: { help: false } }), "-h")).stderr).not.toContain(
    "usage",
  );
});

test.each([
  [{ verison: "-v" }, "verison is none of help, version, completion, printConfig"],
  [{ version: "v" }, '"v" is no flag'],
  [{ version: "-h" }, "-h is given twice"],
])("%j is a DefinitionError", (builtIns, message) =>
  expect(() => program({}, { builtIns })).toThrow(message),
);

import { option, positional, source } from "@arglet/core";
import widthOf from "fast-string-width";
import { expect, test, vi } from "vitest";
import { lines, program, run } from "./run";

const config = {
  port: 3000,
  workers: option(1, { short: "w" }),
  name: "",
  token: option(String, { secret: true, short: "t" }),
};
const app = program(config, { envPrefix: "APP" });
const USAGE = "Run serve --help for usage.";

test("every problem is shown, with carets under the word at fault", async () => {
  expect(await run(app, "--prot 80 --workers many")).toEqual({
    code: 2,
    stdout: "",
    stderr: lines(
      "error: unknown flag --prot",
      "  serve --prot 80 --workers many",
      "        ^^^^^^ did you mean --port?",
      "error: --workers expects a number",
      "  serve --prot 80 --workers many",
      "                            ^^^^",
      USAGE,
    ),
  });
});

test.each([
  [
    ["--port=1,5"],
    "  serve --port=1,5",
    '               ^^^ got "1,5": use a point for decimals, and no commas',
  ],
  [["--name", "日本 語", "-wx"], "  serve --name '日本 語' -wx", "                           ^"],
  [["--port", ""], "  serve --port ''", "               ^^"],
  [["--port="], "  serve --port=", "        ^^^^^^^"],
  [["--hlep"], "  serve --hlep", "        ^^^^^^ did you mean --help?"],
  [["--elephant=1"], "  serve --elephant=***", "        ^^^^^^^^^^^^^^"],
  [["a\x1b\n"], "  serve a\\u001b\\n", "        ^^^^^^^^^"],
])("%j is echoed and marked", async (argv, ...expected) => {
  expect((await run(app, argv)).stderr.split("\n").slice(1, -2)).toEqual(expected);
});

test("a long line is cut around the fault", async () => {
  const filler = Array(50).fill("--name=abc");
  const { stderr } = await run(
    app,
    [...filler, "--port=x", ...filler, `--port=${"y".repeat(500)}`],
    { isTTY: true, columns: 40, env: { NO_COLOR: "1" } },
  );
  const [, echoed, carets] = stderr.split("\n");
  expect([echoed, carets]).toEqual([
    "  … --name=abc --name=abc --port=x …",
    "                                 ^",
  ]);
  expect(stderr.split("\n").filter((line) => widthOf(line) > 40 && !line.includes("got"))).toEqual(
    [],
  );
});

test("a problem from elsewhere has no carets", async () => {
  const { stderr } = await run(app, "", { env: { APP_PORT: "x" } });
  expect(stderr).toBe(lines("error: APP_PORT expects a number", '  got "x"', USAGE));
});

test.each([
  "--token hunter2 -x",
  "--token=hunter2 -x",
  "-thunter2 -x",
  "--tokn hunter2",
  "--api-key=hunter2",
  "--token -hunter2",
  "--no-token hunter2",
  "-- --token hunter2",
  "-- --token=hunter2",
  "–token=hunter2",
  "token=hunter2",
  "-token hunter2",
  "--token= hunter2",
  "--token correct hunter2",
])("the secret in %s is masked", async (line) => {
  const { stderr } = await run(app, line);
  expect(stderr).toContain("***");
  expect(stderr).not.toContain("unter2");
});

test("known flags after -- are one mistake, and the hint names pnpm", async () => {
  const needy = program({ port: option(Number, { required: true }), dir: positional(".") });
  expect((await run(needy, "-- --port 80")).stderr).toBe(
    lines(
      'error: unexpected argument "--port"',
      "  serve -- --port 80",
      "           ^^^^^^ flags that come after -- are not read; pnpm forwards --, so leave it out",
      USAGE,
    ),
  );
  expect((await run(app, "-- --other")).stderr).not.toContain("pnpm");
  expect((await run(needy, "--port=x -- --port")).stderr).not.toContain("pnpm");
});

test("the author can choose the exit code and the output", async () => {
  const formatFailure = (issues, standard) =>
    `${issues.map(({ code }) => code)} ${standard.split("\n")[0]}`;
  expect(await run(program({}, { exitCode: 64, formatFailure }), "-x")).toEqual({
    code: 64,
    stdout: "",
    stderr: "unknown-flag error: unknown flag -x\n",
  });
});

test("warnings are printed, or handed to onWarning", async () => {
  const old = { old: option(0, { deprecated: "use --new" }) };
  expect(await run(program(old), "--old=1")).toEqual({
    code: 0,
    stdout: "",
    stderr: "warning: --old is deprecated\n  use --new\n",
  });
  const onWarning = vi.fn();
  expect((await run(program(old, { onWarning }), "--old=1")).stderr).toBe("");
  expect(onWarning).toHaveBeenCalledOnce();
});

test("--print-config shows each value with its origin, and masks secrets", async () => {
  const sources = [source(() => ({ name: "app.yaml", values: { name: "a b" } }))];
  const layered = program(
    { ...config, none: Date, dir: positional("."), quiet: option(1, { hidden: true }) },
    { envPrefix: "APP", sources },
  );
  expect(
    (await run(layered, "--print-config -w2 x", { env: { APP_TOKEN: "hunter2" } })).stdout,
  ).toBe(
    lines(
      "port     3000   default",
      "workers  2      flag -w",
      'name     "a b"  app.yaml',
      "token    ***    variable APP_TOKEN",
      "none     -      default",
      "dir      x      argument",
    ),
  );
  expect((await run(program(config), "--print-config")).code).toBe(2);
});

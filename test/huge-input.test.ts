// Nothing is timed here. A pattern that backtracked over a megabyte would not finish at all.
import { command } from "@arglet/cli";
import { count, loose, option, parse, positional, record } from "@arglet/core";
import { quote, split } from "@arglet/tokenizer";
import { expect, test } from "vitest";

const config = {
  n: 0,
  on: false,
  big: 0n,
  at: Date,
  url: URL,
  list: [String],
  map: record(String),
  v: count(),
  mode: option("dev", { choices: ["dev"] }),
  key: option(String, { secret: true, parse: JSON.parse }),
  file: positional(Number),
};
const UNITS = [
  "a",
  "1",
  "0",
  "1_",
  "1.",
  ".",
  " ",
  "-",
  "–",
  "no-",
  "aB",
  '"',
  '",',
  "a:",
  "=a://b:",
  "\\",
  "=",
  "\n",
];

test.each(UNITS)("a megabyte of %j, in any place, gives short messages", async (unit) => {
  const huge = `${unit.repeat(2 ** 20 / unit.length)}!`;
  const flags = ["n", "on", "big", "at", "url", "list", "map", "mode", "key"].map(
    (name) => `--${name}=${huge}`,
  );
  const argv = [...flags, huge, `--${huge}`, `-z${huge}`, `--map.${huge}=1`];
  const lines = [];
  const { issues } = parse(config, argv, { dashless: true, debug: (line) => lines.push(line) });
  expect(issues.length).toBeGreaterThan(5);
  expect(
    [...lines, ...issues.map(({ message, hint }) => message + hint)].filter(
      (line) => line.length > 2000,
    ).length,
  ).toBe(0);

  let printed = "";
  const stream = {
    write: (text) => {
      printed += text;
    },
  };
  expect(await command({ name: "x", config }).run(argv, { stdout: stream, stderr: stream })).toBe(
    2,
  );
  expect(printed.length).toBeLessThan(20_000);
  expect(
    split(quote([huge]))[0] === huge && loose(["--x", `x${huge}`]).flags.x === `x${huge}`,
  ).toBe(true);
});

test("100,000 arguments and 10,000 fields overflow no stack", () => {
  const fields = Object.fromEntries(
    Array.from({ length: 10_000 }, (_, at) => [`myField${at}`, [0]]),
  );
  const argv = Array.from({ length: 100_000 }, (_, at) => `--my-field${at % 10_000}=${at}`);
  expect(parse(fields, argv).config.myField9999).toHaveLength(10);
  expect(
    parse(
      fields,
      argv.map((flag) => `--x${flag}`),
      { unknown: "error" },
    ).issues,
  ).toHaveLength(100_000);
});

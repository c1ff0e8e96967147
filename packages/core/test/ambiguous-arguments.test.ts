// Arguments that could be read in a way that their writer did not mean.
import {
  arglet,
  count,
  list,
  option,
  parse,
  positional,
  record,
  rest,
  source,
  toArgv,
} from "@arglet/core";
import { describe, expect, test } from "vitest";

const said = (issues) => issues.map(({ message, hint }) => `${message} (${hint})`);
const read = (defaults, line, options) => parse(defaults, line.split(" "), options);

describe("a list's flag after an index", () => {
  test.each([
    ["--tags=a --tags.1=b --tags=c", ["a", "b", "c"]],
    ["--tags=a --tags.1=b --tags.2=c --tags=d,e", ["a", "b", "c", "d", "e"]],
    ["--tags=a --tags.2=c --tags=b,d", ["a", "b", "c", "d"]],
    ["--tags=a --tags.0=b --tags=c", ["b", "c"]],
    ["--tags=a --tags.1=b --tags=c --no-tags=a", ["b", "c"]],
  ])("%s gives %j", (line, tags) =>
    expect(read({ tags: option([String], { clearable: true }) }, line).config).toEqual({ tags }),
  );

  test("adds an item to a list of groups too", () =>
    expect(
      read({ all: list({ a: 0, b: 0 }) }, '--all={"a":1} --all.1.a=2 --all={"b":3}').config.all,
    ).toEqual([
      { a: 1, b: 0 },
      { a: 2, b: 0 },
      { a: 0, b: 3 },
    ]));
});

describe("another tool's way to write an index", () => {
  const defaults = { tags: ["a"], servers: list({ port: 1 }), define: record(String), port: 1 };
  const repeat = "repeat --tags for each item, or give an index after a dot";

  test.each([
    ["--tags.-", repeat],
    ["--tags.", repeat],
    ["--tags[]", repeat],
    ["--servers[1].port", "did you mean --servers.1.port?"],
    ["--define[a]", "did you mean --define.a?"],
  ])("%s is an unknown flag, with a hint", (flag, hint) => {
    const expected = [`unknown flag ${flag} (${hint})`];
    expect(said(read(defaults, `${flag}=2`, { unknown: "error" }).issues)).toEqual(expected);
    const { config, warnings } = read(defaults, `${flag}=2`);
    expect([config, said(warnings)]).toEqual([arglet(defaults, []), expected]);
  });

  test("is not seen in another program's flag, or in a record's key", () =>
    expect(read(defaults, "--theirs[0]=1 --define.-=z --port.=2")).toMatchObject({
      config: { define: { "-": "z" }, port: 2 },
      warnings: [],
    }));
});

test("pairs add to the lists of a record, as dotted flags do", () => {
  const defaults = { f: record([String], { default: { a: ["0"] } }), n: record([Number]) };
  expect(read(defaults, "-f a=1 -f b=x -f a=2,3 --f.a=4").config.f).toEqual({
    a: ["1", "2", "3", "4"],
    b: ["x"],
  });
  expect(read(defaults, "-n a=1 -n a=x").issues).toMatchObject([{ path: "n.a" }]);
});

describe("brackets around a list of text", () => {
  test.each([
    ["[1,2]", ["1", "2"], 0],
    ['[1.10, "a", true]', ["1.10", "a", "true"], 0],
    ["[2024]", ["[2024]"], 0],
    ["[a-z],[::1]", ["[a-z]", "[::1]"], 0],
    ['"[ann",bob]', ["[ann", "bob]"], 0],
    ["[ann,bob]", ["[ann", "bob]"], 1],
    ["['ann', 'bob']", ["['ann'", "'bob']"], 1],
  ])("%s gives %j and %i warnings", (text, ids, warnings) => {
    for (const result of [
      parse({ ids: [] }, [`--ids=${text}`]),
      parse({ ids: [] }, [], { envPrefix: "A", env: { A_IDS: text } }),
    ])
      expect([result.config.ids, result.warnings.length]).toEqual([ids, warnings]);
    expect(parse({ ids: [] }, toArgv({ ids: [] }, { ids }))).toMatchObject({
      config: { ids },
      warnings: [],
    });
  });

  test("are text where no comma splits", () =>
    expect(read({ ids: [] }, "--ids=[1,2];[a,b]", { arraySeparator: ";" })).toMatchObject({
      config: { ids: ["[1,2]", "[a,b]"] },
      warnings: [],
    }));
});

describe("under stopEarly, a required positional", () => {
  const wrapper = { n: 1, program: positional(String, { required: true }), words: rest() };
  const options = { stopEarly: true };

  test.each([
    ["-n 2 -- echo hi", { n: 2, program: "echo", words: ["hi"] }],
    ["-- -x", { n: 1, program: "-x", words: [] }],
    ["echo -- hi", { n: 1, program: "echo", words: ["--", "hi"] }],
  ])("reads %s", (line, config) =>
    expect(read(wrapper, line, options)).toMatchObject({ ok: true, config }),
  );

  test("leaves the words alone if another layer sets it", () => {
    const sources = [source(() => ({ name: "saved", values: { program: "ls" } }))];
    expect(read(wrapper, "-- a b", { ...options, sources }).config).toMatchObject({
      program: "ls",
      words: ["a", "b"],
    });
  });

  test("is still missing with no word, and without stopEarly", () => {
    expect(read(wrapper, "--", options).issues).toMatchObject([{ code: "required" }]);
    expect(read(wrapper, "-- echo").issues).toMatchObject([{ code: "required" }]);
  });
});

describe("a long flag with one dash", () => {
  const defaults = { f: "", fix: false, dryRun: false, d: "", v: count(), vfat: false };

  test.each([
    ["-fix", "-fix is read as -f with a value (did you mean --fix?)"],
    ["-dry-run=1", "-dry-run is read as -d with a value (did you mean --dry-run?)"],
    ["-vfat", "-vfat is read as -f with a value (did you mean --vfat?)"],
  ])("%s gets a warning", (line, warning) =>
    expect(said(read(defaults, line).warnings)).toEqual([warning]),
  );

  test.each(["-f ix", "-f=ix", "-fixed", "-f-", "-vv", "--fix"])("%s gets none", (line) =>
    expect(read(defaults, line).warnings).toEqual([]),
  );
});

describe("a word after a bare flag", () => {
  const defaults = {
    color: option("auto", { bare: "always", choices: ["auto", "always", "never"] }),
    files: positional([String]),
  };

  test("that is one of its choices stays an operand, with a warning", () => {
    const { config, warnings } = read(defaults, "--color never a.txt");
    expect([config, said(warnings)]).toEqual([
      { color: "always", files: ["never", "a.txt"] },
      ["--color is followed by never, which would be an operand (write it as --color=never)"],
    ]);
  });

  test.each(["--color a.txt", "--color -- never", "--color=never never"])("%s is quiet", (line) =>
    expect(read(defaults, line).warnings).toEqual([]),
  );
});

test.each(["- fix the title", "-\n", "-- a comment", "--- a rule"])(
  "%j is a value or an operand, and no flag",
  (word) => {
    expect(arglet({ m: "", file: positional("") }, ["-m", word, word])).toEqual({
      m: word,
      file: word,
    });
  },
);

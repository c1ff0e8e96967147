// Holds docs/migrating.md against the real commander, yargs and minimist. SEED and RUNS search further.
import { split } from "@arglet/tokenizer";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases } from "./migrating/cases";
import { commander } from "./migrating/commander";
import { explain, isSame } from "./migrating/explain";
import { codeIn, evaluate, readGuide, toRow } from "./migrating/guide";
import { minimist } from "./migrating/minimist";
import { yargs } from "./migrating/yargs";

const LINES = (fc.readConfigureGlobal().numRuns ?? 0) * 3;
const MOST_LINES = Math.max(LINES, 20_000);

/** A cell holds "an error", or some of the values. */
function expectCell(reading, cell: string) {
  if (cell === "an error") expect(reading.values).toBeUndefined();
  else expect(reading.values).toMatchObject(evaluate(`{ ${codeIn(cell)} }`));
}

describe.each([commander, yargs, minimist])("$name", (library) => {
  const guide = readGuide(library.name);

  /** A table's line, for a program with every flag that is not required. Its command `go` inherits `--force`. */
  function example(line: string, changes = {}) {
    const [, name, value, rest = line] = /^([A-Z_]+)=(\S*) app(.*)/.exec(line) ?? [];
    const argv = split(rest);
    const hasCommand = argv.includes("go");
    const usual = hasCommand ? { operands: ["files"], inherited: ["force"] } : library.example;
    const { operands, options, inherited: keys = [] } = { ...usual, ...changes };
    const rows = guide.fields.filter(({ key, field, isOperand }) =>
      isOperand ? operands.includes(key) : !field.includes("required"),
    );
    const inherited = rows.filter(({ key }) => keys.includes(key));
    return {
      program: { rows, inherited, hasCommand, options },
      argv,
      env: name ? { [name]: value } : {},
    };
  }

  const withRows = (given, change) => {
    const rows = change(given.program.rows);
    const inherited = rows.filter((row) =>
      given.program.inherited.some(({ key }) => key === row.key),
    );
    return { ...given, program: { ...given.program, rows, inherited } };
  };

  const readNow = (given, options = guide.options) =>
    library.readWithArglet({ ...given, options: { ...evaluate(options), ...library.options } });

  test("the guide and the test know the same differences", () => {
    const listed = guide.differences.map(({ line }) => line);
    expect(listed.sort()).toEqual(Object.keys(library.differences).sort());
  });

  test.each(guide.settings)("$setting keeps $line", async ({ setting, line, kept, lost }) => {
    const given = example(line, line.includes("SOURCE") ? { operands: ["source"] } : {});
    expectCell(library.read(given), kept);
    expect((await readNow(given)).values).toEqual(library.read(given).values);

    const without = (code) => code.replace(setting, "...{}");
    const plain = withRows(given, (rows) =>
      rows.map((row) => ({ ...row, field: without(row.field) })),
    );
    const reading = await readNow(plain, without(guide.options));
    expectCell(reading, lost);
    expect(isSame(library.read(given), reading)).toBe(false);
  });

  test.each(guide.differences)("$line differs as its row says", async ({ line, old, now }) => {
    const given = example(line, library.differences[line].example);
    expectCell(library.read(given), old);
    expectCell(await readNow(given), now);
    expect([...new Set(await explain(library, guide, given))]).toEqual([line]);
  });

  // A cure is a line to write instead, a field to declare, or settings for the field that the row is about.
  test.each(guide.differences.filter(({ cure }) => codeIn(cure)))(
    "$cure cures $line",
    async ({ line, old, cure }) => {
      const { example: changes } = library.differences[line];
      let given = example(line, changes);
      let cured = { ...given, cures: {} };
      if (cure.startsWith("write ")) cured = example(codeIn(cure), changes);
      else if (cure.startsWith("declare ")) {
        const row = toRow(["", cure]);
        const declared = (rows) => rows.filter(({ key }) => key !== row.key).concat(row);
        cured = withRows(given, declared);
        if (row.isOperand) given = cured;
      } else cured.cures[/\w+/.exec(old)[0]] = evaluate(`{ ${codeIn(cure)} }`);
      const expected = library.read(given);
      expect(expected.values).toBeDefined();
      expect(await readNow(cured)).toEqual(expected);
    },
  );

  test(
    "each generated line reads the same or has a listed difference, and each of those is met",
    async () => {
      const unmet = new Set(guide.differences.map(({ line }) => line));
      const unexplained = [];
      const counts = { lines: 0, same: 0, refused: 0 };
      for (const given of cases(library, guide)) {
        // Some differences are rare, so the search goes on until it has met them.
        if (counts.lines >= (unmet.size ? MOST_LINES : LINES)) break;
        const found = await explain(library, guide, given);
        if (!found)
          unexplained.push({ ...given, old: library.read(given), now: await readNow(given) });
        for (const line of found ?? []) unmet.delete(line);
        counts.lines++;
        if (found?.length === 0) counts[library.read(given).values ? "same" : "refused"]++;
      }
      if (process.env.RUNS) console.log(library.name, counts);
      expect(unexplained.sort((a, b) => a.argv.length - b.argv.length).slice(0, 3)).toEqual([]);
      expect([...unmet]).toEqual([]);
      expect((100 * counts.same) / counts.lines).toBeGreaterThan(guide.share);
    },
    MOST_LINES * 30,
  );
});

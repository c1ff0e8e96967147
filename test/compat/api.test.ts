import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../exec";
import { exportsOf, lostLines, releasedReports } from "./api-report.js";
import { releases } from "./fixtures.js";

/** The declarations that api-reasons.txt accounts for, as `package Name`. */
function explainedIn(folder) {
  const path = join(folder, "api-reasons.txt");
  const lines = existsSync(path) ? readFileSync(path, "utf8").match(/^[^#\s].*/gm) : [];
  return (lines ?? []).flatMap((line) => {
    const [, name, declarations] = /^(\w+) ([\w, ]+): \S+ \S/.exec(line) ?? [];
    if (!name) throw new Error(`Expected "package Name, Name: reason" in ${path}, got: ${line}`);
    return declarations.split(/, */).map((declaration) => `${name} ${declaration}`);
  });
}

describe.each(releases())("$name", ({ name: release, folder }) => {
  const packages = releasedReports(folder).map(({ name, report }) => ({
    name,
    report,
    current: readFileSync(join(root, "packages", name, "api.txt"), "utf8"),
  }));
  const changed = packages.flatMap(({ name, report, current }) =>
    Object.entries(lostLines(report, current)).map(([key, lines]) => [`${name} ${key}`, lines]),
  );

  test.each(packages)("$name still exports every name", ({ report, current }) => {
    const spell = ({ entry, name }) => `${entry} ${name}`;
    const kept = exportsOf(current).map(spell);
    const released = exportsOf(report).map(spell);
    expect(released).not.toEqual([]);
    expect(released.filter((name) => !kept.includes(name))).toEqual([]);
  });

  test("a line of api.txt that went or changed has a reason", () => {
    const explained = explainedIn(folder);
    const unexplained = changed.filter(([name]) => !explained.includes(name));
    const advice = `give a reason in test/compat/releases/${release}/api-reasons.txt`;
    expect(Object.fromEntries(unexplained), advice).toEqual({});
  });

  test("every reason is for a declaration that changed", () => {
    const names = changed.map(([name]) => name);
    expect(explainedIn(folder).filter((name) => !names.includes(name))).toEqual([]);
  });
});

describe("comparing two reports", () => {
  const report = (body, shared = "types") => `// Entries: .\n\n// ${shared}.d.ts\n${body}\n`;
  const released = report("interface A {\n  a: B;\n  b: 2;\n}\ntype B = 1;\nexport { A };");

  test("order, numbering, file names and additions are no loss", () => {
    const body = "type B$1 = 1;\ninterface A {\n  b: 2;\n  c: 3;\n  a: B$1;\n}\nexport { A, B$1 };";
    expect(lostLines(released, report(body, "model-Ab12Cd34"))).toEqual({});
  });

  test("a line that changed, went or moved to another declaration is", () => {
    const body = "interface A {\n  a?: B;\n}\ninterface C {\n  b: 2;\n}";
    expect(lostLines(released, report(body))).toEqual({
      A: ["a: B;", "b: 2;"],
      B: ["type B = 1;"],
    });
  });
});

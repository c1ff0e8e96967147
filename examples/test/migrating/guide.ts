// What docs/migrating.md says about one library. The test runs the page's own code, so the two cannot drift.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../../test/exec";

const page = readFileSync(join(root, "docs/migrating.md"), "utf8");

/** The first piece of code in a cell. */
export const codeIn = (cell: string) => /`(.+?)`/.exec(cell)?.[1];

export const evaluate = (code: string, scope = {}) =>
  new Function(...Object.keys(scope), `return (${code})`)(...Object.values(scope));

function rowsUnder(section: string, header: string): string[][] {
  const table = section.split("\n\n").find((block) => block.startsWith(header));
  if (!table) throw new Error(`the guide has no table that starts with ${header}`);
  const [, , ...rows] = table.trim().split("\n");
  return rows.map((row) => row.slice(2, -2).split(" | "));
}

export const toRow = ([old, field]: string[]) => ({
  old: codeIn(old),
  field: codeIn(field),
  key: /`(\w+)/.exec(field)[1],
  isOperand: /positional\(|rest\(/.test(field),
});

export function readGuide(library: string) {
  const section = page.split(/^## /m).find((text) => text.startsWith(`${library}\n`)) ?? "";
  return {
    fields: rowsUnder(section, `| In ${library} | Field |`).map(toRow),
    /** The least share of lines that read the same, in per cent. */
    share: Number(new RegExp(`^\\| ${library} [\\d.]+ \\| over (\\d+)%`, "m").exec(page)[1]),
    options: /^const compatible = (.*) as const;$/m.exec(section)[1],
    settings: rowsUnder(section, "| Setting | Line |").map(([setting, line, kept, lost]) => ({
      setting: codeIn(setting),
      line: codeIn(line),
      kept,
      lost,
    })),
    differences: rowsUnder(section, `| Line | ${library} |`).map(([line, old, now, cure]) => ({
      line: codeIn(line),
      old,
      now,
      cure,
    })),
  };
}

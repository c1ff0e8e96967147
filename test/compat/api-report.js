import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import ts from "typescript";

/** Each package's api.txt as it was in a release, by the package's folder name. */
export const releasedReports = (folder) =>
  readdirSync(join(folder, "api")).map((file) => ({
    name: basename(file, ".txt"),
    report: readFileSync(join(folder, "api", file), "utf8"),
  }));

/** The files of an api.txt. `entry` is the subpath that leads to one, unless it is a shared file. */
function filesOf(report) {
  const [head, ...parts] = report.split(/^\/\/ (\S+)\.d\.ts$/m);
  const entries = head.trim().split(" ");
  return parts.flatMap((stem, at) => {
    if (at % 2) return [];
    const entry = stem === "index" ? "." : `./${stem}`;
    const { statements } = ts.createSourceFile(
      "api.d.ts",
      parts[at + 1],
      ts.ScriptTarget.Latest,
      true,
    );
    return { entry: entries.includes(entry) && entry, statements };
  });
}

/** Each name that each entry exports. */
export function exportsOf(report) {
  return filesOf(report).flatMap(({ entry, statements }) =>
    statements
      .filter((statement) => entry && ts.isExportDeclaration(statement))
      .flatMap((statement) => statement.exportClause.elements)
      .map(({ name }) => ({ entry, name: name.text })),
  );
}

/** The lines of each declaration, in whichever file it stands. */
function declarationsOf(report) {
  // The bundler numbers the second of two declarations that have one name.
  const files = filesOf(report.replace(/(?<=\w)\$\d+\b/g, ""));
  const lines = new Map();
  for (const statement of files.flatMap(({ statements }) => statements)) {
    const name = (statement.declarationList?.declarations[0] ?? statement).name?.text;
    const own = statement.getText().split("\n");
    if (name) lines.set(name, [...(lines.get(name) ?? []), ...own.map((line) => line.trim())]);
  }
  return lines;
}

/** For each declaration that has lost or changed lines, those lines as they were. */
export function lostLines(released, current) {
  const now = declarationsOf(current);
  const lost = [...declarationsOf(released)].map(([name, lines]) => [
    name,
    lines.filter((line) => !now.get(name)?.includes(line)),
  ]);
  return Object.fromEntries(lost.filter(([, lines]) => lines.length));
}

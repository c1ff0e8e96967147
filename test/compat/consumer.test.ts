import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { folder, root } from "../exec";
import { exportsOf, releasedReports } from "./api-report.js";
import { releases } from "./fixtures.js";

// A release that adds no name needs no consumer of its own.
const consumers = Object.fromEntries(
  releases()
    .map((release) => [`${release.name}.mts`, join(release.folder, "consumer.ts")])
    .filter(([, path]) => existsSync(path))
    .map(([name, path]) => [name, readFileSync(path, "utf8")]),
);

/** Copies, since through a link the compiler could name types that no entry exports. */
function install(project) {
  for (const name of readdirSync(join(root, "packages"))) {
    for (const part of ["package.json", "dist"]) {
      const target = join(project, "node_modules/@arglet", name, part);
      cpSync(join(root, "packages", name, part), target, { recursive: true });
    }
  }
  for (const peer of ["esbuild", "rollup", "vite"]) {
    const path = join("node_modules", peer);
    symlinkSync(join(root, "packages/unplugin", path), join(project, path));
  }
  symlinkSync(join(root, "node_modules/zod"), join(project, "node_modules/zod"));
}

test.each([
  ["strict", []],
  // Under this setting, `Required<Io>` has kept `undefined` since 3142492, which the older consumer trips on.
  ["exactOptionalPropertyTypes", ["b3d3b2a.mts"]],
])("programs written against a release compile, with declarations, under %s", (setting, except) => {
  const project = folder(consumers);
  install(project);
  const files = Object.keys(consumers)
    .filter((name) => !except.includes(name))
    .map((name) => join(project, name));
  const program = ts.createProgram(files, {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2023.d.ts"],
    types: ["node"],
    typeRoots: [join(root, "node_modules/@types")],
    strict: true,
    declaration: true,
    // This makes an import proof of a use.
    noUnusedLocals: true,
    skipLibCheck: true,
    [setting]: true,
  });
  const problems = ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => project,
    getNewLine: () => "\n",
  });
  expect(problems).toBe("");
});

function importsOf(text) {
  const { statements } = ts.createSourceFile("consumer.ts", text, ts.ScriptTarget.Latest);
  return statements.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier }) => {
    const named = importClause.namedBindings?.elements ?? [];
    const names = named.map(({ name, propertyName = name }) => propertyName.text);
    if (importClause.name) names.push("default");
    return names.map((name) => `${moduleSpecifier.text} ${name}`);
  });
}

test.each(releases())("the consumers use every name that $name exports", (release) => {
  const imported = Object.values(consumers).flatMap(importsOf);
  const exported = releasedReports(release.folder).flatMap(({ name, report }) =>
    exportsOf(report).map((one) => `@arglet/${name}${one.entry.slice(1)} ${one.name}`),
  );
  expect(exported).toContain("@arglet/cli Context");
  expect(exported.filter((name) => !imported.includes(name))).toEqual([]);
});

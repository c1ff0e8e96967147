// Follows a relative import to the file that declares the name. No bundler's alias is known here.
import { readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Node } from "oxc-parser";
import { keyName, propertyName } from "./names";
import { parseFile, type SourceFile } from "./source-file";

export interface FileNode {
  file: SourceFile;
  node: Node;
}

/** One export of a module. With no name, it is the whole module. */
export interface Import {
  specifier: string;
  name: string | undefined;
}

const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

/** What a name, or `module.name`, imports. */
export function findImport(
  file: SourceFile,
  node: Node,
  space: "value" | "type",
): Import | undefined {
  if (node.type === "MemberExpression" || node.type === "TSQualifiedName") {
    const isValue = node.type === "MemberExpression";
    const module = findImport(file, isValue ? node.object : node.left, space);
    const name = isValue ? propertyName(node) : node.right.name;
    return module && !module.name && name ? { ...module, name } : undefined;
  }
  const [found] = node.type === "Identifier" ? file.lookUp(node.name, node, space) : [];
  const declaration = found && file.getParent(found);
  if (declaration?.type !== "ImportDeclaration") return undefined;
  const specifier = declaration.source.value;
  if (found?.type === "ImportSpecifier") return { specifier, name: exportName(found.imported) };
  return { specifier, name: found?.type === "ImportDefaultSpecifier" ? "default" : undefined };
}

/** The name or expression that another file of the project exports for an imported name. */
export function followImport(
  file: SourceFile,
  node: Node,
  space: "value" | "type",
): FileNode | undefined {
  const imported = findImport(file, node, space);
  const found = imported && resolveImport(file, imported);
  return found && "node" in found ? found : undefined;
}

/** Goes through re-exports, and ends at a declaration or at an import that it cannot open. */
export function resolveImport(
  importer: SourceFile,
  imported: Import,
  visited: SourceFile[] = [],
): FileNode | Import | undefined {
  const { specifier, name } = imported;
  const file = openModule(importer, specifier);
  if (!file) return imported;
  if (!name || visited.includes(file)) return undefined;
  const follow = (source: { value: string }, next: string): FileNode | Import | undefined =>
    resolveImport(file, { specifier: source.value, name: next }, [...visited, file]);

  const { body } = file.program;
  for (const statement of body) {
    if (statement.type === "ExportDefaultDeclaration" && name === "default")
      return { file, node: statement.declaration };
    if (statement.type !== "ExportNamedDeclaration") continue;
    const { declaration, specifiers, source } = statement;
    const declared =
      declaration?.type === "VariableDeclaration" ? declaration.declarations : [declaration];
    const id = declared.map((node) => Object(node).id).find((own) => own?.name === name);
    if (id) return { file, node: id };
    const local = specifiers.find(({ exported }) => exportName(exported) === name)?.local;
    if (local) return source ? follow(source, exportName(local)) : { file, node: local };
  }
  const starred = body.flatMap((statement) =>
    statement.type === "ExportAllDeclaration" && !statement.exported
      ? (follow(statement.source, name) ?? [])
      : [],
  );
  return starred.find((found) => "node" in found) ?? starred[0];
}

function exportName(key: Node): string {
  return keyName({ key, computed: false }) as string;
}

function openModule({ path, modules }: SourceFile, specifier: string): SourceFile | undefined {
  if (!/^\.\.?(\/|$)/.test(specifier)) return undefined;
  const written = resolve(dirname(path), specifier);
  // TypeScript imports `app.ts` as `app.js`.
  const stem = written.replace(/\.[cm]?[jt]sx?$/, "");
  const found = [
    ...(stem === written ? [] : [written, written.replace(/js(x?)$/, "ts$1")]),
    ...[stem, resolve(written, "index")].flatMap((base) => EXTENSIONS.map((end) => base + end)),
  ].find(isFile);
  if (!found) return undefined;
  if (!modules.has(found))
    modules.set(found, parseFile(readFileSync(found, "utf8"), found, modules));
  return modules.get(found);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

// Tells which of Arglet's functions an expression is, under whatever local name.
import type { Node } from "oxc-parser";
import { findImport, followImport, type Import, resolveImport } from "./imports";
import { findAnnotation, findConstant, findDestructured, propertyName, unwrap } from "./names";
import type { SourceFile } from "./source-file";

export interface Callee {
  /** Such as `core.parse`, `cli.cli`, or `cli.command.command` for the method that adds a command. */
  name: string;
  /** What core is called in the install that it comes from. */
  core: "arglet" | "@arglet/core";
  /** It comes from `require` or `import()`, in a file that may not take an import statement. */
  isDynamic?: boolean;
}

/** `const a = b, b = a` leads nowhere. */
const MAX_DEPTH = 100;

export function findCallee(file: SourceFile, start: Node, depth = 0): Callee | undefined {
  if (depth > MAX_DEPTH) return undefined;
  const follow = (next: Node | null | undefined): Callee | undefined =>
    next ? findCallee(file, next, depth + 1) : undefined;
  const member = (object: Callee | undefined, key: string | undefined): Callee | undefined =>
    object && { ...object, name: `${object.name}.${key}` };

  const node = unwrap(start);
  const imported = findImport(file, node, "value");
  if (imported) {
    const found = resolveImport(file, imported);
    if (!found) return undefined;
    return "node" in found ? findCallee(found.file, found.node, depth + 1) : fromPackage(found);
  }
  switch (node.type) {
    case "ImportExpression":
      return fromDynamicImport(node.source);
    case "CallExpression": {
      if (Reflect.get(node.callee, "name") === "require")
        return fromDynamicImport(node.arguments[0]);
      const called = follow(node.callee);
      return called?.name.startsWith("cli.command")
        ? { ...called, name: "cli.command" }
        : undefined;
    }
    case "MemberExpression":
      return member(follow(node.object), propertyName(node));
    default: {
      const destructured = findDestructured(file, node);
      if (destructured) return member(follow(destructured.object), destructured.key);
      const [declared] = node.type === "Identifier" ? file.lookUp(node.name, node, "value") : [];
      if (declared?.type === "TSImportEqualsDeclaration")
        return fromDynamicImport(Object(declared.moduleReference).expression);
      const annotation = findAnnotation(file, node);
      return (
        follow(findConstant(file, node)?.init) ??
        (annotation && fromType(file, annotation, depth + 1))
      );
    }
  }
}

/** A variable or a parameter is a command if its type is `Command`, or `typeof` one. */
function fromType(file: SourceFile, type: Node, depth: number): Callee | undefined {
  if (depth > MAX_DEPTH) return undefined;
  if (type.type === "TSTypeQuery") return findCallee(file, type.exprName, depth + 1);
  const name = type.type === "TSTypeReference" ? type.typeName : type;
  const declared = followImport(file, name, "type");
  if (declared) return fromType(declared.file, declared.node, depth + 1);
  const imported = findImport(file, name, "type");
  if (imported) {
    const callee = fromPackage(imported);
    return callee?.name === "cli.Command" ? { ...callee, name: "cli.command" } : undefined;
  }
  const [alias] = name.type === "Identifier" ? file.lookUp(name.name, name, "type") : [];
  return alias?.type === "TSTypeAliasDeclaration"
    ? fromType(file, alias.typeAnnotation, depth + 1)
    : undefined;
}

function fromDynamicImport(source: Node | undefined): Callee | undefined {
  const callee =
    source?.type === "Literal" && fromPackage({ specifier: `${source.value}`, name: undefined });
  return callee ? { ...callee, isDynamic: true } : undefined;
}

function fromPackage({ specifier, name }: Import): Callee | undefined {
  // An install from git has core as `arglet`, and the others beneath it.
  const match = /^(@?)arglet(?:\/(.+))?$/.exec(specifier);
  if (!match) return undefined;
  const module = (match[2] ?? "core").replace(/^config\/json$/, "config");
  return { name: name ? `${module}.${name}` : module, core: match[1] ? "@arglet/core" : "arglet" };
}

/** Whether an object's own declaration shows that it is no command of Arglet's. */
export function isOtherObject(file: SourceFile, start: Node, depth = 0): boolean {
  const node = unwrap(start);
  if (node.type === "NewExpression" || node.type === "ObjectExpression") return true;
  if (depth > MAX_DEPTH) return false;
  const declared = followImport(file, node, "value");
  if (declared) return isOtherObject(declared.file, declared.node, depth + 1);
  if (node.type !== "Identifier") return false;
  const init = findConstant(file, node)?.init;
  return init
    ? isOtherObject(file, init, depth + 1)
    : !file.lookUp(node.name, node, "value").length;
}

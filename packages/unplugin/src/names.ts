import type { Node, VariableDeclarator } from "oxc-parser";
import type { File } from "./file";

/** The `const` that a name refers to. */
export function constantOf(file: File, node: Node): VariableDeclarator | undefined {
  const [found] = node.type === "Identifier" ? file.lookUp(node.name, node, "value") : [];
  if (found?.type !== "VariableDeclarator" || found.id.type !== "Identifier") return undefined;
  return Reflect.get(file.parentOf(found) as Node, "kind") === "const" ? found : undefined;
}

/** Whether a name, or the first of `a.b.c`, is imported from anywhere but Arglet. */
export function isImported(file: File, node: Node, space: "value" | "type"): boolean {
  if (node.type === "MemberExpression") return isImported(file, node.object, space);
  if (node.type === "TSQualifiedName") return isImported(file, node.left, space);
  const [found] = node.type === "Identifier" ? file.lookUp(node.name, node, space) : [];
  const from = found && file.parentOf(found);
  return from?.type === "ImportDeclaration" && !/^@?arglet(\/|$)/.test(from.source.value);
}

/** The name of a property or a member, unless it is computed. */
export function keyOf({ key, computed }: { key: Node; computed: boolean }): string | undefined {
  if (key.type === "Literal") return String(key.value);
  return key.type === "Identifier" && !computed ? key.name : undefined;
}

/**
 * Which of Arglet's functions an expression is, under whatever local name: `core.parse`, `cli.cli`,
 * or `cli.command.command` for the method that adds a command.
 */
export function exportOf(file: File, node: Node, depth = 0): string | undefined {
  // `const a = b, b = a` leads nowhere.
  if (depth > 100) return undefined;
  const follow = (next: Node | null | undefined): string | undefined =>
    next ? exportOf(file, next, depth + 1) : undefined;

  if (node.type === "CallExpression")
    return follow(node.callee)?.startsWith("cli.command") ? "cli.command" : undefined;
  if (node.type === "MemberExpression") {
    const parent = follow(node.object);
    return parent && `${parent}.${keyOf({ key: node.property, computed: node.computed })}`;
  }
  if (node.type !== "Identifier") return undefined;

  const [found] = file.lookUp(node.name, node, "value");
  const declaration = found && file.parentOf(found);
  if (declaration?.type !== "ImportDeclaration") return follow(constantOf(file, node)?.init);
  // An install from git has core as `arglet`, and the others beneath it.
  const from = declaration.source.value
    .replace(/^arglet$/, "@arglet/core")
    .replace(/^arglet\//, "@arglet/");
  if (!from.startsWith("@arglet/")) return undefined;
  const module = from.slice("@arglet/".length).replace(/^config\/json$/, "config");
  if (found?.type === "ImportSpecifier")
    return `${module}.${keyOf({ key: found.imported, computed: false })}`;
  return found?.type === "ImportDefaultSpecifier" ? `${module}.default` : module;
}

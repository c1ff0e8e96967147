import type { Node, VariableDeclarator } from "oxc-parser";
import type { SourceFile } from "./source-file";

/** The `const` that a name refers to. */
export function findConstant(file: SourceFile, node: Node): VariableDeclarator | undefined {
  const [found] = node.type === "Identifier" ? file.lookUp(node.name, node, "value") : [];
  if (found?.type !== "VariableDeclarator" || found.id.type !== "Identifier") return undefined;
  return Reflect.get(file.getParent(found) as Node, "kind") === "const" ? found : undefined;
}

/** Whether a name, or the first of `a.b.c`, is imported from anywhere but Arglet. */
export function isImported(file: SourceFile, node: Node, space: "value" | "type"): boolean {
  if (node.type === "MemberExpression") return isImported(file, node.object, space);
  if (node.type === "TSQualifiedName") return isImported(file, node.left, space);
  const [found] = node.type === "Identifier" ? file.lookUp(node.name, node, space) : [];
  const from = found && file.getParent(found);
  return from?.type === "ImportDeclaration" && !/^@?arglet(\/|$)/.test(from.source.value);
}

/** The name of a property or a member, unless it is computed. */
export function keyName({ key, computed }: { key: Node; computed: boolean }): string | undefined {
  if (key.type === "Literal") return String(key.value);
  return key.type === "Identifier" && !computed ? key.name : undefined;
}

/** The `b` of `a.b` or `a["b"]`. */
export function propertyName(member: { property: Node; computed: boolean }): string | undefined {
  return keyName({ key: member.property, computed: member.computed });
}

/** The expression inside casts, `await` and the like, which leave it the same object. */
export function unwrap(node: Node): Node {
  if (node.type === "AwaitExpression") return unwrap(node.argument);
  const isWrapper = /^(TS(As|Satisfies|NonNull)Expression|TSTypeAssertion|ChainExpression)$/;
  return isWrapper.test(node.type) ? unwrap(Reflect.get(node, "expression")) : node;
}

/** The `a` of `a.b().c`. */
export function rootObject(start: Node): Node {
  const node = unwrap(start);
  if (node.type === "MemberExpression") return rootObject(node.object);
  return node.type === "CallExpression" ? rootObject(node.callee) : node;
}

/** The type that is written for a variable or a parameter. */
export function findAnnotation(file: SourceFile, node: Node): Node | undefined {
  if (node.type !== "Identifier") return undefined;
  const { id, params = [] } = Object(file.lookUp(node.name, node, "value")[0]);
  const names = [id, ...params].map((pattern) => pattern?.left ?? pattern);
  return names.find((own) => own?.name === node.name)?.typeAnnotation?.typeAnnotation;
}

/** For a name from `const { key: name } = object`, the object and the key. */
export function findDestructured(
  file: SourceFile,
  node: Node,
): { object: Node; key: string | undefined } | undefined {
  if (node.type !== "Identifier") return undefined;
  const [found] = file.lookUp(node.name, node, "value");
  if (found?.type !== "VariableDeclarator" || found.id.type !== "ObjectPattern" || !found.init)
    return undefined;
  for (const property of found.id.properties) {
    if (property.type === "Property" && Reflect.get(property.value, "name") === node.name)
      return { object: found.init, key: keyName(property) };
  }
  return undefined;
}

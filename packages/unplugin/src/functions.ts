import type { Node } from "oxc-parser";
import type { SourceFile } from "./source-file";

function isFunction({ type }: Node): boolean {
  return /^(ArrowFunctionExpression|Function(Expression|Declaration))$/.test(type);
}

/** The function that an expression is, or that it names by a declaration in this file. */
export function findFunction(file: SourceFile, node: Node): Node | undefined {
  const [found] = node.type === "Identifier" ? file.lookUp(node.name, node, "value") : [node];
  // A parameter is declared by its function too.
  const isNamed = found === node || Object(found).id?.name === Object(node).name;
  return found && isFunction(found) && isNamed ? found : undefined;
}

/** The expressions that a function can return. */
export function findReturns(file: SourceFile, fn: Node): Node[] {
  const { body } = fn as { body: Node | null };
  if (body && body.type !== "BlockStatement") return [body];
  const enclosingFunction = (node: Node | undefined): Node | undefined =>
    !node || isFunction(node) ? node : enclosingFunction(file.getParent(node));
  return file.nodes.flatMap((node) =>
    node.type === "ReturnStatement" && node.argument && enclosingFunction(node) === fn
      ? [node.argument]
      : [],
  );
}

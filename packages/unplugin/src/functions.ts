import type { Node } from "oxc-parser";
import type { File } from "./file";

function isFunction({ type }: Node): boolean {
  return /^(ArrowFunctionExpression|Function(Expression|Declaration))$/.test(type);
}

/** The function that an expression is, or that it names by a declaration in this file. */
export function functionOf(file: File, node: Node): Node | undefined {
  const [found] = node.type === "Identifier" ? file.lookUp(node.name, node, "value") : [node];
  // A parameter is declared by its function too.
  const isNamed = found === node || Object(found).id?.name === Object(node).name;
  return found && isFunction(found) && isNamed ? found : undefined;
}

/** The expressions that a function can return. */
export function returnedBy(file: File, maker: Node): Node[] {
  const { body } = maker as { body: Node | null };
  if (body && body.type !== "BlockStatement") return [body];
  const ownerOf = (node: Node | undefined): Node | undefined =>
    !node || isFunction(node) ? node : ownerOf(file.parentOf(node));
  return file.nodes.flatMap((node) =>
    node.type === "ReturnStatement" && node.argument && ownerOf(node) === maker
      ? [node.argument]
      : [],
  );
}

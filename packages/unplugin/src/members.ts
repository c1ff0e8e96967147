// Finds what an object's key is declared by, where the object is made in this file.
import type { Node } from "oxc-parser";
import { findConstant, keyName, propertyName, unwrap } from "./names";
import type { SourceFile } from "./source-file";

/** For `owner.key`, what declares that key. */
export function findMember(file: SourceFile, node: Node): Node | undefined {
  if (node.type !== "MemberExpression") return undefined;
  const key = propertyName(node);
  return listMembers(file, node.object).find(([name]) => name === key)?.[1];
}

/** The members of a class, an instance, a namespace or an object, each with its name. */
export function listMembers(file: SourceFile, object: Node): [string, Node][] {
  const { body, properties } = Object(findOwner(file, object));
  const members: Node[] = properties ?? body?.body ?? [];
  return members
    .flatMap((member): Node[] => Object(member).declaration?.declarations ?? [member])
    .flatMap((member): [string, Node][] => {
      const { id, key = id, computed = false } = Object(member);
      const name = key && keyName({ key, computed });
      return name ? [[name, member]] : [];
    });
}

function findOwner(file: SourceFile, object: Node): Node | undefined {
  if (object.type === "ThisExpression") {
    let outer = file.getParent(object);
    while (outer && !/^Class(Declaration|Expression)$/.test(outer.type))
      outer = file.getParent(outer);
    return outer;
  }
  const value = unwrap(findConstant(file, object)?.init ?? object);
  if (value.type === "ObjectExpression") return value;
  const name = value.type === "NewExpression" ? value.callee : value;
  if (name.type !== "Identifier") return undefined;
  const declared = file.lookUp(name.name, name, "value");
  return (
    declared.find(({ type }) => type === "ClassDeclaration") ??
    file.lookUp(name.name, name, "namespace")[0]
  );
}

// Where a value may come from, when the plugin cannot be sure enough to apply what it reads there.
import type { Node } from "oxc-parser";
import { findFunction, findReturns } from "./functions";
import { type FileNode, followImport } from "./imports";
import { findMember, listMembers } from "./members";
import { findAnnotation, findConstant, findDestructured } from "./names";
import type { SourceFile } from "./source-file";

export interface Candidate extends FileNode {
  /** The type that is written for it. */
  annotation?: Node | null | undefined;
  /** The value is this key of the expression. */
  key?: string | undefined;
}

export function findCandidates(file: SourceFile, node: Node): Candidate[] {
  const imported = followImport(file, node, "value");
  if (imported) return [imported];
  const here = (...nodes: (Node | null | undefined)[]): Candidate[] =>
    nodes.flatMap((own) => (own ? { file, node: own } : []));

  switch (node.type) {
    case "ConditionalExpression":
      return here(node.consequent, node.alternate);
    case "LogicalExpression":
      return here(node.left, node.right);
    case "AwaitExpression":
    case "SpreadElement":
      return here(node.argument);
    case "ChainExpression":
      return here(node.expression);
    case "SequenceExpression":
      return here(node.expressions.at(-1));
    case "ArrayExpression":
      return here(...node.elements);
    case "CallExpression": {
      const callee = file.code.slice(node.callee.start, node.callee.end);
      const isCopy = /^(Object\.(assign|seal)|structuredClone)$/.test(callee);
      return isCopy ? here(...node.arguments) : findResults(file, node.callee);
    }
    case "MemberExpression":
      return fromMember(file, findMember(file, node));
    case "Identifier":
      return findAssigned(file, node, node.name);
    default:
      return [];
  }
}

/** What a function of the project returns. */
export function findResults(file: SourceFile, callee: Node): Candidate[] {
  const declared = followImport(file, callee, "value") ?? { file, node: callee };
  const named =
    findConstant(declared.file, declared.node)?.init ??
    Object(findMember(declared.file, declared.node)).value ??
    declared.node;
  const fn = findFunction(declared.file, named);
  if (!fn) return [];
  const { returnType } = fn as { returnType?: Node | null };
  return findReturns(declared.file, fn).map((node) => ({
    file: declared.file,
    node,
    annotation: returnType,
  }));
}

/** For `new Class()`, the fields that the class declares. */
export function findFields(file: SourceFile, node: Node): [string, Candidate][] {
  const members = node.type === "NewExpression" ? listMembers(file, node) : [];
  return members.flatMap(([key, member]) =>
    fromMember(file, member).map((candidate): [string, Candidate] => [key, candidate]),
  );
}

/** The field of a class, or the constant of a namespace. An object's keys are read with the object. */
function fromMember(file: SourceFile, member: Node | undefined): Candidate[] {
  if (member?.type === "VariableDeclarator") return [{ file, node: member.id }];
  if (member?.type !== "PropertyDefinition") return [];
  const annotation = member.typeAnnotation;
  const node = member.value ?? annotation;
  return node ? [{ file, node, annotation }] : [];
}

/** What a variable or a parameter is given in this file. */
function findAssigned(file: SourceFile, node: Node, name: string): Candidate[] {
  const destructured = findDestructured(file, node);
  if (destructured) return [{ file, node: destructured.object, key: destructured.key }];
  const [declaration] = file.lookUp(name, node, "value");
  if (!declaration) return [];

  const values: Node[] = [];
  if (declaration.type === "VariableDeclarator" && declaration.id.type !== "ObjectPattern") {
    // From `const [first] = list` or `for (const item of list)`, it may be any item.
    const loop = file.getParent(file.getParent(declaration) as Node);
    const value = declaration.init ?? (loop?.type === "ForOfStatement" ? loop.right : undefined);
    if (value) values.push(value);
  }
  const params: Node[] = Object(declaration).params ?? [];
  const index = params.findIndex((param) => Object(Object(param).left ?? param).name === name);
  const param = params[index];
  if (param?.type === "AssignmentPattern") values.push(param.right);
  for (const other of file.nodes) {
    if (other.type === "AssignmentExpression" && Object(other.left).name === name) {
      if (file.lookUp(name, other, "value")[0] === declaration) values.push(other.right);
    } else if (param && other.type === "CallExpression" && other.arguments[index]) {
      const callee = findConstant(file, other.callee)?.init ?? other.callee;
      if (findFunction(file, callee) === declaration) values.push(other.arguments[index]);
    }
  }
  const annotation = findAnnotation(file, node);
  // A type may say enough where no value is in sight.
  if (!values.length && annotation) values.push(annotation);
  return values.map((value) => ({ file, node: value, annotation }));
}

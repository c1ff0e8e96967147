// Reads types as they are written. There is no type checker, so what is not plain is `unknown`.
import type { Node } from "oxc-parser";
import type { File } from "./file";
import { constantOf, keyOf } from "./names";

export type Choice = string | number | bigint | boolean;

interface Scalar {
  kind: "scalar";
  /** The name of the constructor that declares it. */
  type: string;
  choices?: Choice[];
}

export interface Member {
  shape: Shape;
  doc: string | undefined;
}

export type Shape =
  | Scalar
  | { kind: "list" | "record"; item: Shape }
  | { kind: "group"; members: Map<string, Member> }
  | { kind: "absent" }
  | { kind: "unknown" };

export const UNKNOWN: Shape = { kind: "unknown" };

const CONSTRUCTORS: Record<string, string> = {
  string: "String",
  number: "Number",
  boolean: "Boolean",
  bigint: "BigInt",
};

/** @param trail The aliases being read, since a type may mention itself. */
export function shapeOf(file: File, node: Node | null | undefined, trail: Node[] = []): Shape {
  const inner = (part: Node | null | undefined): Shape => shapeOf(file, part, trail);
  switch (node?.type) {
    case "TSStringKeyword":
    case "TSNumberKeyword":
    case "TSBooleanKeyword":
    case "TSBigIntKeyword":
      return { kind: "scalar", type: node.type.replace(/^TS|Keyword$/g, "") };
    case "TSUndefinedKeyword":
    case "TSNullKeyword":
      return { kind: "absent" };
    case "TSLiteralType":
      return literalOf(node.literal);
    case "TSTypeAnnotation":
      return inner(node.typeAnnotation);
    case "TSTypeOperator":
      return node.operator === "readonly" ? inner(node.typeAnnotation) : UNKNOWN;
    case "TSArrayType":
      return { kind: "list", item: inner(node.elementType) };
    case "TSUnionType":
      return unionOf(node.types.map(inner));
    case "TSIntersectionType":
      return mergeGroups(node.types.map(inner));
    case "TSTypeLiteral":
      return groupOf(file, node.members, trail);
    case "TSTypeReference":
      return referenceOf(file, node.typeName, (node.typeArguments?.params ?? []).map(inner), trail);
    case "TSIndexedAccessType": {
      // `(typeof MODES)[number]`
      const { objectType, indexType } = node;
      const isItem = objectType.type === "TSTypeQuery" && indexType.type === "TSNumberKeyword";
      const init = isItem ? constantOf(file, objectType.exprName)?.init : undefined;
      const list =
        init?.type === "TSAsExpression" && isConstCast(init.typeAnnotation)
          ? init.expression
          : undefined;
      return list?.type === "ArrayExpression" ? unionOf(list.elements.map(literalOf)) : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

export function isConstCast(type: Node): boolean {
  return type.type === "TSTypeReference" && Reflect.get(type.typeName, "name") === "const";
}

function literalOf(node: Node | null): Shape {
  const negative = node?.type === "UnaryExpression" && node.operator === "-";
  const literal = negative ? node.argument : node;
  const value = (literal?.type === "Literal" ? literal.value : undefined) as Choice;
  const type = CONSTRUCTORS[typeof value];
  return type
    ? { kind: "scalar", type, choices: [negative ? -(value as number) : value] }
    : UNKNOWN;
}

function unionOf(all: Shape[]): Shape {
  const parts = all.filter(({ kind }) => kind !== "absent");
  const [first = { kind: "absent" }] = parts;
  if (parts.length < 2) return first;
  const isAlike = (part: Shape): part is Scalar =>
    part.kind === "scalar" && part.type === (first as Scalar).type;
  if (!parts.every(isAlike)) return UNKNOWN;
  const choices = parts.every((part) => part.choices)
    ? parts.flatMap((part) => part.choices ?? [])
    : undefined;
  return {
    kind: "scalar",
    type: (first as Scalar).type,
    choices: choices && [...new Set(choices)],
  };
}

function referenceOf(
  file: File,
  name: Node,
  [first = UNKNOWN, second = UNKNOWN]: Shape[],
  trail: Node[],
): Shape {
  if (name.type !== "Identifier") return UNKNOWN;
  const declarations = file.lookUp(name.name, name, "type");
  const from = declarations[0] && file.parentOf(declarations[0]);
  const isNodeUrl = from?.type === "ImportDeclaration" && /^(node:)?url$/.test(from.source.value);
  if (declarations.length && !isNodeUrl) {
    return mergeGroups(declarations.map((declaration) => declaredShape(file, declaration, trail)));
  }
  if (name.name === "Date" || name.name === "URL") return { kind: "scalar", type: name.name };
  if (name.name === "Array" || name.name === "ReadonlyArray") return { kind: "list", item: first };
  if (name.name === "Readonly") return first;
  return name.name === "Record" && isAnyText(first) ? { kind: "record", item: second } : UNKNOWN;
}

function declaredShape(file: File, node: Node, trail: Node[]): Shape {
  if (trail.includes(node)) return UNKNOWN;
  if (node.type === "TSTypeAliasDeclaration")
    return shapeOf(file, node.typeAnnotation, [...trail, node]);
  if (node.type !== "TSInterfaceDeclaration") return UNKNOWN;
  const inherited = node.extends.map(({ expression }) =>
    referenceOf(file, expression, [], [...trail, node]),
  );
  return mergeGroups([...inherited, groupOf(file, node.body.body, [...trail, node])]);
}

function groupOf(file: File, signatures: Node[], trail: Node[]): Shape {
  const [only] = signatures;
  if (only?.type === "TSIndexSignature" && signatures.length === 1) {
    const hasTextKeys = isAnyText(shapeOf(file, only.parameters[0]?.typeAnnotation, trail));
    return hasTextKeys
      ? { kind: "record", item: shapeOf(file, only.typeAnnotation, trail) }
      : UNKNOWN;
  }
  const members = new Map<string, Member>();
  for (const node of signatures) {
    const key = node.type === "TSPropertySignature" ? keyOf(node) : undefined;
    if (key === undefined || node.type !== "TSPropertySignature") continue;
    members.set(key, { shape: shapeOf(file, node.typeAnnotation, trail), doc: file.docOf(node) });
  }
  return { kind: "group", members };
}

/** A key that none of the known parts has is unknown, so an unknown part needs no mark. */
function mergeGroups(parts: Shape[]): Shape {
  if (parts.length === 1) return parts[0] as Shape;
  const members = new Map(
    parts.flatMap((part) => (part.kind === "group" ? [...part.members] : [])),
  );
  return members.size ? { kind: "group", members } : UNKNOWN;
}

function isAnyText(shape: Shape): boolean {
  return shape.kind === "scalar" && shape.type === "String" && !shape.choices;
}

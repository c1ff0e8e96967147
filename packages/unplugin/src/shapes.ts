// Reads types as they are written. There is no type checker, so what is not plain is `unknown`.
import type { Node } from "oxc-parser";
import { areBitFlags, combinations } from "./bit-flags";
import type { File } from "./file";
import { constantOf, isImported, keyOf } from "./names";

export type Choice = string | number | bigint | boolean;

interface Scalar {
  kind: "scalar";
  /** The name of the constructor that declares it. */
  type: string;
  choices?: Choice[] | undefined;
}

export interface Member {
  shape: Shape;
  doc: string | undefined;
  optional: boolean;
}

/** `absent` is what it allows in place of a value. */
export type Shape = Form & { absent?: "undefined" | "null" | undefined };

type Form =
  | Scalar
  | { kind: "list" | "record"; item: Shape }
  | Group
  | { kind: "absent" }
  | { kind: "unknown"; imported?: boolean; any?: boolean };

interface Group {
  kind: "group";
  members: Map<string, Member>;
  imported?: boolean;
  /** It has more members than these. */
  partial?: boolean;
}

export const UNKNOWN: Shape = { kind: "unknown" };
const IMPORTED: Shape = { kind: "unknown", imported: true };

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
      return { kind: "absent", absent: "undefined" };
    case "TSNullKeyword":
      return { kind: "absent", absent: "null" };
    case "TSUnknownKeyword":
    case "TSAnyKeyword":
      return { kind: "unknown", any: true, absent: "undefined" };
    case "TSLiteralType":
      return literalOf(node.literal);
    case "TSTypeAnnotation":
      return inner(node.typeAnnotation);
    case "TSTypeOperator":
      return node.operator === "readonly"
        ? inner(node.typeAnnotation)
        : unknownFrom([inner(node.typeAnnotation)]);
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
    case "TSImportType":
      return IMPORTED;
    case "TSTypeQuery":
      return isImported(file, node.exprName, "value") ? IMPORTED : UNKNOWN;
    case "TSIndexedAccessType": {
      const { objectType, indexType } = node;
      if (needsImport(inner(objectType))) return IMPORTED;
      // `(typeof MODES)[number]`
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

/** Whether some of a type is declared in another file. */
export function needsImport(shape: Shape): boolean {
  return "item" in shape ? needsImport(shape.item) : "imported" in shape && !!shape.imported;
}

function unknownFrom(parts: Shape[]): Shape {
  return parts.some(needsImport) ? IMPORTED : UNKNOWN;
}

/** The values of the enum that a name refers to, or of its one member. Nothing if it is no enum of this file. */
export function enumOf(
  file: File,
  name: Node,
  space: "value" | "type",
  only?: string,
): Shape | undefined {
  const declarations = name.type === "Identifier" ? file.lookUp(name.name, name, space) : [];
  const values: Shape[] = [];
  let isCounted = false;
  for (const declaration of declarations) {
    if (declaration.type !== "TSEnumDeclaration") return undefined;
    // A member with no value of its own is one more than the one before.
    let next: Shape = { kind: "scalar", type: "Number", choices: [0] };
    for (const { id, initializer } of declaration.body.members) {
      const value: Shape = initializer ? literalOf(initializer) : next;
      const last: Choice | undefined = value.kind === "scalar" ? value.choices?.[0] : undefined;
      isCounted ||= !initializer && last !== 0;
      next =
        typeof last === "number"
          ? { kind: "scalar", type: "Number", choices: [last + 1] }
          : UNKNOWN;
      if (only === undefined || only === keyOf({ key: id, computed: false })) values.push(value);
    }
  }
  if (!values.length) return undefined;
  const union = unionOf(values);
  // Nobody leaves the numbers of bit flags to the compiler.
  if (isCounted || union.kind !== "scalar" || union.type !== "Number") return union;
  const numbers = union.choices as number[];
  return areBitFlags(numbers) ? { ...union, choices: combinations(numbers) } : union;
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
  const allowed = all.map(({ absent }) => absent);
  const absent = allowed.includes("undefined") ? "undefined" : allowed.find(Boolean);
  return { ...commonTo(all.filter(({ kind }) => kind !== "absent")), absent };
}

function commonTo(parts: Shape[]): Shape {
  const [first = { kind: "absent" }] = parts;
  if (parts.length < 2) return first;
  const isAlike = (part: Shape): part is Scalar =>
    part.kind === "scalar" && part.type === (first as Scalar).type;
  if (!parts.every(isAlike)) return unknownFrom(parts);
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
  const enumeration =
    name.type === "TSQualifiedName"
      ? enumOf(file, name.left, "type", name.right.name)
      : enumOf(file, name, "type");
  if (enumeration) return enumeration;
  const imported = isImported(file, name, "type");
  if (name.type !== "Identifier") return imported ? IMPORTED : UNKNOWN;
  const declarations = file.lookUp(name.name, name, "type");
  const from = declarations[0] && file.parentOf(declarations[0]);
  const isNodeUrl = from?.type === "ImportDeclaration" && /^(node:)?url$/.test(from.source.value);
  if (declarations.length && !isNodeUrl) {
    if (imported) return IMPORTED;
    return mergeGroups(declarations.map((declaration) => declaredShape(file, declaration, trail)));
  }
  if (name.name === "Date" || name.name === "URL") return { kind: "scalar", type: name.name };
  if (name.name === "Array" || name.name === "ReadonlyArray") return { kind: "list", item: first };
  if (name.name === "Readonly") return first;
  return name.name === "Record" && isAnyText(first)
    ? { kind: "record", item: second }
    : unknownFrom([first, second]);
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
    const shape = shapeOf(file, node.typeAnnotation, trail);
    members.set(key, { shape, doc: file.docOf(node), optional: node.optional });
  }
  return { kind: "group", members, partial: members.size < signatures.length };
}

/** A key that none of the known parts has is unknown, so only an imported part leaves a mark. */
function mergeGroups(parts: Shape[]): Shape {
  if (parts.length === 1) return parts[0] as Shape;
  const members = new Map(
    parts.flatMap((part) => (part.kind === "group" ? [...part.members] : [])),
  );
  const partial = parts.some((part) => part.kind !== "group" || part.partial);
  return members.size
    ? { kind: "group", members, imported: parts.some(needsImport), partial }
    : unknownFrom(parts);
}

function isAnyText(shape: Shape): boolean {
  return shape.kind === "scalar" && shape.type === "String" && !shape.choices;
}

// Reads types as they are written. There is no type checker, so what is not plain is `unknown`.
import type { Node } from "oxc-parser";
import { areBitFlags, combinations } from "./bit-flags";
import { findConstant, isImported, keyName } from "./names";
import type { Choice, TypeName } from "./runtime/hint";
import type { SourceFile } from "./source-file";

interface Scalar {
  kind: "scalar";
  name: TypeName;
  choices?: Choice[] | undefined;
}

export interface Member {
  type: TypeInfo;
  doc: string | undefined;
  optional: boolean;
}

/** `nullish` is what it allows in place of a value. */
export type TypeInfo = TypeKind & { nullish?: "undefined" | "null" | undefined };

type TypeKind =
  Scalar | { kind: "list" | "record"; item: TypeInfo } | Group | { kind: "nullish" } | Unknown;

interface Unknown {
  kind: "unknown";
  imported?: boolean;
  /** The name under which it is imported. */
  reference?: Node;
  /** The `x` of `typeof x`. */
  query?: Node;
  /** It is `any` or `unknown`. */
  any?: true;
  /** It is a function, a class or a global such as `RegExp`, which no flag gives. */
  opaque?: true;
  /** It says no more than a value that is not empty does. */
  redundant?: true;
}

interface Group {
  kind: "group";
  members: Map<string, Member>;
  imported?: boolean;
  /** It has more members than these. */
  partial?: boolean;
  hasMethods?: boolean;
  /** It extends a type that cannot be read. */
  hasUnknownPart?: boolean;
}

const UNKNOWN: TypeInfo = { kind: "unknown" };
const OPAQUE: TypeInfo = { kind: "unknown", opaque: true };
const REDUNDANT: TypeInfo = { kind: "unknown", redundant: true };
/** The type of a key that its group's type does not list. The group gets the warning, if any. */
export const UNLISTED: TypeInfo = REDUNDANT;
const IMPORTED: Unknown = { kind: "unknown", imported: true };

/** The global types that make one type from another. */
const UTILITY_TYPE =
  /^(Partial|Required|Record|Pick|Omit|Exclude|Extract|NonNullable|(Upper|Lower)case|(Unc|C)apitalize)$/;

const CONSTRUCTORS: Record<string, TypeName> = {
  string: "String",
  number: "Number",
  boolean: "Boolean",
  bigint: "BigInt",
};

/** @param visited The aliases being read, since a type may mention itself. */
export function readType(
  file: SourceFile,
  node: Node | null | undefined,
  visited: Node[] = [],
): TypeInfo {
  const inner = (part: Node | null | undefined): TypeInfo => readType(file, part, visited);
  switch (node?.type) {
    case "TSStringKeyword":
    case "TSNumberKeyword":
    case "TSBooleanKeyword":
    case "TSBigIntKeyword":
      return { kind: "scalar", name: node.type.replace(/^TS|Keyword$/g, "") as TypeName };
    case "TSUndefinedKeyword":
      return { kind: "nullish", nullish: "undefined" };
    case "TSNullKeyword":
      return { kind: "nullish", nullish: "null" };
    case "TSUnknownKeyword":
    case "TSAnyKeyword":
      return { kind: "unknown", any: true, nullish: "undefined" };
    case "TSFunctionType":
    case "TSConstructorType":
    case "TSObjectKeyword":
    case "TSSymbolKeyword":
    case "TSNeverKeyword":
      return OPAQUE;
    case "TSTupleType": {
      const items = node.elementTypes.map((item) =>
        inner(item.type === "TSNamedTupleMember" ? item.elementType : item),
      );
      return isPlainScalar(commonType(items)) ? REDUNDANT : unknownFrom(items);
    }
    case "TSLiteralType":
      return readLiteral(node.literal);
    case "TSTypeAnnotation":
      return inner(node.typeAnnotation);
    case "TSTypeOperator":
      return node.operator === "readonly"
        ? inner(node.typeAnnotation)
        : unknownFrom([inner(node.typeAnnotation)]);
    case "TSArrayType":
      return { kind: "list", item: inner(node.elementType) };
    case "TSUnionType":
      return mergeUnion(node.types.map(inner));
    case "TSIntersectionType": {
      const parts = node.types.map(inner);
      // A brand, or `string & {}`, is no more than its plain type at run time.
      return parts.some(isPlainScalar) ? REDUNDANT : mergeGroups(parts);
    }
    case "TSTypeLiteral":
      return readMembers(file, node.members, visited);
    case "TSTypeReference":
      return readReference(
        file,
        node.typeName,
        (node.typeArguments?.params ?? []).map(inner),
        visited,
      );
    case "TSImportType":
      return IMPORTED;
    case "TSTypeQuery":
      return isImported(file, node.exprName, "value")
        ? IMPORTED
        : { kind: "unknown", opaque: true, query: node.exprName };
    case "TSIndexedAccessType": {
      const { objectType, indexType } = node;
      if (needsImport(inner(objectType))) return IMPORTED;
      // `(typeof MODES)[number]`
      const isItem = objectType.type === "TSTypeQuery" && indexType.type === "TSNumberKeyword";
      let init = isItem ? findConstant(file, objectType.exprName)?.init : undefined;
      while (init?.type === "TSSatisfiesExpression") init = init.expression;
      const list =
        init?.type === "TSAsExpression" && isConstCast(init.typeAnnotation)
          ? init.expression
          : undefined;
      return list?.type === "ArrayExpression"
        ? mergeUnion(list.elements.map(readLiteral))
        : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

/** Whether some of a type is declared in another file. */
export function needsImport(type: TypeInfo): boolean {
  return "item" in type ? needsImport(type.item) : "imported" in type && !!type.imported;
}

function unknownFrom(parts: TypeInfo[]): TypeInfo {
  return parts.some(needsImport) ? IMPORTED : UNKNOWN;
}

/** The values of the enum that a name refers to, or of its one member. Nothing if it is no enum of this file. */
export function readEnum(
  file: SourceFile,
  name: Node,
  space: "value" | "type",
  only?: string,
): TypeInfo | undefined {
  const declarations = name.type === "Identifier" ? file.lookUp(name.name, name, space) : [];
  const values: TypeInfo[] = [];
  let isCounted = false;
  for (const declaration of declarations) {
    if (declaration.type !== "TSEnumDeclaration") return undefined;
    // A member with no value of its own is one more than the one before.
    let next: TypeInfo = { kind: "scalar", name: "Number", choices: [0] };
    for (const { id, initializer } of declaration.body.members) {
      const value: TypeInfo = initializer ? readLiteral(initializer) : next;
      const last: Choice | undefined = value.kind === "scalar" ? value.choices?.[0] : undefined;
      isCounted ||= !initializer && last !== 0;
      next =
        typeof last === "number"
          ? { kind: "scalar", name: "Number", choices: [last + 1] }
          : UNKNOWN;
      if (only === undefined || only === keyName({ key: id, computed: false })) values.push(value);
    }
  }
  if (!values.length) return undefined;
  const union = mergeUnion(values);
  // Nobody leaves the numbers of bit flags to the compiler.
  if (isCounted || union.kind !== "scalar" || union.name !== "Number") return union;
  const numbers = union.choices as number[];
  return areBitFlags(numbers) ? { ...union, choices: combinations(numbers) } : union;
}

export function isConstCast(type: Node): boolean {
  return type.type === "TSTypeReference" && Reflect.get(type.typeName, "name") === "const";
}

function readLiteral(node: Node | null): TypeInfo {
  const negative = node?.type === "UnaryExpression" && node.operator === "-";
  const literal = negative ? node.argument : node;
  const value = (literal?.type === "Literal" ? literal.value : undefined) as Choice;
  const name = CONSTRUCTORS[typeof value];
  return name
    ? { kind: "scalar", name, choices: [negative ? -(value as number) : value] }
    : UNKNOWN;
}

function mergeUnion(all: TypeInfo[]): TypeInfo {
  const allowed = all.map(({ nullish }) => nullish);
  const nullish = allowed.includes("undefined") ? "undefined" : allowed.find(Boolean);
  return { ...commonType(all.filter(({ kind }) => kind !== "nullish")), nullish };
}

function commonType(parts: TypeInfo[]): TypeInfo {
  const [first = { kind: "nullish" }] = parts;
  if (parts.length < 2) return first;
  const isAlike = (part: TypeInfo): part is Scalar =>
    part.kind === "scalar" && part.name === (first as Scalar).name;
  if (parts.every((part) => "opaque" in part)) return OPAQUE;
  // `"a" | (string & {})` takes any text.
  const scalars = parts.filter((part) => !("redundant" in part));
  const isText = (part: TypeInfo): boolean => part.kind === "scalar" && part.name === "String";
  if (scalars.length < parts.length && scalars.every(isText)) return REDUNDANT;
  if (!parts.every(isAlike)) return unknownFrom(parts);
  const choices = parts.every((part) => part.choices)
    ? parts.flatMap((part) => part.choices ?? [])
    : undefined;
  return {
    kind: "scalar",
    name: (first as Scalar).name,
    choices: choices && [...new Set(choices)],
  };
}

export function readReference(
  file: SourceFile,
  name: Node,
  [first = UNKNOWN, second = UNKNOWN]: TypeInfo[],
  visited: Node[],
): TypeInfo {
  const enumeration =
    name.type === "TSQualifiedName"
      ? readEnum(file, name.left, "type", name.right.name)
      : readEnum(file, name, "type");
  if (enumeration) return enumeration;
  const imported = isImported(file, name, "type");
  if (name.type !== "Identifier") return imported ? { ...IMPORTED, reference: name } : OPAQUE;
  const declarations = file.lookUp(name.name, name, "type");
  const from = declarations[0] && file.getParent(declarations[0]);
  const isNodeUrl = from?.type === "ImportDeclaration" && /^(node:)?url$/.test(from.source.value);
  if (declarations.length && !isNodeUrl) {
    if (imported) return { ...IMPORTED, reference: name };
    return mergeGroups(
      declarations.map((declaration) => readDeclaration(file, declaration, visited)),
    );
  }
  if (name.name === "Date" || name.name === "URL") return { kind: "scalar", name: name.name };
  if (name.name === "Array" || name.name === "ReadonlyArray") return { kind: "list", item: first };
  if (name.name === "Readonly") return first;
  if (name.name === "Record" && isAnyText(first)) return { kind: "record", item: second };
  const unknown = unknownFrom([first, second]);
  if (needsImport(unknown)) return unknown;
  if (name.name === "Record" && isPlainScalar(second)) return REDUNDANT;
  return UTILITY_TYPE.test(name.name) ? unknown : OPAQUE;
}

function readDeclaration(file: SourceFile, node: Node, visited: Node[]): TypeInfo {
  if (visited.includes(node)) return UNKNOWN;
  if (node.type === "TSTypeAliasDeclaration")
    return readType(file, node.typeAnnotation, [...visited, node]);
  // Inside a generic type, a parameter stands for an argument that was not read.
  if (node.type === "TSTypeParameter" && visited.length) return UNKNOWN;
  if (node.type !== "TSInterfaceDeclaration") return OPAQUE;
  const inherited = node.extends.map(({ expression }) =>
    readReference(file, expression, [], [...visited, node]),
  );
  return mergeGroups([...inherited, readMembers(file, node.body.body, [...visited, node])]);
}

function readMembers(file: SourceFile, signatures: Node[], visited: Node[]): TypeInfo {
  const [only] = signatures;
  if (only?.type === "TSIndexSignature" && signatures.length === 1) {
    const hasTextKeys = isAnyText(readType(file, only.parameters[0]?.typeAnnotation, visited));
    return hasTextKeys
      ? { kind: "record", item: readType(file, only.typeAnnotation, visited) }
      : UNKNOWN;
  }
  const members = new Map<string, Member>();
  for (const node of signatures) {
    const key = node.type === "TSPropertySignature" ? keyName(node) : undefined;
    if (key === undefined || node.type !== "TSPropertySignature") continue;
    const type = readType(file, node.typeAnnotation, visited);
    members.set(key, { type, doc: file.getDocComment(node), optional: node.optional });
  }
  const hasMethods = signatures.some(({ type }) =>
    /^TS(Method|Call|Construct)Signature/.test(type),
  );
  return { kind: "group", members, hasMethods, partial: members.size < signatures.length };
}

/** A key that none of the known parts has is unknown, so only an imported part leaves a mark. */
function mergeGroups(parts: TypeInfo[]): TypeInfo {
  if (parts.length === 1) return parts[0] as TypeInfo;
  const members = new Map(
    parts.flatMap((part) => (part.kind === "group" ? [...part.members] : [])),
  );
  const partial = parts.some((part) => part.kind !== "group" || part.partial);
  const hasMethods = parts.some((part) => part.kind === "group" && part.hasMethods);
  const hasUnknownPart = parts.some((part) =>
    part.kind === "group" ? part.hasUnknownPart : part.kind === "unknown" && !part.opaque,
  );
  return members.size
    ? {
        kind: "group",
        members,
        imported: parts.some(needsImport),
        partial,
        hasMethods,
        hasUnknownPart,
      }
    : unknownFrom(parts);
}

function isPlainScalar(type: TypeInfo): boolean {
  return type.kind === "scalar" && !type.choices;
}

function isAnyText(type: TypeInfo): boolean {
  return type.kind === "scalar" && type.name === "String" && !type.choices;
}

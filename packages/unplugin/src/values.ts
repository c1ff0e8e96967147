// Walks the defaults, and reads the casts, annotations and doc comments on the way.
import type {
  CallExpression,
  ConditionalExpression,
  LogicalExpression,
  MemberExpression,
  Node,
  ObjectExpression,
} from "oxc-parser";
import { findCallee } from "./callees";
import { asGroup, collectWarnings, type Finding, isTyped, matters, selectKey } from "./findings";
import { findFunction } from "./functions";
import { type Candidate, findCandidates, findFields, findResults } from "./indirect";
import { findConstant, isImported, keyName, propertyName, unwrap } from "./names";
import type { SourceFile } from "./source-file";
import { fromType, isData, isUnreadable, readTypedValue } from "./typed-values";
import { isConstCast, needsImport, readEnum, readType, type TypeInfo, UNLISTED } from "./types";
import { CAST_IN_BRANCH, EMPTY_VALUE, OTHER_FILE, UNREADABLE_TYPE, type Warning } from "./warnings";

export interface Reader {
  file: SourceFile;
  /** Has an expression's value passed through its hint. It is missing where the code must not be changed. */
  wrap: ((node: Node, finding: Finding) => void) | undefined;
  /** What was read of each candidate, so that each is read once and a recursion ends. */
  candidates: Map<Node, Finding>;
}

/**
 * @param type The type that a cast or an annotation further out has given it. That one wins.
 * @param visited The constants being followed.
 */
export function readValue(
  reader: Reader,
  node: Node,
  type?: TypeInfo,
  visited: Node[] = [],
): Finding {
  const { file } = reader;
  switch (node.type) {
    case "TSAsExpression":
    case "TSTypeAssertion": {
      const cast = isConstCast(node.typeAnnotation)
        ? undefined
        : readType(file, node.typeAnnotation);
      return readValue(reader, node.expression, chooseType(type, cast), visited);
    }
    // `satisfies` leaves the static type as it was, so it must leave the flag as it was too.
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
      return readValue(reader, node.expression, type, visited);
    case "ConditionalExpression":
    case "LogicalExpression":
      if (type) break;
      return readCondition(reader, node, visited);
    case "MemberExpression":
      if (type) break;
      return readEnumMember(file, node) ?? readProperty(reader, node, visited);
    case "ObjectExpression":
      if (type?.kind !== "record") return readGroup(reader, node, type, visited);
      break;
    case "CallExpression": {
      const [first] = node.arguments;
      if (first && isFreeze(node)) return readValue(reader, first, type, visited);
      const callee = findCallee(file, node.callee);
      const builder = BUILDER.exec(callee?.name ?? "")?.[1];
      if (builder) return readBuilder(reader, node, builder, visited);
      // Any other call of Arglet reads its own arguments.
      if (callee && !type) return {};
      break;
    }
    default: {
      const fn = findFunction(file, node);
      if (fn) return { fn };
      const constant = findConstant(file, node);
      if (!constant?.init || visited.includes(constant)) break;
      const { typeAnnotation } = constant.id;
      const annotation = typeAnnotation ? readType(file, typeAnnotation) : undefined;
      return readValue(reader, constant.init, chooseType(type, annotation), [...visited, constant]);
    }
  }
  const isKnown = type?.kind === "group" && !needsImport(type);
  return {
    ...(type && readTypedValue(file, node, type)),
    ...((!type || type.kind === "unknown") && readIndirect(reader, node)),
    imported: !isKnown && isImported(file, node, "value") ? node : undefined,
  };
}

function readCondition(
  reader: Reader,
  node: ConditionalExpression | LogicalExpression,
  visited: Node[],
): Finding {
  const branches =
    node.type === "LogicalExpression" ? [node.left, node.right] : [node.consequent, node.alternate];
  const findings = branches.map((branch) => readValue(reader, branch, undefined, visited));
  const typed = findings.find(isTyped);
  if (!typed) return { indirect: { node, candidates: findings } };
  const isNarrow = branches.every(
    (branch, index) => findings[index]?.choices ?? typed.choices?.includes(Object(branch).value),
  );
  const warnings = findings.flatMap(collectWarnings);
  if (isNarrow) warnings.push({ node, message: CAST_IN_BRANCH });
  // The other branch may have any value of that type.
  return { ...typed, choices: undefined, warnings };
}

function readProperty(reader: Reader, node: MemberExpression, visited: Node[]): Finding {
  const key = propertyName(node);
  const imported = isImported(reader.file, node, "value") ? node : undefined;
  // `module.name` is one import.
  if (findCandidates(reader.file, node).length) return { ...readIndirect(reader, node), imported };
  const object = readValue(reader, node.object, undefined, visited);
  // `profiles[name]` and `profiles[0]` may be any of them.
  if (key === undefined || (!object.keys && /^\d+$/.test(key))) {
    const candidates = object.keys?.map(([, own]) => own) ?? object.indirect?.candidates ?? [];
    return { imported, indirect: { node, candidates } };
  }
  const selected = selectKey(object, key);
  return { imported, ...selected, indirect: selected.indirect && { ...selected.indirect, node } };
}

function readIndirect(reader: Reader, node: Node): Finding {
  const { file } = reader;
  const read = (candidate: Candidate): Finding => readCandidate(reader, candidate);
  if (isTypedArrayCall(file, node)) return { warnings: [{ node, message: EMPTY_VALUE }] };
  const args = node.type === "CallExpression" ? node.arguments : [];
  // An instance is passed through as it is, unless it is the defaults or is spread into them.
  const fields = findFields(file, node).map(([key, field]): [string, Finding] => [
    key,
    read(field),
  ]);
  if (fields.length) return { indirect: { node, candidates: [], args: [{ keys: fields }] } };
  return {
    indirect: {
      node,
      candidates: findCandidates(file, node).map(read),
      // What another function is given may never reach Arglet, so it is not changed.
      args: args.map((arg) => readCandidate({ ...reader, wrap: undefined }, { file, node: arg })),
    },
  };
}

function readCandidate(reader: Reader, { file, node, annotation, key }: Candidate): Finding {
  if (!reader.candidates.has(node)) {
    reader.candidates.set(node, {});
    const type = annotation ? readType(file, annotation) : undefined;
    const own = { ...reader, file, wrap: file === reader.file ? reader.wrap : undefined };
    const finding = readValue(own, node, type && isData(file, type) ? type : undefined);
    reader.candidates.set(node, withConfigResults(own, finding));
  }
  const finding = reader.candidates.get(node) as Finding;
  return key === undefined ? finding : selectKey(finding, key);
}

/** A candidate may be a command's settings, whose `config` may be a function. */
function withConfigResults(reader: Reader, finding: Finding): Finding {
  const keys = finding.keys?.map(([key, own]): [string, Finding] => {
    if (key !== "config" || !own.fn) return [key, own];
    const results = findResults(reader.file, own.fn);
    const candidates = results.map((result) => readCandidate(reader, result));
    return [key, { indirect: { node: own.fn, candidates } }];
  });
  return { ...finding, keys };
}

const BUILDER =
  /^(?:core|config)\.(option|positional|list|record|count|rest|json|duration|bytes|filePath|fromSchema)$/;

/** The settings of a list that reads its own items, which one of objects or of lists does not. */
const PLAIN_SETTINGS = [
  "separator",
  "arity",
  "bare",
  "clearable",
  "choices",
  "min",
  "max",
  "integer",
];

/** The builder extends the field that the hint makes of its first argument, so its own settings win. */
function readBuilder(
  reader: Reader,
  call: CallExpression,
  builder: string,
  visited: Node[],
): Finding {
  const [first] = call.arguments;
  const settings = settingNames(reader.file, call);
  // With `parse` or `choices`, the author has said what a type would.
  if (!first || !/^(option|positional|list|record)$/.test(builder) || settings.includes("parse"))
    return {};
  let finding = readValue(reader, first, undefined, visited);
  if (settings.includes("choices")) {
    const warnings = finding.warnings?.filter(({ message }) => message === EMPTY_VALUE);
    const isNeeded = finding.isNeeded && !finding.choices;
    finding = { ...finding, warnings, isNeeded, indirect: undefined };
  }
  const isPlain = builder === "positional" || PLAIN_SETTINGS.some((key) => settings.includes(key));
  if (finding.item && isPlain) finding = { warnings: [{ node: first, message: EMPTY_VALUE }] };
  // To `record`, a plain value shows only a type, and is no default.
  if (builder === "record" && !finding.keys && !finding.container && !finding.choices)
    finding = { warnings: collectWarnings(finding) };

  if (!reader.wrap) return { indirect: { node: call, candidates: [finding] } };
  reader.wrap(first, finding);
  return {};
}

/** A default such as `Mode.Dev` has the type of its whole enum. */
function readEnumMember(file: SourceFile, node: MemberExpression): Finding | undefined {
  const type = readEnum(file, node.object, "value");
  const unread = { warnings: [{ node, message: OTHER_FILE }] };
  // `Mode[0]` is a member's name, and not its value.
  const key = propertyName(node);
  if (type && key !== undefined && readEnum(file, node.object, "value", key))
    return type.kind === "scalar" ? fromType(file, node, type) : unread;
  // Only the way it is named tells an imported enum from any other object.
  const isNamedAsEnum = node.object.type === "Identifier" && /^[A-Z][a-z]/.test(node.object.name);
  return isNamedAsEnum && isImported(file, node, "value") ? unread : undefined;
}

/** A type that can be read beats one that cannot. */
function chooseType(
  outer: TypeInfo | undefined,
  inner: TypeInfo | undefined,
): TypeInfo | undefined {
  if (outer?.kind !== "unknown") return outer ?? inner;
  return !inner || "any" in inner ? outer : inner;
}

function readGroup(
  reader: Reader,
  node: ObjectExpression,
  type: TypeInfo | undefined,
  visited: Node[],
): Finding {
  const { file } = reader;
  const members = type?.kind === "group" ? type.members : undefined;
  const keys = new Map(type ? fromType(file, node, type).keys : []);
  const warnings: Warning[] = [];
  if (type && needsImport(type)) warnings.push({ node, message: OTHER_FILE });
  else if (type && isUnreadable(file, node, type))
    warnings.push({ node, message: UNREADABLE_TYPE });

  for (const property of node.properties) {
    if (property.type === "SpreadElement") {
      const spread = asGroup(readValue(reader, property.argument, type, visited));
      for (const [key, finding] of spread.keys ?? [])
        if (!finding.isFromType || !keys.has(key)) keys.set(key, finding);
      warnings.push(...collectWarnings({ ...spread, keys: [] }));
      continue;
    }
    const key = keyName(property);
    const member = key === undefined ? undefined : members?.get(key);
    const finding = readValue(reader, property.value, member?.type ?? (type && UNLISTED), visited);
    if (key === undefined) {
      // A hint cannot name a computed key.
      warnings.push(...collectWarnings({ indirect: { node: property, candidates: [finding] } }));
      continue;
    }
    const results = property.kind === "get" ? findResults(file, property.value) : [];
    const candidates = results.map((result) =>
      readCandidate({ ...reader, wrap: undefined }, result),
    );
    keys.set(key, {
      ...finding,
      ...(results.length > 0 && { indirect: { node: property, candidates } }),
      describe: file.getDocComment(property) ?? member?.doc,
      isFromType: false,
    });
  }
  // The casts that `typeof other` stands for are in that other value.
  if (type && "query" in type && type.query) {
    const candidates = [readCandidate({ ...reader, wrap: undefined }, { file, node: type.query })];
    if (!matters({ keys: [...keys] }))
      warnings.push(...collectWarnings({ indirect: { node, candidates } }));
  }
  return { keys: [...keys], warnings };
}

/** `new Array<number>()` is a cast in another spelling. With no type, Arglet reads text. */
function isTypedArrayCall(file: SourceFile, node: Node): boolean {
  const isCall = node.type === "CallExpression" || node.type === "NewExpression";
  if (!isCall || Object(node.callee).name !== "Array" || node.arguments.length) return false;
  const [item] = node.typeArguments?.params ?? [];
  return !!item && file.code.slice(item.start, item.end) !== "string";
}

function isFreeze({ callee }: CallExpression): boolean {
  if (callee.type !== "MemberExpression") return false;
  return (
    Reflect.get(callee.object, "name") === "Object" &&
    Reflect.get(callee.property, "name") === "freeze"
  );
}

function settingNames(file: SourceFile, { arguments: [, given] }: CallExpression): string[] {
  const settings = given && unwrap(findConstant(file, given)?.init ?? given);
  const properties = settings?.type === "ObjectExpression" ? settings.properties : [];
  return properties.flatMap(
    (property) => (property.type === "Property" && keyName(property)) || [],
  );
}

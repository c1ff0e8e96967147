// What a type says about the value that has it.
import type { Node } from "oxc-parser";
import { type Finding, isTyped } from "./findings";
import { followImport } from "./imports";
import { toItem } from "./items";
import { unwrap } from "./names";
import type { SourceFile } from "./source-file";
import { type Member, needsImport, readReference, type TypeInfo } from "./types";
import {
  EMPTY_VALUE,
  OTHER_FILE,
  optionalGroup,
  UNREADABLE_TYPE,
  unreadableMember,
} from "./warnings";

/** For a value that the plugin does not look into. */
export function readTypedValue(file: SourceFile, node: Node, type: TypeInfo): Finding {
  const finding = fromType(file, node, type);
  const warn = (message: string): Finding => ({ ...finding, warnings: [{ node, message }] });
  if (type.kind === "nullish") return finding;
  if (isEmpty(node)) {
    if (!isTyped(finding)) return { warnings: [{ node, message: EMPTY_VALUE }] };
    // With no type, Arglet reads text.
    return { ...finding, isNeeded: finding.isNeeded || finding.type !== "String" };
  }
  if (isTyped(finding) || node.type === "NewExpression") return finding;
  if (needsImport(type))
    return looksLikeData(file, node) || isData(file, type) ? warn(OTHER_FILE) : finding;
  return isUnreadable(file, node, type) ? warn(UNREADABLE_TYPE) : finding;
}

/** Whether a type that gives no hint may say more than the value does. */
export function isUnreadable(file: SourceFile, node: Node, type: TypeInfo): boolean {
  if (type.kind === "group") return !!type.hasUnknownPart;
  // A string cannot be an instance, so its type is one that is declared globally.
  const item = type.kind === "list" ? type.item : type;
  return isData(file, type) || ("opaque" in item && holdsPrimitives(file, node));
}

/** @param node The value, to which warnings point. */
export function fromType(file: SourceFile, node: Node, type: TypeInfo): Finding {
  if (type.kind === "group") {
    return {
      keys: [...type.members].map(([key, member]) => [key, fromMember(file, node, key, member)]),
    };
  }
  const container = type.kind === "list" || type.kind === "record" ? type : undefined;
  const item = container?.item ?? type;
  if (item.kind !== "scalar") {
    // A list of `unknown` reads text, which JSON would want in quotes.
    const isText = container?.kind === "list" && item.kind === "unknown";
    const declared = container && !isText ? toItem(container) : undefined;
    return { ...declared, isNeeded: !!declared };
  }
  // One literal is only a default, as it is in the result's type, and a switch needs no choices.
  const hasChoices = item.name !== "Boolean" && (item.choices?.length ?? 0) > 1;
  return {
    type: item.name,
    container: container?.kind,
    choices: hasChoices ? item.choices : undefined,
    isNeeded: hasChoices || container?.kind === "record",
  };
}

function fromMember(file: SourceFile, node: Node, key: string, member: Member): Finding {
  const { type, doc, optional } = member;
  const finding = { ...fromType(file, node, type), describe: doc, isFromType: true };
  if (isTyped(finding)) return { ...finding, isNeeded: finding.isNeeded || optional };
  const isGroup = type.kind === "group";
  if (isGroup && !optional && !type.nullish) return finding;
  // The members of a group that may not be there need no warnings of their own.
  const keys = finding.keys?.map(([name, own]): [string, Finding] => [name, withoutWarnings(own)]);
  const message = isGroup ? optionalGroup(key) : unreadableMember(key);
  // A type that says no more than a value would is still all that an optional key has.
  const isLost = isData(file, type) || (optional && "redundant" in type);
  return { ...finding, keys, warnings: isLost ? [{ node, message }] : [] };
}

function withoutWarnings({ keys, ...finding }: Finding): Finding {
  const inner = keys?.map(([key, own]): [string, Finding] => [key, withoutWarnings(own)]);
  return { ...finding, keys: inner, warnings: [], isNeeded: false };
}

/** Whether a user could type a value of this type, as nobody can a function or a logger. */
export function isData(file: SourceFile, type: TypeInfo, visited: Node[] = []): boolean {
  switch (type.kind) {
    case "scalar":
      return true;
    case "nullish":
      return false;
    case "list":
    case "record":
      return isData(file, type.item, visited);
    case "group": {
      const members = [...type.members.values()];
      const needsCode = members.some(({ type, optional }) => !optional && "opaque" in type);
      const hasData = members.some((member) => isData(file, member.type, visited));
      return hasData && !needsCode && !type.hasMethods;
    }
    default: {
      if (!type.imported) return !(type.any || type.opaque || type.redundant);
      const declared = type.reference && followImport(file, type.reference, "type");
      if (!declared || visited.includes(declared.node)) return false;
      const own = readReference(declared.file, declared.node, [], []);
      return isData(declared.file, own, [...visited, declared.node]);
    }
  }
}

/** Whether a value shows nothing of its type at run time. */
function isEmpty(node: Node): boolean {
  if (node.type === "ArrayExpression") return !node.elements.length;
  if (node.type === "ObjectExpression") return !node.properties.length;
  if (node.type === "Literal") return node.raw === "null";
  return node.type === "Identifier" && node.name === "undefined";
}

/** One of the expressions that a condition chooses between, to stand for them all. */
function pickBranch(start: Node): Node {
  const node = unwrap(start);
  if (node.type === "LogicalExpression") return pickBranch(node.right);
  return node.type === "ConditionalExpression" ? pickBranch(node.consequent) : node;
}

/** Whether a value is plainly text, a number or the like, or a list of those. */
function holdsPrimitives(file: SourceFile, start: Node): boolean {
  const node = pickBranch(start);
  if (node.type === "ArrayExpression")
    return node.elements.some((element) => element && holdsPrimitives(file, element));
  if (file.code.startsWith("process.env", node.start)) return true;
  return /^((Template)?Literal|UnaryExpression)$/.test(node.type) && !("regex" in node);
}

function looksLikeData(file: SourceFile, node: Node): boolean {
  return holdsPrimitives(file, node) || /^(Array|Object)Expression$/.test(pickBranch(node).type);
}

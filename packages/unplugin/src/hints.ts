import type { CallExpression, MemberExpression, Node, ObjectExpression } from "oxc-parser";
import type { File } from "./file";
import { functionOf } from "./functions";
import { type Item, itemOf } from "./items";
import { constantOf, exportOf, isImported, keyOf } from "./names";
import {
  type Choice,
  enumOf,
  isConstCast,
  type Member,
  needsImport,
  type Shape,
  shapeOf,
  UNKNOWN,
} from "./shapes";

/** What the source says about one value of the defaults, and the run time cannot see. */
export interface Hint {
  type?: string | undefined;
  many?: "list" | "record" | undefined;
  /** In place of `type`, for a list or a record of more than plain values. */
  item?: Item | undefined;
  choices?: Choice[] | undefined;
  describe?: string | undefined;
  /** For a group, the hints of its keys. */
  keys?: [string, Hint][] | undefined;
  /** The value, if it is a function. That matters only where it is a command's `config`. */
  maker?: Node | undefined;
  /** The `keys` are those of what the value returns. */
  isLazy?: boolean | undefined;
  /** The value, if it is imported. That matters only where it is known to be a group. */
  imported?: Node | undefined;
  /** The parts of it that may have choices or comments which cannot be read. */
  unseen?: Node[] | undefined;
}

export interface Reader {
  file: File;
  /** Has an expression's value passed through its hint. */
  wrap(node: Node, hint: Hint): void;
  /** Reports an empty value whose type is not known. */
  warn(node: Node): void;
}

/**
 * @param shape The type that a cast or an annotation further out has given it. That one wins.
 * @param trail The constants being followed.
 */
export function hintOf(reader: Reader, node: Node, shape?: Shape, trail: Node[] = []): Hint {
  const { file } = reader;
  switch (node.type) {
    case "TSAsExpression":
    case "TSTypeAssertion": {
      const cast = isConstCast(node.typeAnnotation)
        ? undefined
        : shapeOf(file, node.typeAnnotation);
      return hintOf(reader, node.expression, choose(shape, cast), trail);
    }
    // `satisfies` leaves the static type as it was, so it must leave the flag as it was too.
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
      return hintOf(reader, node.expression, shape, trail);
    case "ConditionalExpression":
    case "LogicalExpression": {
      const branches =
        node.type === "LogicalExpression"
          ? [node.left, node.right]
          : [node.consequent, node.alternate];
      const typed = shape
        ? undefined
        : branches.map((branch) => hintOf(reader, branch, shape, trail)).find(isTyped);
      // The other branch may have any value of that type.
      if (typed) return { ...typed, choices: undefined };
      break;
    }
    case "MemberExpression": {
      const key = keyOf({ key: node.property, computed: node.computed });
      const member = shape ? undefined : memberHint(file, node);
      if (member) return member;
      // The object's other keys are no defaults, so they are no cause for a warning.
      const { keys = [] } = shape
        ? {}
        : hintOf({ ...reader, warn() {} }, node.object, shape, trail);
      const found = keys.find(([name]) => name === key);
      if (found) return found[1];
      break;
    }
    case "ObjectExpression":
      if (shape?.kind !== "record") return groupHint(reader, node, shape, trail);
      break;
    case "CallExpression": {
      const [first] = node.arguments;
      if (first && isFreeze(node)) return hintOf(reader, first, shape, trail);
      const builder = BUILDER.exec(exportOf(file, node.callee) ?? "")?.[1];
      if (!builder) break;
      readBuilder(reader, node, builder, trail);
      return {};
    }
    default: {
      const maker = functionOf(file, node);
      if (maker) return { maker };
      const constant = constantOf(file, node);
      if (!constant?.init || trail.includes(constant)) break;
      const annotation = constant.id.typeAnnotation
        ? shapeOf(file, constant.id.typeAnnotation)
        : undefined;
      return hintOf(reader, constant.init, choose(shape, annotation), [...trail, constant]);
    }
  }
  const hint = shape && hintFrom(shape);
  if (shape && shape.kind !== "absent" && !(hint && isTyped(hint)) && isEmpty(node)) {
    reader.warn(node);
    return {};
  }
  if (shape && needsImport(shape) && /^(Literal|(Array|Object)Expression)$/.test(node.type))
    return { ...hint, unseen: [node] };
  const isKnown = shape?.kind === "group" && !needsImport(shape);
  return { ...hint, imported: !isKnown && isImported(file, node, "value") ? node : undefined };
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
function readBuilder(reader: Reader, call: CallExpression, builder: string, trail: Node[]): void {
  const [first] = call.arguments;
  if (!first || !/^(option|positional|list|record)$/.test(builder) || hasSetting(call, "parse"))
    return;
  const hint = hintOf(reader, first, undefined, trail);
  // To `record`, a plain value shows only a type, and is no default.
  if (builder === "record" && !hint.keys && !hint.many) return;
  const isPlain = builder === "positional" || PLAIN_SETTINGS.some((key) => hasSetting(call, key));
  if (hint.item && isPlain) reader.warn(first);
  else reader.wrap(first, hasSetting(call, "choices") ? { ...hint, unseen: [] } : hint);
}

function isTyped({ type, item }: Hint): boolean {
  return !!(type ?? item);
}

/** A default such as `Mode.Dev` has the type of its whole enum. */
function memberHint(file: File, node: MemberExpression): Hint | undefined {
  const shape = enumOf(file, node.object, "value");
  // `Mode[0]` is a member's name, and not its value.
  const key = keyOf({ key: node.property, computed: node.computed });
  if (shape && key !== undefined && enumOf(file, node.object, "value", key))
    return shape.kind === "scalar" ? hintFrom(shape) : { unseen: [node] };
  // Only the way it is named tells an imported enum from any other object.
  const isNamedAsEnum = node.object.type === "Identifier" && /^[A-Z][a-z]/.test(node.object.name);
  return isNamedAsEnum && isImported(file, node, "value") ? { unseen: [node] } : undefined;
}

/** A type that can be read beats one that cannot. */
function choose(outer: Shape | undefined, inner: Shape | undefined): Shape | undefined {
  return outer?.kind === "unknown" ? (inner ?? outer) : (outer ?? inner);
}

function groupHint(
  reader: Reader,
  node: ObjectExpression,
  shape: Shape | undefined,
  trail: Node[],
): Hint {
  const members = shape?.kind === "group" ? shape.members : new Map<string, Member>();
  const keys = new Map(shape ? hintFrom(shape).keys : []);
  const unseen: Node[] = shape && needsImport(shape) ? [node] : [];
  for (const property of node.properties) {
    if (property.type === "SpreadElement") {
      const spread = hintOf(reader, property.argument, shape, trail);
      for (const [key, hint] of spread.keys ?? []) keys.set(key, hint);
      unseen.push(...(spread.unseen ?? []), ...(spread.imported ? [spread.imported] : []));
      continue;
    }
    const key = keyOf(property);
    if (key === undefined) continue;
    const member = members.get(key);
    const hint = hintOf(reader, property.value, member?.shape ?? (shape && UNKNOWN), trail);
    keys.set(key, { ...hint, describe: reader.file.docOf(property) ?? member?.doc });
  }
  return { keys: [...keys], unseen };
}

function hintFrom(shape: Shape): Hint {
  if (shape.kind === "group") {
    return {
      keys: [...shape.members].map(([key, member]) => [
        key,
        { ...hintFrom(member.shape), describe: member.doc },
      ]),
    };
  }
  const many = shape.kind === "list" || shape.kind === "record" ? shape : undefined;
  const item = many?.item ?? shape;
  if (item.kind !== "scalar") {
    // A list of `unknown` reads text, which JSON would want in quotes.
    const isText = many?.kind === "list" && item.kind === "unknown";
    return many && !isText ? { ...itemOf(many) } : {};
  }
  // One literal is only a default, as it is in the result's type, and a switch needs no choices.
  const hasChoices = item.type !== "Boolean" && (item.choices?.length ?? 0) > 1;
  return { type: item.type, many: many?.kind, choices: hasChoices ? item.choices : undefined };
}

/** Whether a value shows nothing of its type at run time. */
function isEmpty(node: Node): boolean {
  if (node.type === "ArrayExpression") return !node.elements.length;
  if (node.type === "ObjectExpression") return !node.properties.length;
  if (node.type === "Literal") return node.raw === "null";
  return node.type === "Identifier" && node.name === "undefined";
}

function isFreeze({ callee }: CallExpression): boolean {
  if (callee.type !== "MemberExpression") return false;
  return (
    Reflect.get(callee.object, "name") === "Object" &&
    Reflect.get(callee.property, "name") === "freeze"
  );
}

/** With `parse` or `choices`, the author has said what a type would. */
function hasSetting({ arguments: [, settings] }: CallExpression, name: string): boolean {
  const properties = settings?.type === "ObjectExpression" ? settings.properties : [];
  return properties.some((property) => property.type === "Property" && keyOf(property) === name);
}

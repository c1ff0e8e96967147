import type { CallExpression, Node, ObjectExpression } from "oxc-parser";
import type { File } from "./file";
import { constantOf, exportOf, keyOf } from "./names";
import { type Choice, isConstCast, type Member, type Shape, shapeOf, UNKNOWN } from "./shapes";

/** What the source says about one value of the defaults, and the run time cannot see. */
export interface Hint {
  type?: string | undefined;
  many?: "list" | "record" | undefined;
  choices?: Choice[] | undefined;
  describe?: string | undefined;
  /** For a group, the hints of its keys. */
  keys?: [string, Hint][] | undefined;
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
        : branches.map((branch) => hintOf(reader, branch, shape, trail)).find(({ type }) => type);
      // The other branch may have any value of that type.
      if (typed) return { ...typed, choices: undefined };
      break;
    }
    case "MemberExpression": {
      const key = keyOf({ key: node.property, computed: node.computed });
      // The object's other keys are no defaults, so they are no cause for a warning.
      const { keys = [] } = shape
        ? {}
        : hintOf({ ...reader, warn() {} }, node.object, shape, trail);
      const found = keys.find(([name]) => name === key);
      if (found) return found[1];
      break;
    }
    case "ObjectExpression":
      if (shape?.kind !== "record") return { keys: [...keysOf(reader, node, shape, trail)] };
      break;
    case "CallExpression": {
      const [first] = node.arguments;
      if (first && isFreeze(node)) return hintOf(reader, first, shape, trail);
      const builder = /^core\.(option|positional|record|count|rest)$/.exec(
        exportOf(file, node.callee) ?? "",
      )?.[1];
      if (!builder) break;
      // The builder then extends the field that the hint makes, so its own settings win.
      const readsType =
        first && (builder === "option" || builder === "positional") && !hasParse(node);
      if (readsType) reader.wrap(first, hintOf(reader, first, undefined, trail));
      return {};
    }
    default: {
      const constant = constantOf(file, node);
      if (!constant?.init || trail.includes(constant)) break;
      const annotation = constant.id.typeAnnotation
        ? shapeOf(file, constant.id.typeAnnotation)
        : undefined;
      return hintOf(reader, constant.init, choose(shape, annotation), [...trail, constant]);
    }
  }
  const hint = shape && hintFrom(shape);
  if (shape && shape.kind !== "absent" && !hint?.type && isEmpty(node)) {
    reader.warn(node);
    return {};
  }
  return hint ?? {};
}

/** A type that can be read beats one that cannot. */
function choose(outer: Shape | undefined, inner: Shape | undefined): Shape | undefined {
  return outer?.kind === "unknown" ? (inner ?? outer) : (outer ?? inner);
}

function keysOf(
  reader: Reader,
  node: ObjectExpression,
  shape: Shape | undefined,
  trail: Node[],
): Map<string, Hint> {
  const members = shape?.kind === "group" ? shape.members : new Map<string, Member>();
  const keys = new Map(shape ? hintFrom(shape).keys : []);
  for (const property of node.properties) {
    if (property.type === "SpreadElement") {
      for (const [key, hint] of hintOf(reader, property.argument, shape, trail).keys ?? [])
        keys.set(key, hint);
      continue;
    }
    const key = keyOf(property);
    if (key === undefined) continue;
    const member = members.get(key);
    const hint = hintOf(reader, property.value, member?.shape ?? (shape && UNKNOWN), trail);
    keys.set(key, { ...hint, describe: reader.file.docOf(property) ?? member?.doc });
  }
  return keys;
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
  if (item.kind !== "scalar") return {};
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

/** With `parse`, the author has said how the text is read. */
function hasParse({ arguments: [, settings] }: CallExpression): boolean {
  const properties = settings?.type === "ObjectExpression" ? settings.properties : [];
  return properties.some((property) => property.type === "Property" && keyOf(property) === "parse");
}

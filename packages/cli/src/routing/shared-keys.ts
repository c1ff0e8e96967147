// All commands read the same config file, so it matters which of them has a key.
// Keys come as they were written, so every comparison allows any spelling.
import type { Field } from "@arglet/core";
import { fold } from "@arglet/path";
import type { TreeNode } from "./tree";

/** What a key is to some command. Where it is a field to one and a group to another, it is a field. */
type KeyKind = "field" | "group" | undefined;

/** What the key is to this command, or to any under it. */
export function findInTree(node: TreeNode, key: string): KeyKind {
  let found = findInCommand(node, key);
  for (const child of node.children) {
    if (found === "field") break;
    found = findInTree(child, key) ?? found;
  }
  return found;
}

/** Whether a command at or under `node` has this group, and lets the key inside it pass. */
export function isIgnoredInGroup(node: TreeNode, group: string, key: string): boolean {
  const { ignoreKey, unknown } = node.options;
  if (findInCommand(node, group) && (unknown === "ignore" || ignoreKey?.(key))) return true;
  return node.children.some((child) => isIgnoredInGroup(child, group, key));
}

export function findInCommand(node: TreeNode, key: string): KeyKind {
  return mayHaveKey(node, key) ? findInFields(node.parser.fields, key.split(".")) : undefined;
}

/** Whether the command has a group of this name, or a field that a table can be the value of. */
export function takesTable(node: TreeNode, key: string): boolean {
  if (!mayHaveKey(node, key)) return false;
  const { fields } = node.parser;
  const isNamed = ({ path }: { path: string }): boolean => fold(path) === fold(key);
  return (
    fields.some(({ groups }) => groups.some(isNamed)) ||
    fields
      .filter(isNamed)
      .some(({ kind, item, format }) => kind === "record" || !!item || format?.name === "json")
  );
}

/** Listing the fields is slow, and most commands have nothing that starts like this key. */
function mayHaveKey({ defaults }: TreeNode, key: string): boolean {
  const folded = fold(key);
  return Object.keys(defaults).some((name) => folded.startsWith(fold(name)));
}

function findInFields(fields: readonly Field[], parts: string[]): KeyKind {
  if (fields.some((field) => coversKey(field, parts))) return "field";
  const whole = fold(parts.join(""));
  const isGroup = fields.some(({ groups }) => groups.some(({ path }) => whole === fold(path)));
  return isGroup ? "group" : undefined;
}

/** A record or a list owns what lies under its name, as far as its items have it. */
function coversKey({ path, kind, item }: Field, parts: string[]): boolean {
  // An item that is no group has no name of its own.
  if (!path) return !item || isInItem(item, parts);
  return parts.some((_, at) => {
    if (fold(parts.slice(0, at + 1).join("")) !== fold(path)) return false;
    const rest = parts.slice(at + 1);
    return !rest.length || (item ? isInItem(item, rest) : kind === "record");
  });
}

/** The parts begin with the item's key, which may have dots of its own. */
function isInItem(item: readonly Field[], parts: string[]): boolean {
  return parts.length < 2 || parts.some((_, at) => at > 0 && !!findInFields(item, parts.slice(at)));
}

// All commands read the same config file, so it matters which of them has a key.
import type { Field } from "@arglet/core";
import { fold } from "@arglet/path";
import type { Node } from "./model";

/** What a key is to some command. Where it is a field to one and a group to another, it is a field. */
type Owned = "field" | "group" | undefined;

/** What the key is to this command, or to any under it. */
export function inTree(node: Node, key: string): Owned {
  let found = inCommand(node, key);
  for (const child of node.children) {
    if (found === "field") break;
    found = inTree(child, key) ?? found;
  }
  return found;
}

/** Whether a command at or under `node` has this group, and lets the key inside it pass. */
export function isToleratedIn(node: Node, group: string, key: string): boolean {
  const { ignoreKey, unknown } = node.options;
  if (inCommand(node, group) && (unknown === "ignore" || ignoreKey?.(key))) return true;
  return node.children.some((child) => isToleratedIn(child, group, key));
}

export function inCommand(node: Node, key: string): Owned {
  const whole = fold(key);
  // Listing the fields is slow, and most commands have nothing that starts like this key.
  if (!Object.keys(node.defaults).some((name) => whole.startsWith(fold(name)))) return undefined;
  return among(node.parser.fields, key.split("."));
}

function among(fields: readonly Field[], parts: string[]): Owned {
  if (fields.some((field) => holds(field, parts))) return "field";
  const whole = fold(parts.join(""));
  const isGroup = fields.some(({ groups }) => groups.some(({ path }) => whole === fold(path)));
  return isGroup ? "group" : undefined;
}

/** A record or a list owns what lies under its name, as far as its items have it. */
function holds({ path, kind, item }: Field, parts: string[]): boolean {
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
  return parts.length < 2 || parts.some((_, at) => at > 0 && among(item, parts.slice(at)));
}

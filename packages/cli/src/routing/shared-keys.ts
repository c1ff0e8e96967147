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

export function inCommand(node: Node, key: string): Owned {
  const whole = fold(key);
  // Listing the fields is slow, and most commands have nothing that starts like this key.
  if (!Object.keys(node.defaults).some((name) => whole.startsWith(fold(name)))) return undefined;
  // A record or a list owns what lies under its name, but not every key that starts with the same letters.
  const starts = key.split(".").map((_, at, parts) => fold(parts.slice(0, at + 1).join("")));
  const isField = ({ path, kind, item }: Field): boolean =>
    kind === "record" || item ? starts.includes(fold(path)) : whole === fold(path);
  const { fields } = node.parser;
  if (fields.some(isField)) return "field";
  return fields.some(({ groups }) => groups.some(({ path }) => whole === fold(path)))
    ? "group"
    : undefined;
}

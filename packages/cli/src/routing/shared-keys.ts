import { fold } from "@arglet/path";
import type { Node } from "./model";

/** All commands read the same config file, so a key that another one has is not unknown. */
export function sharedKeys({ root, options }: Node): (path: string) => boolean {
  return (path) => !!options.ignoreKey?.(path) || knows(root, path);
}

function knows(node: Node, key: string): boolean {
  return owns(node, key) || node.children.some((child) => knows(child, key));
}

function owns({ defaults, parser }: Node, key: string): boolean {
  const whole = fold(key);
  // Listing the fields is slow, and most commands have nothing that starts like this key.
  if (!Object.keys(defaults).some((name) => whole.startsWith(fold(name)))) return false;
  // A record owns what lies under its name, but not every key that starts with the same letters.
  const starts = key.split(".").map((_, at, parts) => fold(parts.slice(0, at + 1).join("")));
  return parser.fields.some(
    ({ path, kind, groups }) =>
      (kind === "record" ? starts.includes(fold(path)) : whole === fold(path)) ||
      groups.some((group) => whole === fold(group.path)),
  );
}

import { fold } from "@arglet/path";
import type { Node } from "./model";

/** All commands read the same config file, so a key that another one has is not unknown. */
export function sharedKeys({ root, options }: Node): (path: string) => boolean {
  return (path) => !!options.ignoreKey?.(path) || knows(root, fold(path));
}

function knows({ parser, children }: Node, key: string): boolean {
  return (
    parser.fields.some(
      ({ path, kind, groups }) =>
        (kind === "record" ? key.startsWith(fold(path)) : key === fold(path)) ||
        groups.some((group) => key === fold(group.path)),
    ) || children.some((child) => knows(child, key))
  );
}

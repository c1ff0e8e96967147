import { buildPage, type Page, visibleChildren } from "../printing/help/page";
import { withoutColour } from "../printing/terminal/colour";
import type { Node } from "../routing/model";

/**
 * Any command, whatever its defaults. If this mentioned `Command`, the build would move that to a
 * shared file, where TypeScript 5.0 cannot name it.
 */
export type AnyCommand = { run(argv?: readonly string[]): Promise<number> };

export function unwrapCommand(command: AnyCommand): Node {
  const node = Reflect.get(command, Symbol.for("arglet.command"));
  if (!node) throw new TypeError("expected what command() returns");
  return node;
}

/** The pages of a command and of all the visible ones under it, parents first, with no colour codes. */
export function buildPages(node: Node): Page[] {
  return [withoutColour(buildPage(node)), ...visibleChildren(node).flatMap(buildPages)];
}

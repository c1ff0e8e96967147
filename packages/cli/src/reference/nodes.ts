import { type Page, pageOf, visibleChildren } from "../printing/help/page";
import { withoutColour } from "../printing/terminal/colour";
import type { Node } from "../routing/model";
import type { Command } from "../types";

/** Any command, whatever its defaults. */
export type AnyCommand = Pick<Command, "run">;

export function nodeOf(command: AnyCommand): Node {
  const node = Reflect.get(command, Symbol.for("arglet.command"));
  if (!node) throw new TypeError("expected what command() returns");
  return node;
}

/** The pages of a command and of all the visible ones under it, parents first, with no colour codes. */
export function pagesOf(node: Node): Page[] {
  return [withoutColour(pageOf(node)), ...visibleChildren(node).flatMap(pagesOf)];
}

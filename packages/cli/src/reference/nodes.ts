import { visibleChildren } from "../help/page";
import type { Node } from "../model";
import type { Command } from "../types";

/** Any command, whatever its defaults. */
export type AnyCommand = Pick<Command, "run">;

export function nodeOf(command: AnyCommand): Node {
  const node = Reflect.get(command, Symbol.for("arglet.command"));
  if (!node) throw new TypeError("expected what command() returns");
  return node;
}

/** A command and all the visible ones under it, parents first. */
export function withDescendants(node: Node): Node[] {
  return [node, ...visibleChildren(node).flatMap(withDescendants)];
}

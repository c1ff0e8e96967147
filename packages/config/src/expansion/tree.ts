import type { Field, Layer } from "@arglet/core";
import type { Expansion } from "../formats/expansion";
import type { Tree } from "../formats/tree";
import { shorten } from "../names";
import { treeLayer } from "../tree-layer";
import type { Expander } from "./expander";
import { withExpansions } from "./layer";

/**
 * Expands every scalar, and no key. A mistake stays with its scalar, so it counts only if a field
 * takes that. `found` gains each expansion, under its text as written.
 */
export function expandTree(
  tree: Tree,
  expander: Expander,
  found = new Map<string, Expansion>(),
): Tree {
  const inner = (child: Tree): Tree => expandTree(child, expander, found);
  if (tree.kind === "list") return { ...tree, items: tree.items.map(inner) };
  if (tree.kind === "table")
    return {
      ...tree,
      entries: tree.entries.map((entry) => ({ ...entry, value: inner(entry.value) })),
    };
  if (tree.kind !== "scalar") return tree;
  const expansion = expander.expand(tree.text);
  if (!expansion) return tree;
  if (!expansion.error) found.set(tree.text, expansion);
  return { ...tree, text: expansion.text, expansion };
}

export function expandedTreeLayer(
  name: string,
  tree: Tree,
  expander: Expander,
  fields: readonly Field[],
  section: string,
): Layer {
  const found = new Map<string, Expansion>();
  const layer = { ...treeLayer(name, expandTree(tree, expander, found), fields, section), section };
  if (!found.size) return layer;
  // Matched again as it was written, the file tells which field each expansion went to.
  const uses = Object.entries(treeLayer(name, tree, fields).values ?? {}).flatMap(([path, value]) =>
    [...new Set(textsIn(value))].flatMap((text) => {
      const expansion = found.get(text);
      return expansion ? { path, key: `${shorten(section + path)} in ${name}`, expansion } : [];
    }),
  );
  return withExpansions(layer, uses, fields);
}

function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return Object.values(value ?? {}).flatMap(textsIn);
}

import type { Field, Layer } from "@arglet/core";
import type { Tree } from "./formats/tree";
import { FileError } from "./reading/error";
import { FROM_FILE } from "./reading/folder";
import { Place } from "./tree-place";
import { readMembers } from "./tree-shape";

/** Matches a file's keys to the fields, under any spelling and at any depth. Core then reads the values. */
export function treeLayer(name: string, tree: Tree, fields: readonly Field[], section = ""): Layer {
  if (tree.kind === "empty" || tree.kind === "null") return { name };
  if (tree.kind !== "table") {
    throw new FileError(
      `it must hold keys with values, not ${tree.kind === "list" ? "a list" : "a single value"}`,
    );
  }
  const top = new Place(name, [], section.slice(0, -1));
  const values = readMembers(fields, tree, top).map(([keys, value]) => [keys.join("."), value]);
  return { name, values: Object.fromEntries(values), issues: top.issues, ...FROM_FILE };
}

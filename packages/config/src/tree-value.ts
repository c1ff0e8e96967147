// The ends of the walk in `tree-shape.ts`: a single value, and the data of `json()`.
import type { Field } from "@arglet/core";
import type { Scalar, Tree } from "./formats/tree";
import { Keys, type Place } from "./tree-place";

const QUOTE_IT = "quote it, so that it is read as written";

/** One value, of a field, a list or a record: its text, or `undefined` for nothing. */
export function readSingle({ type, item }: Field, tree: Tree, place: Place): unknown {
  switch (tree.kind) {
    case "empty":
      return type === "string" ? doubtEmpty(tree, place) : undefined;
    case "null":
      if (!tree.word || type !== "string") return undefined;
      return place.refuse(`is YAML's ${tree.word}, which means no value`, QUOTE_IT);
    // Core says what was expected.
    case "list":
      return [];
    case "table":
      return {};
    case "scalar": {
      const { lostAs } = tree;
      if (type === "string" ? lostAs : type === "custom" && !item && lostAs === "float")
        return place.refuse(`expects text, but is a TOML ${lostAs}`, QUOTE_IT);
      return type === "number" ? numberOf(tree, place) : textOf(tree, place);
    }
  }
}

/** A structure as its format types it. A number keeps its text, so that core can see if it would be rounded. */
export function readData(tree: Tree, place: Place): unknown {
  switch (tree.kind) {
    case "empty":
    case "null":
      doubtEmpty(tree, place);
      return null;
    case "list":
      return tree.items.map((item, index) => readData(item, place.at(index)));
    case "table": {
      const keys = new Keys();
      const entries = tree.entries.filter(({ key }) => keys.add(key, place.at(key)));
      return Object.fromEntries(
        entries.map(({ key, value }) => [key, readData(value, place.at(key))]),
      );
    }
    case "scalar":
      if (tree.type === "number") return Object(numberOf(tree, place));
      return tree.type ? /^t/i.test(tree.text) : (textOf(tree, place) ?? null);
  }
}

export function textOf({ text, expansion }: Scalar, place: Place): string | undefined {
  const error = expansion?.error;
  return error ? place.refuse(error.message, error.hint) : text;
}

function numberOf(tree: Scalar, place: Place): string | undefined {
  return textOf(tree, place)?.replace(/^([+-]?)\.inf$/i, "$1Infinity");
}

export function isSuspect(tree: Tree): boolean {
  return tree.kind === "empty" && !!tree.isSuspect;
}

export function doubtEmpty(tree: Tree, place: Place, state = "is empty"): undefined {
  if (isSuspect(tree)) place.warn(`${state}, since YAML reads # and & as its own`, QUOTE_IT);
}

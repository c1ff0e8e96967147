import type { Field } from "@arglet/core";
import type { Tree } from "./formats/tree";
import { FileError } from "./reading/error";

export const QUOTE_IT = "quote it, so that it is read as written";

/** What to hand to core for a field: text, a list of it, `null`, or `undefined` for nothing. */
export function toValue(field: Field, tree: Tree): unknown {
  if (tree.kind === "null" && (field.default ?? null) === null) return null;
  if (tree.kind === "list" && field.list) {
    // An empty item is dropped, as it is after a flag. Core refuses a null one.
    return tree.items.flatMap((item) =>
      item.kind === "empty" ? [] : [toItem(field, item) ?? null],
    );
  }
  return toItem(field, tree);
}

/** One value, of a field, a list or a record. */
export function toItem({ type }: Field, tree: Tree): unknown {
  switch (tree.kind) {
    case "empty":
      return undefined;
    case "null":
      if (tree.word && type === "string")
        throw new FileError(`is YAML's ${tree.word}, which means no value`, QUOTE_IT);
      return undefined;
    // Core says that a single value was expected.
    case "list":
      return [];
    case "table":
      return {};
    case "scalar": {
      const { text, lostAs, expansion } = tree;
      if (expansion?.error) throw expansion.error;
      if (type === "string" ? lostAs : type === "custom" && lostAs === "float") {
        throw new FileError(`expects text, but is a TOML ${lostAs}`, QUOTE_IT);
      }
      return type === "number" ? text.replace(/^([+-]?)\.inf$/i, "$1Infinity") : text;
    }
  }
}

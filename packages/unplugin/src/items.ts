import type { Item } from "./runtime/hint";
import type { TypeInfo } from "./types";

/** Gives nothing unless all of the type is known, since an item must not lack a member that its type has. */
export function toItem(type: TypeInfo): Item | undefined {
  switch (type.kind) {
    case "scalar": {
      // One literal is a tag that every item must have. A switch needs no choices.
      return { type: type.name, choices: type.name === "Boolean" ? undefined : type.choices };
    }
    case "list":
    case "record": {
      const item = toItem(type.item);
      // `record` takes a record of plain values as one plain value.
      if (type.kind === "record" && item?.container === "record" && item.item?.type)
        return undefined;
      return item && { container: type.kind, item };
    }
    case "group": {
      if (type.partial) return undefined;
      const keys: [string, Item][] = [];
      for (const [key, { type: own, doc, optional }] of type.members) {
        const member = toItem(own);
        if (!member) return undefined;
        keys.push([
          key,
          { ...member, describe: doc, nullish: optional ? "undefined" : own.nullish },
        ]);
      }
      return keys.length ? { keys } : undefined;
    }
    case "unknown":
      return type.any ? {} : undefined;
    default:
      return undefined;
  }
}

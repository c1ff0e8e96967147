import type { Choice, Shape } from "./shapes";

/** What an item of a list or an entry of a record is, or a member of one. With nothing set, it is any JSON. */
export interface Item {
  type?: string | undefined;
  choices?: Choice[] | undefined;
  many?: "list" | "record" | undefined;
  item?: Item | undefined;
  keys?: [string, Item][] | undefined;
  describe?: string | undefined;
  /** What a member is where nobody gives it. With neither, it is required. */
  absent?: "undefined" | "null" | undefined;
}

/** Gives nothing unless all of the type is known, since an item must not lack a member that its type has. */
export function itemOf(shape: Shape): Item | undefined {
  switch (shape.kind) {
    case "scalar": {
      // One literal is a tag that every item must have. A switch needs no choices.
      return { type: shape.type, choices: shape.type === "Boolean" ? undefined : shape.choices };
    }
    case "list":
    case "record": {
      const item = itemOf(shape.item);
      // `record` takes a record of plain values as one plain value.
      if (shape.kind === "record" && item?.many === "record" && item.item?.type) return undefined;
      return item && { many: shape.kind, item };
    }
    case "group": {
      if (shape.partial) return undefined;
      const keys: [string, Item][] = [];
      for (const [key, { shape: own, doc, optional }] of shape.members) {
        const member = itemOf(own);
        if (!member) return undefined;
        keys.push([key, { ...member, describe: doc, absent: optional ? "undefined" : own.absent }]);
      }
      return keys.length ? { keys } : undefined;
    }
    case "unknown":
      return shape.any ? {} : undefined;
    default:
      return undefined;
  }
}

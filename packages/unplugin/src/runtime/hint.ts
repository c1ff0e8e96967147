import type { compile, json, list, option, record } from "@arglet/core";

export type Choice = string | number | bigint | boolean;

/** The global constructor that declares a plain value. */
export type TypeName = "String" | "Number" | "Boolean" | "BigInt" | "Date" | "URL";

/** What the source says about one value of the defaults, and the run time cannot see. */
export interface Hint {
  type?: TypeName | undefined;
  container?: "list" | "record" | undefined;
  /** In place of `type`, for a list or a record of more than plain values. */
  item?: Item | undefined;
  choices?: Choice[] | undefined;
  describe?: string | undefined;
  /** For a group, the hints of its keys. */
  keys?: [string, Hint][] | undefined;
  /** The value is a function, and `keys` are those of what it returns. */
  isLazy?: boolean | undefined;
}

/** An item of a list, an entry of a record, or a member of one. With nothing set, it is any JSON. */
export interface Item extends Omit<Hint, "keys" | "isLazy"> {
  keys?: [string, Item][] | undefined;
  /** What a member is where nobody gives it. With neither, it is required. */
  nullish?: "undefined" | "null" | undefined;
}

/** What the user's file imports from core for any hint. */
export interface Core {
  compile: typeof compile;
  option: typeof option;
  record: typeof record;
}

/** What it imports for hints that have items. */
export interface CoreWithItems extends Core {
  list: typeof list;
  json: typeof json;
}

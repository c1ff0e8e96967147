import { MAX_DEPTH } from "@arglet/path";
import { FileError } from "../reading/error";
import type { Expansion } from "./expansion";

/** What a file holds, in any format. Values stay text, since only the field knows their type. */
export type Tree = Scalar | List | Table | Nothing;

type Nothing =
  /** `word` is YAML's spelling of it, which could have been meant as text. */
  | { kind: "null"; word?: string }
  /** Suspect if text seems to stand there, as in `color: #fff`. */
  | { kind: "empty"; isSuspect?: boolean };

export interface Scalar {
  kind: "scalar";
  text: string;
  /** What it is to the format, if not text. Only `json()` asks. */
  type?: "number" | "boolean" | undefined;
  /** What the format made of it, where that lost the text as it was written. */
  lostAs?: "integer" | "float" | "date";
  /** How `text` came from `${…}`. Whoever uses the text must first throw its `error`, if it has one. */
  expansion?: Expansion | undefined;
}

export interface List {
  kind: "list";
  items: Tree[];
}

/** Entries, not an object, so that a key given twice can be seen and none reaches a prototype. */
export interface Table {
  kind: "table";
  entries: Entry[];
}

export interface Entry {
  key: string;
  value: Tree;
  /** It is there for other keys to refer to, so it need not be a field itself. */
  isTemplate?: boolean;
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new FileError(`it nests deeper than the limit of ${MAX_DEPTH}`);
}

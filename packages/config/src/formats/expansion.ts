import type { Expansion as Inserted, Note } from "@arglet/core/internal";
import type { FileError } from "../reading/error";

/** What became of one value that has `${` in it. */
export interface Expansion extends Inserted {
  text: string;
  inserted: Map<string, string>;
  /** Why there is no text. The message goes on from the name of the key. */
  error?: FileError;
  /** The text holds what looks like a reference that was meant. */
  warning?: Note;
}

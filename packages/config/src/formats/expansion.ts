import type { FileError } from "../reading/error";

/** What became of one value that has `${` in it. */
export interface Expansion {
  written: string;
  text: string;
  /** What went into the text, by the name of its variable. Any of it may be a secret. */
  inserted: Map<string, string>;
  /** Why there is no text. The message goes on from the name of the key. */
  error?: FileError;
  /** The text holds what looks like a reference that was meant. */
  doubt?: { message: string; hint: string };
}

// Where a format reads a value otherwise than its writer probably meant. Only the field can tell if that
// matters, so the reader attaches a note, and core applies it to a field of one of these types.
import type { Note } from "@arglet/core/internal";

const hint = "quote it, so that it is read as written";

export function yamlNull(word: string): Note {
  return { message: `is YAML's ${word}, which means no value`, hint, onlyFor: ["string"] };
}

/** Text seems to stand there, as in `color: #fff`. */
export const YAML_EMPTY: Note = {
  message: "is empty, since YAML reads # and & as its own",
  hint,
  warning: true,
  onlyFor: ["string", "json"],
};

export const YAML_EMPTY_ITEM: Note = {
  message: "has an empty item, since YAML reads # and & as its own",
  hint,
  warning: true,
  onlyFor: ["string", "json", "item"],
};

/** The TOML library does not keep the text of these: `0x10` is `16`, and `1.10` is `1.1`. */
export const TOML_INTEGER: Note = tomlValue("integer", ["string"]);
export const TOML_FLOAT: Note = tomlValue("float", ["string", "custom"]);
export const TOML_DATE: Note = tomlValue("date", ["string"]);

function tomlValue(type: string, onlyFor: string[]): Note {
  return { message: `expects text, but is a TOML ${type}`, hint, onlyFor };
}

import { json, option } from "@arglet/core";
import { jsonType } from "./flatten";

/** Where a builder keeps the way that its text is read. */
const FORMAT = Symbol.for("arglet.format");

interface Format {
  read(text: string): unknown;
}

/**
 * A `json()` field for a value of one of these types. Where text is among them it needs no quotes:
 * `--jobs auto` is as good as `--jobs 4`.
 */
export function jsonField(types: readonly (string | undefined)[], settings: object): unknown {
  if (!types.includes("string")) return json(settings);
  const strict = (json() as unknown as { settings: { [FORMAT]: Format } }).settings[FORMAT];
  const allows = (type: string): boolean =>
    types.includes(type) || (type === "number" && types.includes("integer"));

  const read = (text: string): unknown => {
    try {
      const value = strict.read(text);
      return allows(jsonType(value)) ? value : text;
    } catch (error) {
      // A structure with a typo in it is not meant as text.
      if ((allows("object") && /^\s*{/.test(text)) || (allows("array") && /^\s*\[/.test(text)))
        throw error;
      return text;
    }
  };
  const own: object = { placeholder: "value", ...settings, [FORMAT]: { ...strict, read } };
  return option(undefined, own);
}

import { isPlainObject } from "@arglet/path";
import { DefinitionError } from "../issues/errors";
import { copy } from "../values/copy";
import { checkTypes, itemsOf } from "./items";
import { ANYTHING, type Checks, isLeaf } from "./setting";

/** The setting that gives a default to a field that has none. */
export interface DefaultSetting<Default = unknown> {
  /** The default of a field that is declared by its type, or a record's first entries. */
  default: Default;
}

export const DEFAULT: Checks<DefaultSetting> = {
  default: {
    shape: ANYTHING,
    suits: isLeaf,
    declare(field, value) {
      // A count and the rest always have a value.
      if (value === undefined && (field.kind === "count" || field.kind === "rest")) return;
      const isRecord = field.kind === "record";
      const isWhole = isRecord ? isPlainObject(value) : !field.list || Array.isArray(value);
      if (!isWhole && value !== null && value !== undefined) {
        throw new DefinitionError(
          field.path,
          `"default" must be ${isRecord ? "an object" : "a list"}`,
        );
      }
      checkTypes(field, "default", itemsOf(field, value));
      field.default = copy(value, field.path);
    },
  },
};

import { fold } from "@arglet/path";
import { DefinitionError } from "../issues/errors";
import { isLetter, spell } from "../issues/names";
import type { Draft, Field, Schema } from "../model";
import { createFlag } from "../tokens/table";
import {
  type Checks,
  type Expectation,
  type HasFlag,
  hasFlag,
  type IsLeaf,
  isLeaf,
  TEXT,
  type Traits,
  type When,
} from "./setting";

type Names = string | readonly string[];

export interface NameSettings<F extends Traits = Traits> {
  /** One-letter flags: `"p"` is `-p`. */
  short?: When<HasFlag<F>, Names, "an operand or a group has no flag to shorten">;
  /** More long names, each the flag's whole name. One may be that of the field's own group. */
  alias?: When<HasFlag<F>, Names, "an operand or a group has no flag to name">;
  /** The flag's whole name, in place of the field's path. */
  name?: When<HasFlag<F>, string, "an operand or a group has no flag to name">;
  /** The variable to read; `false` for none, whatever `envPrefix` says. */
  env?: When<IsLeaf<F>, string | false, "a group reads no variable: give env to its fields">;
}

const TEXT_OR_LIST: Expectation = {
  expects: "text, or a list of it",
  accepts: (value) => toList(value as Names).every(TEXT.accepts),
};

export const NAMES: Checks<NameSettings> = {
  short: {
    shape: TEXT_OR_LIST,
    suits: hasFlag,
    passive: true,
    declare(field, letters, schema) {
      for (const letter of toList(letters)) {
        checkName(field, letter);
        if (!isLetter(letter)) {
          throw new DefinitionError(field.path, `short "${letter}" is not one letter`);
        }
        schema.extraFlags.push(createFlag(letter, field, true));
      }
    },
  },
  alias: {
    shape: TEXT_OR_LIST,
    suits: hasFlag,
    passive: true,
    declare(field, names, schema) {
      for (const name of toList(names))
        schema.extraFlags.push(createFlag(claimName(field, name, schema), field));
    },
  },
  name: {
    shape: TEXT,
    suits: hasFlag,
    passive: true,
    declare(field, name, schema) {
      field.name = claimName(field, name, schema);
    },
  },
  env: {
    shape: {
      expects: "a variable's name, or false",
      accepts: (value) => value === false || (typeof value === "string" && /^[^=]+$/.test(value)),
    },
    suits: isLeaf,
    declare(field, variable, schema) {
      schema.readsEnv = true;
      field.env = variable || "";
    },
  },
};

/** A group around the field gives its name up: `--coverage` for `coverage.enabled`. */
function claimName(field: Field, name: string, { fields }: Schema): string {
  const isAround = ({ path }: Field): boolean =>
    field.path.startsWith(`${path}.`) && fold(path) === fold(name);
  const isInGroup = field.path !== field.key;
  const group: Draft<Field> | undefined = isInGroup ? fields.find(isAround) : undefined;
  if (group && !group.type) {
    group.label ??= spell(group.name);
    group.name = "";
    group.mainMember = field;
  }
  return checkName(field, name);
}

export function toList(names: Names): readonly string[] {
  return Array.isArray(names) ? names : [names as string];
}

export function checkName(field: Field, name: string): string {
  if (/^[^-=\s][^=\s]*$/.test(name)) return name;
  throw new DefinitionError(field.path, `"${name}" is no name: drop its dashes, = or spaces`);
}

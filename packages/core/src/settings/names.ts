import { isLetter } from "../fields/names";
import { DefinitionError } from "../issues/errors";
import type { Slot } from "../model";
import { hasFlag, isField, type Setting, type Shape, TEXT } from "./setting";
import { addVariant } from "./variant";

type Names = string | readonly string[];

const NAMES: Shape = {
  expects: "text, or a list of it",
  accepts: (value) => [value].flat().every(TEXT.accepts),
};

export const name: Setting<string> = {
  shape: TEXT,
  suits: hasFlag,
  apply(slot, value) {
    checkName(slot, value);
    slot.name = value;
  },
};

export const alias: Setting<Names> = {
  shape: NAMES,
  suits: hasFlag,
  apply(slot, names, schema) {
    for (const other of [names].flat()) {
      checkName(slot, other);
      addVariant(schema, slot, { name: other });
    }
  },
};

export const short: Setting<Names> = {
  shape: NAMES,
  suits: hasFlag,
  apply(slot, letters, schema) {
    for (const letter of [letters].flat()) {
      checkName(slot, letter);
      if (!isLetter(letter))
        throw new DefinitionError(slot.path, `short "${letter}" is not one letter`);
      addVariant(schema, slot, { name: letter, shortOnly: true });
    }
  },
};

export const env: Setting<string | false> = {
  shape: {
    expects: "a variable's name, or false",
    accepts: (value) => value === false || (typeof value === "string" && /^[^=]+$/.test(value)),
  },
  suits: isField,
  apply(slot, variable, schema) {
    // An empty name keeps `envPrefix` from giving it one.
    slot.env = variable || "";
    schema.readsEnv = true;
  },
};

export function checkName(slot: Slot, flag: string): void {
  if (!/^[^-=\s][^=\s]*$/.test(flag)) {
    throw new DefinitionError(slot.path, `"${flag}" is no name: drop its dashes, = or spaces`);
  }
}

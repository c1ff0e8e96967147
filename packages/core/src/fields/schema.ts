import { envCase } from "@arglet/path";
import { prepareRules } from "../checks/rules";
import { addValidation } from "../checks/validate";
import { DefinitionError } from "../issues/errors";
import type { Schema, Slot } from "../model";
import type { Options } from "../types/options";
import { declare } from "./declare";
import { indexFlags } from "./lookup";
import { refuseName } from "./names";

/** Reads the defaults and options into a schema. Every mistake in them is thrown here. */
export function createSchema(defaults: object, options: Options): Schema {
  const { envPrefix, exclusive, anyOf, requires, validate } = options;
  const schema: Schema = {
    options,
    slots: [],
    flags: [],
    buckets: [],
    strict: options.unknown === "error",
    takesOperands: options.skipOperands !== undefined,
  };
  const root = declare(schema, defaults, "", "");
  if (!root.children) throw new DefinitionError("", "the defaults must be a plain object");
  indexFlags(schema);
  if (validate) addValidation(root, validate);

  if (envPrefix !== undefined) nameVariables(schema, envPrefix);
  if (exclusive || anyOf || requires) prepareRules(schema);
  return schema;
}

function nameVariables(schema: Schema, prefix: string): void {
  const taken = new Map<string, Slot>();
  for (const slot of schema.slots) {
    if (!slot.read || slot.env !== undefined) continue;
    slot.env = (prefix.replace(/[^_]$/, "$&_") + envCase(slot.path))
      .toUpperCase()
      .replaceAll("-", "_");
    const rival = taken.get(slot.env);
    if (rival) refuseName(slot.env, slot, rival);
    taken.set(slot.env, slot);
  }
  schema.readsEnv = true;
}

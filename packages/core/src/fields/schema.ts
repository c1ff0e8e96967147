import { envCase } from "@arglet/path";
import { rulePaths } from "../checks/rules";
import { addValidation } from "../checks/validate";
import { DefinitionError } from "../issues/errors";
import type { Schema } from "../model";
import type { Options } from "../types/options";
import { declare } from "./declare";
import { indexNames } from "./lookup";
import { claim } from "./names";

/** Reads the defaults and options into a schema. Every mistake in them is thrown here. */
export function createSchema(defaults: object, options: Options): Schema {
  const { envPrefix, exclusive, anyOf, requires, validate } = options;
  const schema: Schema = {
    options,
    slots: [],
    names: [],
    buckets: [],
    shorts: new Map(),
    strict: options.unknown === "error",
    takesOperands: options.skipOperands !== undefined,
  };
  const root = declare(schema, defaults, "", "", []);
  if (!root.children) throw new DefinitionError("", "the defaults must be a plain object");
  indexNames(schema);
  if (validate) addValidation(root, validate);

  if (envPrefix !== undefined) {
    const prefix = envPrefix.replace(/([^_])$/, "$1_");
    const derived = new Map();
    for (const slot of schema.slots) {
      if (slot.read && slot.env === undefined) {
        slot.env = prefix + envCase(slot.path);
        claim(derived, slot.env, slot);
      }
    }
    schema.readsEnv = true;
  }
  if (exclusive || anyOf || requires) {
    schema.paths = new Map(schema.slots.map((slot) => [slot.path, slot]));
    for (const path of rulePaths(options)) {
      if (!schema.paths.get(path)?.read) throw new DefinitionError(path, "a rule names no field");
    }
  }
  return schema;
}

import { envCase } from "@arglet/path";
import { checkRulePaths, hasRules } from "../checks/rules";
import { DefinitionError } from "../issues/errors";
import type { Draft, Field, Flag, Schema } from "../model";
import { createFlag, fileFlag, refuseName } from "../tokens/table";
import type { Options } from "../types/options";
import { declare } from "./declare";

/** Reads the defaults and options into a schema. Every mistake in them is thrown here. */
export function createSchema(defaults: object, options: Options): Schema {
  const schema: Draft<Schema> = {
    options,
    fields: [],
    extraFlags: [],
    buckets: [],
    readsEnv: options.envPrefix !== undefined,
    strict: options.unknown === "error",
    takesOperands: options.skipOperands !== undefined,
    placeOperands: undefined,
    secrets: undefined,
  };
  if (!declare(schema, defaults, "", "").members) {
    throw new DefinitionError("", "the defaults must be a plain object");
  }
  const { fields, extraFlags } = schema;
  const buckets = new Array<Flag | undefined>(
    1 << (32 - Math.clz32(fields.length + extraFlags.length)),
  );
  for (const field of fields) if (field.name) fileFlag(buckets, createFlag(field.name, field));
  for (const flag of extraFlags) fileFlag(buckets, flag);
  schema.buckets = buckets;

  if (options.envPrefix !== undefined) nameVariables(schema.fields, options.envPrefix);
  if (hasRules(schema)) checkRulePaths(schema);
  return schema;
}

function nameVariables(fields: Draft<Field>[], prefix: string): void {
  const taken = new Map<string, Field>();
  for (const field of fields) {
    if (!field.type || field.env !== undefined) continue;
    field.env = (prefix.replace(/[^_]$/, "$&_") + envCase(field.path))
      .toUpperCase()
      .replaceAll("-", "_");
    const rival = taken.get(field.env);
    if (rival) refuseName(field.env, field, rival);
    taken.set(field.env, field);
  }
}

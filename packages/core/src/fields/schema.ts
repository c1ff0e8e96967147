import { envCase } from "@arglet/path";
import { checkRulePaths, hasRules } from "../checks/rules";
import { DefinitionError } from "../issues/errors";
import type { Draft, Field, Schema } from "../model";
import { programOf } from "../program";
import { indexFlags, refuseName } from "../tokens/table";
import type { Options } from "../types/options";
import { declareSchema } from "./declare";

/** Reads the defaults and options into a schema. Every mistake in them is thrown here. */
export function createSchema(defaults: object, options: Options, makeTable = indexFlags): Schema {
  if ("~standard" in Object(defaults)) {
    throw new DefinitionError("", "wrap a schema in fromSchema() of @arglet/config");
  }
  if (![undefined, "value", "operand"].includes(options.wordAfterSwitch)) {
    throw new DefinitionError("wordAfterSwitch", 'must be "value" or "operand"');
  }
  const schema = declareSchema(defaults, options, undefined, (draft) => {
    for (const add of draft.addFields ?? []) add(draft);
    return makeTable(draft);
  });
  if (!schema.fields[0]?.members)
    throw new DefinitionError("", "the defaults must be a plain object");
  if (options.envPrefix !== undefined) nameVariables(schema, options.envPrefix);
  const parentVariables = programOf(options)?.parentVariables;
  if (parentVariables) inheritVariables(schema, parentVariables);
  if (hasRules(schema)) checkRulePaths(schema);
  return schema;
}

/** Gives a variable to each field whose author named none. */
function nameVariables(schema: Draft<Schema>, prefix: string): void {
  const owners = new Map<string, Draft<Field>>();
  const namedByAuthor = new Set(schema.fields.map(({ env }) => env));
  const start = prefix === "" || prefix.endsWith("_") ? prefix : `${prefix}_`;
  schema.readsEnv = true;
  for (const field of schema.fields as Draft<Field>[]) {
    if (!field.type || field.env !== undefined) continue;
    const name = (start + envCase(field.path)).toUpperCase().replaceAll("-", "_");
    const owner = owners.get(name);
    // Where two fields would share a variable, a list of objects goes without.
    if (field.item && (namedByAuthor.has(name) || owner)) continue;
    // So does a value inside a record's entry, unless the other is such a list.
    if (field.target && (namedByAuthor.has(name) || (owner && !owner.item))) continue;
    if (owner?.item) owner.env = "";
    else if (owner) refuseName(name, field, owner);
    field.env = name;
    owners.set(name, field);
  }
}

/** A name that the command reads for any field is that field's alone. */
function inheritVariables(
  schema: Draft<Schema>,
  namesFor: (path: string) => readonly string[],
): void {
  const taken = new Set(schema.fields.map(({ env }) => env));
  for (const field of schema.fields as Draft<Field>[]) {
    field.inheritedEnv = field.type ? namesFor(field.path).filter((name) => !taken.has(name)) : [];
    if (field.inheritedEnv.length) schema.readsEnv = true;
  }
}

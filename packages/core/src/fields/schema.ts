import { envCase } from "@arglet/path";
import { checkRulePaths, hasRules } from "../checks/rules";
import { DefinitionError } from "../issues/errors";
import type { Draft, Field, Schema } from "../model";
import { programOf } from "../program";
import { fileFlags, refuseName } from "../tokens/table";
import type { Options } from "../types/options";
import { declareSchema } from "./declare";

/** Reads the defaults and options into a schema. Every mistake in them is thrown here. */
export function createSchema(defaults: object, options: Options, file = fileFlags): Schema {
  if ("~standard" in Object(defaults)) {
    throw new DefinitionError("", "wrap a schema in fromSchema() of @arglet/config");
  }
  const schema = declareSchema(defaults, options, undefined, (draft) => {
    draft.nameEntries?.(draft);
    return file(draft);
  });
  if (!schema.fields[0]?.members)
    throw new DefinitionError("", "the defaults must be a plain object");
  if (options.envPrefix !== undefined) nameVariables(schema, options.envPrefix);
  const parentVariables = programOf(options)?.parentVariables;
  if (parentVariables) inheritVariables(schema, parentVariables);
  if (hasRules(schema)) checkRulePaths(schema);
  return schema;
}

function nameVariables(schema: Draft<Schema>, prefix: string): void {
  const taken = new Map<string, Draft<Field>>();
  const named = new Set(schema.fields.map(({ env }) => env));
  schema.readsEnv = true;
  for (const field of schema.fields as Draft<Field>[]) {
    if (!field.type || field.env !== undefined) continue;
    const name = (prefix.replace(/[^_]$/, "$&_") + envCase(field.path))
      .toUpperCase()
      .replaceAll("-", "_");
    const rival = taken.get(name);
    // A list of objects gives way, and has no variable. So does a value inside a record's entry.
    const givesWay = field.item ?? field.target;
    if (givesWay && (named.has(name) || (rival && (field.item || !rival.item)))) continue;
    if (rival?.item) rival.env = "";
    else if (rival) refuseName(name, field, rival);
    field.env = name;
    taken.set(name, field);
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

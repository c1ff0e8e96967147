import { typeOf } from "@arglet/coerce";
import { isPlainObject } from "@arglet/path";
import { BRAND } from "../brand";
import { DefinitionError } from "../issues/errors";
import type { Draft, Field, Schema } from "../model";
import { indexFlags } from "../tokens/table";
import type { Options } from "../types/options";
import { copy, descend, type Trail } from "../values/copy";
import { PLAIN } from "../values/plain";
import { isConstructor, isDeclaration } from "./declaration";
import { readGetters } from "./getters";
import { declarationFromSample } from "./sample";

type Values = Record<string, unknown>;

/** Reads one default, with all that is in it: the whole configuration, or the item of a list. */
export function declareSchema(
  given: unknown,
  options: Options,
  trail?: Trail,
  makeTable = indexFlags,
): Draft<Schema> {
  const schema: Draft<Schema> = {
    options,
    fields: [],
    extraFlags: [],
    buckets: [],
    readsEnv: false,
    strict: options.unknown === "error",
    takesOperands: options.skipOperands !== undefined,
    placeOperands: undefined,
    secrets: undefined,
  };
  declare(schema, given, "", "", trail);
  schema.buckets = makeTable(schema);
  return schema;
}

/** Says what each item of a list, or each entry of a record, is. */
export function declareItem(
  field: Draft<Field>,
  given: unknown,
  options: Options,
  trail?: Trail,
): Draft<Field> {
  field.item = declareSchema(given, options, trail);
  field.type = "custom";
  const [root] = field.item.fields as [Draft<Field>];
  // Unlike another group, a whole item can be set.
  if (root.members) root.type = "custom";
  return root;
}

function declare(
  schema: Draft<Schema>,
  given: unknown,
  key: string,
  path: string,
  trail?: Trail,
): Field {
  const declaration = isDeclaration(given) ? given : undefined;
  const value = declaration ? declaration.base : given;
  const field: Draft<Field> = {
    index: schema.fields.length,
    key,
    path,
    name: path,
    label: undefined,
    kind: "option",
    type: undefined,
    list: Array.isArray(value),
    default: undefined,
    members: undefined,
    getter: undefined,
    mainMember: undefined,
    item: undefined,
    env: undefined,
    inheritedEnv: [],
    separator: schema.options.arraySeparator ?? ",",
    secret: false,
    hidden: false,
    settings: undefined,
    stages: PLAIN,
  };
  schema.fields.push(field);

  if (isPlainObject(value)) declareGroup(schema, field, value, trail);
  else declareLeaf(schema, field, value, trail);
  declaration?.[BRAND](field, schema, trail);
  return field;
}

function declareLeaf(schema: Schema, field: Draft<Field>, value: unknown, trail?: Trail): void {
  const first = Array.isArray(value) ? value[0] : value;
  // What shows no type, such as `null` or `[]`, reads text.
  field.type = typeOf(first ?? "");
  if (!isConstructor(first)) field.default = copy(value, field.path, trail);
  else if (field.list) field.default = [];

  if (!field.list || field.type) return;
  try {
    declareItem(field, declarationFromSample(field.default as unknown[]), schema.options);
  } catch (error) {
    // A list whose items cannot be declared is passed through.
    if (!(error instanceof DefinitionError)) throw error;
  }
}

function declareGroup(
  schema: Draft<Schema>,
  field: Draft<Field>,
  group: Values,
  trail?: Trail,
): void {
  const inside = descend(trail, group, field.path);
  const template = readGetters(schema, group, (given, key) => {
    const apart = { ...schema, fields: [], extraFlags: [] };
    return key === undefined
      ? declare(apart, given, field.key, field.path, inside)
      : declare(apart, given, key, memberPath(field, key), inside);
  });
  const members: Field[] = [];
  for (const key in template) {
    const member = declare(schema, template[key], key, memberPath(field, key), inside);
    members.push(member);
    template[key] = member.default;
  }
  field.members = members;
  field.default = template;
}

function memberPath(group: Field, key: string): string {
  return group.path ? `${group.path}.${key}` : key;
}

import { typeOf } from "@arglet/coerce";
import { isPlainObject } from "@arglet/path";
import { BRAND } from "../brand";
import type { Draft, Field, Schema } from "../model";
import { copy, descend, type Trail } from "../values/copy";
import { PLAIN } from "../values/plain";

/** What a builder returns. It brings its own code, so that nothing here imports the settings. */
export interface Declaration {
  /** The default that the field starts from. */
  readonly base: unknown;
  [BRAND](field: Draft<Field>, schema: Draft<Schema>): void;
}

export function isDeclaration(value: unknown): value is Declaration {
  return typeof value === "object" && value !== null && BRAND in value;
}

/** Adds the field for one value of the defaults and, for a group, those of all that is in it. */
export function declare(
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
    env: undefined,
    separator: schema.options.arraySeparator ?? ",",
    secret: false,
    hidden: false,
    settings: undefined,
    stages: PLAIN,
  };
  schema.fields.push(field);

  if (!field.list && isPlainObject(value)) {
    const inside = descend(trail, value, path);
    const template = { ...value };
    const members: Field[] = [];
    for (const name in template) {
      const inner = template[name];
      const member = declare(schema, inner, name, path ? `${path}.${name}` : name, inside);
      members.push(member);
      if (inner !== member.default) template[name] = member.default;
    }
    field.members = members;
    field.default = template;
  } else {
    const sample = field.list ? (value as unknown[])[0] : value;
    field.type = typeOf(sample ?? "");
    if (!field.type || typeof sample !== "function") field.default = copy(value, path, trail);
    else if (field.list) field.default = [];
  }
  declaration?.[BRAND](field, schema);
  return field;
}

import { toDuration } from "@arglet/coerce";
import { compile, type Field } from "@arglet/core";
import { fold, getPath, setPath } from "@arglet/path";
import type { FileOptions } from "./options";

type JsonSchema = Record<string, unknown>;

interface Scope {
  /** The fields are the members of an item of a list or a record. */
  isItem: boolean;
  /** A value may be written as `${…}`. */
  expands: boolean;
}

/** No `format` is used, since a strict validator refuses those it has not been taught. */
const TYPES: Record<Field["type"], JsonSchema> = {
  string: { type: "string" },
  number: { type: "number" },
  boolean: { type: "boolean" },
  bigint: { anyOf: [{ type: "integer" }, { type: "string", pattern: "^[+-]?\\d+$" }] },
  date: { type: "string", pattern: "^[+-]?\\d{4,6}-\\d\\d-\\d\\d" },
  url: { type: "string", pattern: "^[A-Za-z][A-Za-z0-9+.-]*:" },
  custom: { anyOf: [{ type: "string" }, { type: "number" }, { type: "boolean" }] },
};

const EXTENDS = { anyOf: [TYPES.string, { type: "array", items: TYPES.string }] };
const REFERENCE = { type: "string", pattern: "\\$\\{" };

const AMOUNT = "(\\d+(\\.\\d+)?|\\.\\d+)";

/** The text of a duration or a size. `unit` and `base` each let a part of it be left out. */
function unitPattern({ format, settings: { unit, base } }: Field): string {
  if (format?.name === "duration") return `^(${unit ? AMOUNT : "0"}|(${AMOUNT} ?(ms|[smhdw]) ?)+)$`;
  return `^(\\d+ ?[bB]?|${AMOUNT} ?[kmgtpKMGTP]([iI][bB]?|[bB])${base ? "?" : ""})$`;
}

/**
 * A JSON Schema (draft 2020-12) with which an editor can complete and check a config file.
 * Only the members of an item can be required, since a flag or a variable may give any other key.
 *
 * @example
 * writeFileSync("app.schema.json", JSON.stringify(toJsonSchema(defaults), null, 2));
 */
export function toJsonSchema(defaults: object): JsonSchema;
/**
 * Given the options of the file's source, the schema also allows the key `extends`, and `${…}` in
 * place of any value.
 */
export function toJsonSchema(defaults: object, options?: FileOptions): JsonSchema;
export function toJsonSchema(defaults: object, options: FileOptions = {}): JsonSchema {
  const scope = { isItem: false, expands: Boolean(options.expand) };
  const root = membersSchema(compile(defaults).fields, scope);
  const reserved = { $schema: TYPES.string, extends: options.extends ? EXTENDS : undefined };
  root.properties = { ...reserved, ...(root.properties as object) };
  // The round trip drops the keys that are undefined, and turns dates and URLs into text.
  const schema = { $schema: "https://json-schema.org/draft/2020-12/schema", ...root };
  return JSON.parse(
    JSON.stringify(schema, (_key, value) => (typeof value === "bigint" ? String(value) : value)),
  );
}

/** The whole file, or one item. */
function membersSchema(fields: readonly Field[], scope: Scope): JsonSchema {
  const root = groupSchema(undefined);
  const groupsWithValue: [group: JsonSchema, field: Field][] = [];
  for (const field of fields) {
    const parents = [root];
    for (const [depth, key] of field.keys.entries()) {
      const parent = parents[depth] as JsonSchema;
      const group = field.groups[depth];
      if (!group) setPath(parent, ["properties", key], fieldSchema(field, scope));
      else if (!child(parent, key))
        setPath(parent, ["properties", key], groupSchema(group.settings.describe));
      parents.push(child(parent, key));
    }
    if (scope.isItem && field.settings.required && !field.env) markRequired(field, parents);
    const named = groupNamedBy(field);
    if (named >= 0) groupsWithValue.push([parents[named + 1] as JsonSchema, field]);
  }
  // Once they have all their members, such groups also take that field's value.
  for (const [group, field] of groupsWithValue) {
    const { description, ...asObject } = group;
    for (const key of Object.keys(asObject)) delete group[key];
    group.anyOf = [asObject, valueSchema(field, scope)];
  }
  return root;
}

/** The depth of the group whose name a field has taken, or -1. */
function groupNamedBy({ groups, settings: { alias = [], name = "" } }: Field): number {
  const names = [alias, name].flat().map(fold);
  return groups.findIndex(({ path }) => names.includes(fold(path)));
}

/** A required member needs the groups around it, up to one that a sample leaves out. */
function markRequired({ keys, groups, sample }: Field, parents: JsonSchema[]): void {
  for (let depth = keys.length - 1; depth >= 0; depth--) {
    const group = groups[depth];
    if (sample && group && !("required" in group.settings)) return;
    const parent = parents[depth] as JsonSchema;
    parent.required = [...new Set([...((parent.required ?? []) as string[]), keys[depth]])];
  }
}

function child(schema: JsonSchema, key: string): JsonSchema {
  return getPath(schema, ["properties", key]) as JsonSchema;
}

function groupSchema(description: string | undefined): JsonSchema {
  return { description, type: "object", properties: {}, additionalProperties: false };
}

function fieldSchema(field: Field, scope: Scope): JsonSchema {
  const { describe, secret, deprecated, required } = field.settings;
  const isRequired = scope.isItem && required;
  let shape = valueSchema(field, scope);
  if (field.default === null && !isRequired) shape = { anyOf: [shape, { type: "null" }] };
  return {
    description: describe,
    ...shape,
    default: writtenDefault(field),
    writeOnly: secret || undefined,
    deprecated: deprecated ? true : undefined,
  };
}

function valueSchema(field: Field, scope: Scope): JsonSchema {
  const { bare, parse } = field.settings;
  let shape = field.item ? shapeSchema(field.item, scope) : orReference(itemSchema(field), scope);
  if (bare === true && !parse && field.type !== "boolean")
    shape = { anyOf: [shape, TYPES.boolean] };
  if (field.list) return orReference({ type: "array", items: shape }, scope);
  if (field.kind !== "record") return shape;
  return orReference({ type: "object", additionalProperties: shape }, scope);
}

function orReference(shape: JsonSchema, { expands }: Scope): JsonSchema {
  const takesAnyText = shape.type === "string" && !shape.enum && !shape.pattern;
  return expands && !takesAnyText ? { anyOf: [shape, REFERENCE] } : shape;
}

function shapeSchema(fields: readonly Field[], { expands }: Scope): JsonSchema {
  const scope = { isItem: true, expands };
  const sole = soleField(fields);
  return sole ? fieldSchema(sole, scope) : membersSchema(fields, scope);
}

/** The default as a file would have it, where it is fixed and may be shown. */
function writtenDefault(field: Field): unknown {
  const { default: value, format, type } = field;
  if (field.secret || field.sample || field.derived) return undefined;
  // What `parse` returns need not look like what a file holds, and JSON has no infinity.
  if (field.settings.parse || [value].flat().some(isInfinite)) return undefined;
  if (format?.name === "json") return value;
  if (type === "custom") return undefined;
  return format ? inUnits(value, format.write) : value;
}

function inUnits(value: unknown, write: (value: unknown) => string): unknown {
  if (typeof value === "number") return write(value);
  if (Array.isArray(value)) return value.map((item) => inUnits(item, write));
  if (!value) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, inUnits(item, write)]),
  );
}

function itemSchema(field: Field): JsonSchema {
  const { type, kind, settings, format } = field;
  const { choices, min = kind === "count" ? 0 : undefined, max, integer, secret } = settings;
  const bound = (value: unknown): number | undefined =>
    value === undefined || isInfinite(value) ? undefined : Number(value);
  const bounds = { minimum: bound(min), maximum: bound(max) };
  const allowed = secret ? undefined : choices;

  if (format && !settings.parse) {
    if (format.name === "json") return {};
    const isDuration = format.name === "duration";
    // A file's number counts in this. A duration with no `unit` has none, so its only number is 0.
    const size = isDuration ? settings.unit && toDuration(`1${settings.unit}`) : 1;
    if (allowed) {
      const numbers = (allowed as number[]).filter((choice) => size || choice === 0);
      return { enum: [...allowed.map(format.write), ...numbers.map((one) => one / (size ?? 1))] };
    }
    const text = { type: "string", pattern: unitPattern(field) };
    const { minimum = 0, maximum = Number.MAX_SAFE_INTEGER } = bounds;
    if (!size) return minimum > 0 ? text : { anyOf: [text, { const: 0 }] };
    const type = isDuration ? "number" : "integer";
    return { anyOf: [{ type, minimum: minimum / size, maximum: maximum / size }, text] };
  }
  if (type === "number")
    return { type: integer || kind === "count" ? "integer" : type, ...bounds, enum: allowed };
  if (type === "bigint") {
    const [asNumber, asText] = TYPES.bigint.anyOf as JsonSchema[];
    return {
      anyOf: [{ ...asNumber, ...bounds }, asText],
      enum: allowed?.flatMap((choice) => [Number(choice), choice]),
    };
  }
  // A date, a URL or a custom value has many spellings, so its choices are only offered.
  return { ...TYPES[type], [type === "string" ? "enum" : "examples"]: allowed };
}

function isInfinite(value: unknown): boolean {
  return value === Infinity || value === -Infinity;
}

/** The one field of an item that is no group. */
function soleField([first]: readonly Field[]): Field | undefined {
  return first?.keys.length === 0 ? first : undefined;
}

import { compile, type Field } from "@arglet/core";
import { getPath, setPath } from "@arglet/path";

type JsonSchema = Record<string, unknown>;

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

/**
 * A JSON Schema (draft 2020-12) with which an editor can complete and check a config file.
 * No key is required, since a flag or a variable may give it.
 *
 * @example
 * writeFileSync("app.schema.json", JSON.stringify(toJsonSchema(defaults), null, 2));
 */
export function toJsonSchema(defaults: object): JsonSchema {
  const root = groupSchema(undefined);
  setPath(root, ["properties", "$schema"], { type: "string" });
  for (const field of compile(defaults).fields) {
    let holder = root;
    for (const [depth, key] of field.keys.entries()) {
      const group = field.groups[depth];
      if (!group) setPath(holder, ["properties", key], fieldSchema(field));
      else if (!child(holder, key))
        setPath(holder, ["properties", key], groupSchema(group.settings.describe));
      holder = child(holder, key);
    }
  }
  // The round trip drops the keys that are undefined, and turns dates and URLs into text.
  const schema = { $schema: "https://json-schema.org/draft/2020-12/schema", ...root };
  return JSON.parse(
    JSON.stringify(schema, (_key, value) => (typeof value === "bigint" ? String(value) : value)),
  );
}

function child(schema: JsonSchema, key: string): JsonSchema {
  return getPath(schema, ["properties", key]) as JsonSchema;
}

function groupSchema(description: string | undefined): JsonSchema {
  return { description, type: "object", properties: {}, additionalProperties: false };
}

function fieldSchema(field: Field): JsonSchema {
  const { describe, secret, deprecated } = field.settings;
  let shape = itemSchema(field);
  if (field.list) shape = { type: "array", items: shape };
  if (field.kind === "record") shape = { type: "object", additionalProperties: shape };
  if (field.default === null) shape = { anyOf: [shape, { type: "null" }] };

  // What `parse` returns need not look like what a file holds, and JSON has no infinity.
  const isShown = !secret && field.type !== "custom" && ![field.default].flat().some(isInfinite);
  return {
    description: describe,
    ...shape,
    default: isShown ? field.default : undefined,
    writeOnly: secret || undefined,
    deprecated: deprecated ? true : undefined,
  };
}

function itemSchema({ type, kind, settings }: Field): JsonSchema {
  const { choices, min = kind === "count" ? 0 : undefined, max, integer, secret } = settings;
  const bound = (value: unknown): number | undefined =>
    value === undefined || isInfinite(value) ? undefined : Number(value);
  const bounds = { minimum: bound(min), maximum: bound(max) };
  const allowed = secret ? undefined : choices;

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

// Writes a shape with the builders, as an author would have.
import { list, option, record } from "@arglet/core";
import { isPlainObject } from "@arglet/path";
import { mixed } from "./mixed";
import { isOptionalGroup, type Limits, type ScalarType, type Shape } from "./shape";

type Build = (base: unknown, settings: object) => unknown;

// The shapes are known only at run time, so the builders' types have nothing to infer from.
const BUILDERS = { option, list, record } as unknown as Record<"option" | "list" | "record", Build>;

const CONSTRUCTORS: Record<ScalarType, unknown> = {
  string: String,
  number: Number,
  boolean: Boolean,
  bigint: BigInt,
  date: Date,
};

/** What holds for everything inside an object. */
interface Within {
  /** The object may be left out, so nothing in it is required or has a value until it is given. */
  optional?: boolean;
  secret?: boolean;
}

export function fieldsOf(members: Map<string, Shape>, within: Within = {}): object {
  return Object.fromEntries([...members].map(([key, shape]) => [key, memberOf(shape, within)]));
}

function memberOf(shape: Shape, within: Within): unknown {
  const { required, nullable, notes } = shape;
  const describe = notes.description ?? notes.title;
  if (shape.kind === "group") {
    const optional = within.optional || isOptionalGroup(shape);
    return fieldOf(shape, { describe }, { ...within, optional });
  }
  const value = defaultOf(shape);
  const settings = { describe, deprecated: notes.deprecated || undefined };
  if (within.optional) {
    const isShown = value !== undefined && !(within.secret || shape.secret);
    const defaultText = isShown ? textOf(value) : undefined;
    return fieldOf(shape, { ...settings, default: undefined, defaultText }, within);
  }
  const isNeeded = required && !nullable && shape.default === undefined;
  return fieldOf(shape, { ...settings, default: value, required: isNeeded || undefined }, within);
}

function fieldOf(shape: Shape, given: object, within: Within, values?: unknown[]): unknown {
  const secret = within.secret || shape.secret;
  if (shape.kind === "group")
    return BUILDERS.option(fieldsOf(shape.members, { ...within, secret }), given);

  const settings = secret ? { ...given, secret } : given;
  if (shape.kind === "json") return mixed(shape.types, settings);
  const value = "default" in given ? given.default : undefined;
  if (shape.kind === "scalar") {
    // A schema may exempt its default from its limits, which a builder does not. It checks them anyway.
    const fits = (values ?? [value]).every((one) => isWithin(shape.limits, one));
    return BUILDERS.option(CONSTRUCTORS[shape.type], { ...(fits && shape.limits), ...settings });
  }
  const item = fieldOf(shape.item, {}, {}, Object.values(value ?? {}));
  return BUILDERS[shape.kind](item, settings);
}

/** The default as the field holds it. One of another type is left for the schema to fill in. */
export function defaultOf(shape: Shape): unknown {
  if (shape.default === undefined) return shape.required && shape.nullable ? null : undefined;
  return shape.default === null ? null : typed(shape, shape.default);
}

function typed(shape: Shape, value: unknown): unknown {
  if (shape.kind === "json") return value;
  if (shape.kind === "scalar") {
    if (shape.type !== "date") return typeof value === shape.type ? value : undefined;
    const date = new Date(value as string);
    return Number.isNaN(+date) ? undefined : date;
  }
  if (shape.kind === "list" ? !Array.isArray(value) : !isPlainObject(value)) return undefined;
  const entries = Object.entries(value as object).map(([key, inner]): [string, unknown] => {
    const part = shape.kind === "group" ? shape.members.get(key) : shape.item;
    return [key, part && typed(part, inner)];
  });
  if (entries.some(([, inner]) => inner === undefined)) return undefined;
  return shape.kind === "list" ? entries.map(([, inner]) => inner) : Object.fromEntries(entries);
}

function isWithin({ choices, integer, min, max }: Limits, value: unknown): boolean {
  if (value === undefined || value === null) return true;
  if (choices) return choices.includes(value);
  const number = value as number;
  return !((integer && number % 1) || number < (min ?? number) || number > (max ?? number));
}

export function textOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== "object" && value !== "") return String(value);
  return JSON.stringify(value, (_key, inner) => (typeof inner === "bigint" ? `${inner}` : inner));
}

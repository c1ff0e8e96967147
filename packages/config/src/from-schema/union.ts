// What the alternatives of a `json()` field allow, at any depth.
import { readerOf } from "@arglet/coerce";
import { getPath } from "@arglet/path";
import { type Alternative, type Description, flatten, jsonType, type Location } from "./flatten";

export interface Union {
  alternatives: readonly Alternative[];
  location: Location;
}

type Values = Record<string, unknown>;

/** A value or a flag ends somewhere, so here a reference is followed each time that it is met. */
export function readUnion(description: Description, location: Location): Union {
  return {
    alternatives: flatten(description, { ...location, entered: [] }).alternatives,
    location,
  };
}

export function hasType({ alternatives }: Union, type: string): boolean {
  return alternatives.some((one) => one.type === type);
}

export function allowsAnything({ alternatives }: Union): boolean {
  return alternatives.some(({ type }) => !type);
}

/** Whether some alternative has the type of this value and, if it lists its values, the value itself. */
export function admits({ alternatives }: Union, value: unknown): boolean {
  const actual = jsonType(value);
  return alternatives.some(({ type, enum: choices }) => {
    if (type !== actual && !(type === "integer" && actual === "number")) return false;
    return !choices || typeof value === "object" || choices.includes(value);
  });
}

const TEXT_TYPES = ["number", "bigint", "boolean", "date"] as const;

/** What a field of one of the union's types makes of this text, if any can read it. */
export function readText(union: Union, text: string): { value: unknown } | undefined {
  if (text === "null" && hasType(union, "null")) return { value: null };
  for (const type of TEXT_TYPES) {
    if (!hasType(union, type) && !(type === "number" && hasType(union, "integer"))) continue;
    try {
      return { value: readerOf(type)(text) };
    } catch {
      // The next type may read it.
    }
  }
  return undefined;
}

/** The item of a list, at this index. */
export function describeItem({ alternatives }: Union, index: number): Description {
  const lists = alternatives.filter(({ type }) => type === "array");
  return {
    anyOf: lists.map(({ prefixItems, items = true }) =>
      Array.isArray(items) ? (items[index] ?? true) : (prefixItems?.[index] ?? items),
    ),
  };
}

/** The member of an object. Nothing, if no alternative has a place for this key. */
export function describeMember(union: Union, key: string): Description | undefined {
  const anyOf = objectsIn(union).flatMap(
    ({ properties = {}, patternProperties, additionalProperties }) =>
      (getPath(properties, [key]) as Description | undefined) ||
      (patternProperties ? true : additionalProperties) ||
      [],
  );
  return anyOf.length ? { anyOf } : undefined;
}

export function memberNames(union: Union): string[] {
  return [...new Set(objectsIn(union).flatMap(({ properties = {} }) => Object.keys(properties)))];
}

export function objectsIn({ alternatives }: Union): Alternative[] {
  return alternatives.filter(({ type }) => type === "object");
}

/** The objects whose literals, such as `kind: "s3"`, agree with these values. All of them, if none does. */
export function narrow(union: Union, values: Values): Union {
  const objects = objectsIn(union);
  if (objects.length < 2) return union;
  const fitting = objects.filter(({ properties = {} }) =>
    Object.entries(properties).every(([key, description]) => {
      if (!Object.hasOwn(values, key)) return true;
      const member = readUnion(description, union.location);
      return !member.alternatives.every((one) => one.enum) || admits(member, values[key]);
    }),
  );
  return fitting.length ? { ...union, alternatives: fitting } : union;
}

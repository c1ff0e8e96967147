// JSON Schema has many ways to say one thing. This brings them to one: a list of alternatives.
import { DefinitionError } from "@arglet/core";
import { getPath, isPlainObject } from "@arglet/path";
import { type Marks, NATIVE } from "./libraries/marks";

/** The keywords that Arglet reads. The schema itself enforces all others. */
export interface Keywords extends Marks {
  $ref?: string;
  allOf?: Description[];
  anyOf?: Description[];
  oneOf?: Description[];
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  properties?: Record<string, Description>;
  required?: string[];
  additionalProperties?: Description;
  patternProperties?: Record<string, Description>;
  items?: Description | Description[];
  prefixItems?: Description[];
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  default?: unknown;
  title?: string;
  description?: string;
  deprecated?: boolean;
  writeOnly?: boolean;
  format?: string;
}

export type Description = Keywords | boolean;

/** One kind of value that is allowed. With no `type`, it is any value. */
export type Alternative = Omit<Keywords, "type"> & { type?: string | undefined };

/** Where in the whole description a part stands. */
export interface Location {
  root: Keywords;
  path: string;
  /** The descriptions that references have led to on the way here. */
  entered: readonly unknown[];
}

interface Flat {
  /** What is said of the value as a whole, such as its default. */
  annotations: Keywords;
  alternatives: Alternative[];
  entered: readonly unknown[];
}

export function flatten(description: Description, location: Location): Flat {
  const entered = [...location.entered];

  const visit = (part: Description, above: readonly unknown[]): Omit<Flat, "entered"> => {
    if (typeof part === "boolean") return { annotations: {}, alternatives: part ? [{}] : [] };
    const { $ref, allOf = [], anyOf, oneOf, ...own } = part;
    let annotations: Keywords = own;
    let alternatives = byType(own);
    const add = (more: Omit<Flat, "entered">): void => {
      annotations = { ...more.annotations, ...annotations };
      alternatives = alternatives.flatMap((a) => more.alternatives.flatMap((b) => both(a, b)));
    };
    if ($ref !== undefined) {
      const target = follow($ref, location);
      entered.push(target);
      // Where a description comes round to itself, no list of fields would end.
      add(visit(above.includes(target) ? true : target, [...above, target]));
    }
    for (const one of allOf) add(visit(one, above));
    for (const union of [anyOf, oneOf]) {
      if (!union) continue;
      const parts = union.map((one) => visit(one, above));
      const [first, ...others] = parts.filter((one) =>
        one.alternatives.some(({ type }) => type !== "null"),
      );
      add({
        annotations: first && !others.length ? first.annotations : {},
        alternatives: parts.flatMap((one) => one.alternatives),
      });
    }
    return { annotations, alternatives };
  };
  return { ...visit(description, location.entered), entered };
}

/** Whether a description passes the test, or any that is inside it or that it refers to. */
export function someInside(
  description: unknown,
  location: Location,
  test: (part: Keywords) => boolean,
): boolean {
  const parts = new Set([description]);
  for (const part of parts) {
    if (typeof part !== "object" || !part) continue;
    const { $ref } = part as Keywords;
    if (test(part)) return true;
    if (typeof $ref === "string") parts.add(follow($ref, location));
    for (const inner of Object.values(part)) parts.add(inner);
  }
  return false;
}

function follow(reference: string, { root, path }: Location): Description {
  const keys = reference
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
  // A reference should be escaped as a URL is, but libraries also write names as they are.
  const target =
    reference === "#"
      ? root
      : reference.startsWith("#/")
        ? (getPath(root, keys) ?? getPath(root, keys.map(unescaped)))
        : undefined;
  if (isPlainObject(target) || typeof target === "boolean") return target;
  throw new DefinitionError(path, `its schema refers to "${reference}", which is not part of it`);
}

function unescaped(key: string): string {
  try {
    return decodeURIComponent(key);
  } catch {
    return key;
  }
}

/** JSON Schema's name for the type of a value. */
export function jsonType(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}

function byType(own: Keywords): Alternative[] {
  const values = "const" in own ? [own.const] : own.enum;
  if (values) return values.map((value) => ({ type: jsonType(value), enum: [value] }));
  const type = own[NATIVE] ?? own.type ?? (own.properties && "object");
  return [type].flat().map((one) => ({ ...own, type: one }));
}

/** What two alternatives allow together. It may allow more than they do, since the schema checks. */
function both(a: Alternative, b: Alternative): Alternative[] {
  const types = [...new Set([a.type, b.type])].filter((type) => type !== undefined).sort();
  if (types.length > 1 && types.join() !== "integer,number") return [];
  const merged = { ...b, ...a, type: types[0] };
  if (a.required && b.required) merged.required = [...a.required, ...b.required];
  if (a.properties && b.properties) {
    const members = new Map(Object.entries(a.properties));
    for (const [key, member] of Object.entries(b.properties))
      members.set(key, { allOf: [members.get(key) ?? true, member] });
    merged.properties = Object.fromEntries(members);
  }
  return [merged];
}

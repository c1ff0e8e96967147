// Decides which kind of field each part of a JSON Schema is.
import { DefinitionError } from "@arglet/core";
import { isPlainObject } from "@arglet/path";
import {
  type Alternative,
  type Description,
  flatten,
  type Keywords,
  type Location,
} from "./flatten";
import { holdsSecret, isSecret } from "./secrets";

export type ScalarType = "string" | "number" | "boolean" | "bigint" | "date";

export interface Limits {
  choices?: unknown[] | undefined;
  min?: number | undefined;
  max?: number | undefined;
  integer?: boolean | undefined;
}

type Form =
  | { kind: "scalar"; type: ScalarType; limits: Limits }
  | { kind: "group"; members: Map<string, Plan> }
  | { kind: "list" | "record"; item: Plan }
  | { kind: "json"; types: (string | undefined)[] };

export type Plan = Form & {
  /** The object around it must have it. */
  required: boolean;
  nullable: boolean;
  default: unknown;
  annotations: Keywords;
  secret: boolean;
};

/** What the object or the list around a value says of it. */
interface Role {
  required: boolean;
  /** Its part of the object's default. */
  default?: unknown;
  isItem?: boolean;
}

const SCALARS = ["string", "number", "integer", "boolean", "bigint", "date"];
const READABLE = [...SCALARS, "object", "array", "null", undefined];

/** @throws {DefinitionError} unless it describes one object, whose members a user could all give. */
export function planRoot(root: Keywords): Plan & { kind: "group" } {
  const plan = planValue(root, { root, path: "", entered: [] }, { required: true });
  if (plan.kind === "group") return plan;
  throw new DefinitionError("", "the schema must describe one object with named members");
}

function planValue(description: Description, location: Location, role: Role): Plan {
  const { annotations, alternatives, entered } = flatten(description, location);
  const readable = alternatives.filter(({ type }) => READABLE.includes(type));
  const values = readable.filter(({ type }) => type !== "null");
  const unreadable = alternatives.find((one) => !readable.includes(one));
  if (unreadable && !values.length) {
    throw new DefinitionError(
      location.path,
      `no flag or file can give its type (${unreadable.type}): take text or JSON, and transform that`,
    );
  }

  const nullable = values.length < readable.length;
  const fallback = role.default === undefined ? annotations.default : role.default;
  const form = chooseForm(values, { ...location, entered }, fallback);
  // To the other builders `null` means "no value", which a group, an item or a default always has.
  const hasValue = form?.kind === "group" || role.isItem || (fallback ?? null) !== null;
  const own = nullable && hasValue && location.path ? undefined : form;
  return {
    ...(own ?? { kind: "json", types: readable.map(({ type }) => type) }),
    required: role.required,
    nullable,
    default: fallback,
    annotations,
    secret: own ? isSecret(annotations) : holdsSecret(description, location),
  };
}

function chooseForm(
  values: Alternative[],
  location: Location,
  fallback: unknown,
): Form | undefined {
  const [first, ...others] = values;
  if (!first?.type) return undefined;
  if (SCALARS.includes(first.type)) {
    const type = scalarType(first);
    if (others.some((one) => scalarType(one) !== type)) return undefined;
    return { kind: "scalar", type, limits: readLimits(first, others) };
  }
  if (others.length || first.enum) return undefined;

  const inside = (key: string): Location => ({
    ...location,
    path: location.path ? `${location.path}.${key}` : key,
  });
  const planItem = (item: Description): Plan =>
    planValue(item, inside("*"), { required: true, isItem: true });
  const { items = true, properties = {}, required = [], additionalProperties: rest } = first;
  if (first.type === "array") {
    const isTuple = first.prefixItems || Array.isArray(items);
    return isTuple ? undefined : { kind: "list", item: planItem(items) };
  }

  const isOpen = rest || first.patternProperties;
  if (!Object.keys(properties).length && (isOpen || (!first.properties && rest !== false)))
    return recordForm(planItem((!first.patternProperties && rest) || true));
  // A group would refuse the keys that it does not name.
  if (isOpen && location.path) return undefined;
  const given = new Map(Object.entries(isPlainObject(fallback) ? fallback : {}));
  const members = Object.entries(properties).map(([key, member]): [string, Plan] => [
    key,
    planValue(member, inside(key), { required: required.includes(key), default: given.get(key) }),
  ]);
  return { kind: "group", members: new Map(members) };
}

/** `record` takes a record of plain values as one plain value, so such an entry is JSON. */
function recordForm(item: Plan): Form {
  if (item.kind !== "record" || item.item.kind !== "scalar") return { kind: "record", item };
  const secret = item.secret || item.item.secret;
  return { kind: "record", item: { ...item, kind: "json", types: ["object"], secret } };
}

function scalarType({ type }: Alternative): ScalarType {
  return (type === "integer" ? "number" : type) as ScalarType;
}

function readLimits(first: Alternative, others: Alternative[]): Limits {
  const all = [first, ...others];
  if (all.every((one) => one.enum) && first.type !== "boolean")
    return { choices: [...new Set(all.flatMap((one) => one.enum))] };
  if (others.length || scalarType(first) !== "number") return {};

  const integer = first.type === "integer";
  const { minimum, maximum, exclusiveMinimum: above, exclusiveMaximum: below } = first;
  return {
    integer: integer || undefined,
    min: stated(integer && above !== undefined ? Math.floor(above) + 1 : minimum),
    max: stated(integer && below !== undefined ? Math.ceil(below) - 1 : maximum),
  };
}

/** Every integer of zod's has the bounds of a safe integer, which would only clutter the help. */
function stated(bound: number | undefined): number | undefined {
  return Math.abs(bound ?? 0) < Number.MAX_SAFE_INTEGER ? bound : undefined;
}

/** Whether it is an object that is left out unless a layer sets something in it. */
export function isOptionalGroup(plan: Plan): boolean {
  return plan.kind === "group" && !plan.required && plan.default === undefined;
}

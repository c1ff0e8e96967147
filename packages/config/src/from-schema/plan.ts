// Decides which kind of field each part of a JSON Schema is.
import { DefinitionError } from "@arglet/core";
import { getPath, isPlainObject } from "@arglet/path";
import {
  type Alternative,
  type Description,
  flatten,
  type Keywords,
  type Location,
  someInside,
} from "./flatten";
import { CHANGES, DESCRIBED_DEFAULT, HIDDEN_DEFAULT, OUTPUT_DEFAULT } from "./libraries/marks";
import { readUnion, type Union } from "./union";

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
  | ({ kind: "json" } & Union);

/** The field that one part of a schema becomes. */
export type Plan = Form & {
  /** The object around it must have it. */
  required: boolean;
  nullable: boolean;
  default: unknown;
  /** Its default is part of the default of an object around it, so the schema does not fill it in. */
  inheritsDefault: boolean;
  /** Its default is only described, so the schema may not fill it in. */
  describesDefault: boolean;
  /** The schema would make something else of its default, if that were given as a value. */
  changesDefault: boolean;
  annotations: Keywords;
  secret: boolean;
};

/** What the object or the list around a value says of it. */
interface Role {
  required: boolean;
  /** Its part of the object's default. */
  default?: unknown;
  /** Its part of a default that the library has hidden. That serves only where a value would be missing. */
  spare?: unknown;
  /** Whether those two are outputs. */
  isOutput?: boolean;
  isItem?: boolean;
}

/** What an object has for its members. */
type Shares = Pick<Role, "default" | "spare" | "isOutput">;

const SCALARS = ["string", "number", "integer", "boolean", "bigint", "date"];
const READABLE = [...SCALARS, "object", "array", "null", undefined];

/** @throws {DefinitionError} unless it describes one object, whose members a user could all give. */
export function planRoot(root: Keywords): Plan & { kind: "group" } {
  const plan = planValue(root, { root, path: "", entered: [] }, { required: true });
  if (plan.kind === "group") return plan;
  throw new DefinitionError("", "the schema must describe one object with named members");
}

/** The plan of a member of a `json()` field. What holds objects is JSON too, so the schema fills in all defaults. */
export function planJsonMember(description: Description, location: Location): Plan {
  const plan = planValue(description, location, { required: false });
  const union = readUnion(description, location);
  const isWhole = plan.nullable || (plan.kind === "list" ? plan.item : plan).kind !== "scalar";
  return { ...plan, ...(isWhole && { kind: "json", ...union }), default: undefined } as Plan;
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
  const inherits = role.default !== undefined;
  const fallback = inherits ? role.default : annotations.default;
  const hidden = values[0]?.properties && annotations[HIDDEN_DEFAULT];
  const form = chooseForm(
    values,
    { ...location, entered },
    {
      default: fallback,
      spare: role.spare ?? hidden?.(),
      isOutput: role.isOutput || (!inherits && !!annotations[OUTPUT_DEFAULT]),
    },
  );
  // To the other builders `null` means "no value", which a group, an item or a default always has.
  const hasValue = form?.kind === "group" || role.isItem || (fallback ?? null) !== null;
  const own = nullable && hasValue && location.path ? undefined : form;

  const wouldBeMissing = role.required && !nullable && own?.kind !== "group";
  const spare = wouldBeMissing && fallback === undefined ? role.spare : undefined;
  const inheritsDefault = inherits || spare !== undefined;
  // The transform of a part itself may stand after its default, and the mark tells that case apart.
  const changes = (part: Keywords): boolean =>
    CHANGES in part && (inheritsDefault || part !== description);
  const isOutput = inheritsDefault ? role.isOutput : annotations[OUTPUT_DEFAULT];
  return {
    ...(own ?? { kind: "json", alternatives: readable, location }),
    required: role.required,
    nullable,
    default: spare ?? fallback,
    inheritsDefault,
    describesDefault: !!(annotations[DESCRIBED_DEFAULT] || location.root[DESCRIBED_DEFAULT]),
    changesDefault:
      isOutput === "changed" || (!!isOutput && someInside(description, location, changes)),
    annotations,
    // A `json()` field is printed whole, so a secret anywhere in it makes all of it one.
    secret: own ? isSecret(annotations) : someInside(description, location, isSecret),
  };
}

function isSecret({ writeOnly, format }: Keywords): boolean {
  return writeOnly === true || format === "password";
}

function chooseForm(values: Alternative[], location: Location, shares: Shares): Form | undefined {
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
  if (!Object.keys(properties).length && (isOpen || (!first.properties && rest !== false))) {
    const entry = (!first.patternProperties && rest) || true;
    return recordForm(entry, planItem(entry), inside("*"));
  }
  // A group would refuse the keys that it does not name.
  if (isOpen && location.path) return undefined;
  const share = (whole: unknown, key: string): unknown =>
    isPlainObject(whole) ? getPath(whole, [key]) : undefined;
  const members = Object.entries(properties).map(([key, member]): [string, Plan] => [
    key,
    planValue(member, inside(key), {
      required: required.includes(key),
      default: share(shares.default, key),
      spare: share(shares.spare, key),
      isOutput: shares.isOutput,
    }),
  ]);
  return { kind: "group", members: new Map(members) };
}

/** `record` takes a record of plain values as one plain value, so such an entry is JSON. */
function recordForm(entry: Description, item: Plan, location: Location): Form {
  if (item.kind !== "record" || item.item.kind !== "scalar") return { kind: "record", item };
  const secret = item.secret || item.item.secret;
  return { kind: "record", item: { ...item, kind: "json", ...readUnion(entry, location), secret } };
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

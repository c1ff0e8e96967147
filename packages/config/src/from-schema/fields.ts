// Writes a plan with the builders, as an author would have.
import { list, option, record } from "@arglet/core";
import { isPlainObject } from "@arglet/path";
import { jsonField } from "./json-field";
import { isOptionalGroup, type Limits, type Plan, type ScalarType } from "./plan";

type Build = (base: unknown, settings: object) => unknown;

// The plans are known only at run time, so the builders' types have nothing to infer from.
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

export function declareMembers(members: Map<string, Plan>, within: Within = {}): object {
  return Object.fromEntries([...members].map(([key, plan]) => [key, declareMember(plan, within)]));
}

function declareMember(plan: Plan, within: Within): unknown {
  const { required, nullable, annotations } = plan;
  const describe = annotations.description ?? annotations.title;
  if (plan.kind === "group") {
    const optional = within.optional || isOptionalGroup(plan);
    return declareField(plan, { describe }, { ...within, optional });
  }
  const value = fieldDefault(plan);
  const settings = { describe, deprecated: annotations.deprecated || undefined };
  if (within.optional) {
    const isShown = value !== undefined && !(within.secret || plan.secret);
    const defaultText = isShown ? formatValue(value) : undefined;
    return declareField(plan, { ...settings, default: undefined, defaultText }, within);
  }
  const isNeeded = required && !nullable && plan.default === undefined;
  return declareField(
    plan,
    { ...settings, default: value, required: isNeeded || undefined },
    within,
  );
}

function declareField(plan: Plan, given: object, within: Within, values?: unknown[]): unknown {
  const secret = within.secret || plan.secret;
  if (plan.kind === "group")
    return BUILDERS.option(declareMembers(plan.members, { ...within, secret }), given);

  const settings = secret ? { ...given, secret } : given;
  if (plan.kind === "json") return jsonField(plan.types, settings);
  const value = "default" in given ? given.default : undefined;
  if (plan.kind === "scalar") {
    // A schema may exempt its default from its limits, which a builder does not. It checks them anyway.
    const fits = (values ?? [value]).every((one) => isWithin(plan.limits, one));
    return BUILDERS.option(CONSTRUCTORS[plan.type], { ...(fits && plan.limits), ...settings });
  }
  const item = declareField(plan.item, {}, {}, Object.values(value ?? {}));
  return BUILDERS[plan.kind](item, settings);
}

/** The default as the field holds it. One of another type is left for the schema to fill in. */
export function fieldDefault(plan: Plan): unknown {
  if (plan.default === undefined) return plan.required && plan.nullable ? null : undefined;
  return plan.default === null ? null : typed(plan, plan.default);
}

function typed(plan: Plan, value: unknown): unknown {
  if (plan.kind === "json") return value;
  if (plan.kind === "scalar") {
    if (plan.type !== "date") return typeof value === plan.type ? value : undefined;
    const date = new Date(value as string);
    return Number.isNaN(+date) ? undefined : date;
  }
  if (plan.kind === "list" ? !Array.isArray(value) : !isPlainObject(value)) return undefined;
  const entries = Object.entries(value as object).map(([key, inner]): [string, unknown] => {
    const part = plan.kind === "group" ? plan.members.get(key) : plan.item;
    return [key, part && typed(part, inner)];
  });
  if (entries.some(([, inner]) => inner === undefined)) return undefined;
  return plan.kind === "list" ? entries.map(([, inner]) => inner) : Object.fromEntries(entries);
}

function isWithin({ choices, integer, min, max }: Limits, value: unknown): boolean {
  if (value === undefined || value === null) return true;
  if (choices) return choices.includes(value);
  const number = value as number;
  return !((integer && number % 1) || number < (min ?? number) || number > (max ?? number));
}

export function formatValue(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== "object" && value !== "") return String(value);
  return JSON.stringify(value, (_key, inner) => (typeof inner === "bigint" ? `${inner}` : inner));
}

// A schema's defaults, as the fields hold them and as a file may repeat them.
import { getPath, isPlainObject } from "@arglet/path";
import { CATCHES } from "./libraries/marks";
import type { Plan } from "./plan";

type Values = Record<string, unknown>;

/** The default as the field holds it. One of another type is left for the schema to fill in. */
export function fieldDefault(plan: Plan): unknown {
  if (plan.default === undefined) return plan.required && plan.nullable ? null : undefined;
  return plan.default === null ? null : toFieldValue(plan, plan.default);
}

function toFieldValue(plan: Plan, value: unknown): unknown {
  if (plan.kind === "json") return value;
  if (plan.kind === "scalar") {
    if (plan.type !== "date") return typeof value === plan.type ? value : undefined;
    const date = new Date(value as string);
    return Number.isNaN(+date) ? undefined : date;
  }
  if (plan.kind === "list" ? !Array.isArray(value) : !isPlainObject(value)) return undefined;
  const entries = Object.entries(value as object).map(([key, inner]): [string, unknown] => {
    const part = plan.kind === "group" ? plan.members.get(key) : plan.item;
    return [key, part && toFieldValue(part, inner)];
  });
  if (entries.some(([, inner]) => inner === undefined)) return undefined;
  return plan.kind === "list" ? entries.map(([, inner]) => inner) : Object.fromEntries(entries);
}

/** Whether a field's value is its default. */
export function isDefault(plan: Plan, value: unknown): boolean {
  const fallback = fieldDefault(plan);
  return typeof value === typeof fallback && formatValue(value) === formatValue(fallback);
}

/** An input, with each default that gives the same when it is written as when it is left out. */
export function withDefaults(plan: Plan, input: unknown): unknown {
  if (input === undefined) {
    if (plan.default === undefined || plan.changesDefault || plan.annotations[CATCHES])
      return input;
    const fallback = plan.kind === "group" && isPlainObject(plan.default) ? {} : fieldDefault(plan);
    return fallback === undefined ? undefined : withDefaults(plan, fallback);
  }
  if (plan.kind === "list" && Array.isArray(input))
    return input.map((item) => withDefaults(plan.item, item));
  if (!isPlainObject(input)) return input;
  if (plan.kind === "record")
    return toObject(
      Object.entries(input).map(([key, entry]) => [key, withDefaults(plan.item, entry)]),
    );
  if (plan.kind !== "group") return input;
  return toObject(
    [...plan.members].map(([key, member]) => [key, withDefaults(member, getPath(input, [key]))]),
  );
}

/** Whether an object in this default lacks a member that passes the test. */
export function lacksMember(plan: Plan, value: unknown, test: (member: Plan) => boolean): boolean {
  if (typeof value !== "object" || !value) return false;
  if ("item" in plan)
    return Object.values(value).some((item) => lacksMember(plan.item, item, test));
  if (plan.kind !== "group") return false;
  return [...plan.members].some(([key, member]) => {
    const own = getPath(value as Values, [key]);
    return own === undefined ? test(member) : lacksMember(member, own, test);
  });
}

/** As in a document, what has no value is absent, and not `undefined`. */
export function toObject(entries: readonly (readonly [string, unknown])[]): Values {
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function formatValue(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== "object" && value !== "") return String(value);
  return JSON.stringify(value, (_key, inner) => (typeof inner === "bigint" ? `${inner}` : inner));
}

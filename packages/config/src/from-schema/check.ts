// Hands what the fields have read to the schema, and its complaints back to the fields.
import { getPath } from "@arglet/path";
import { fieldDefault, formatValue } from "./fields";
import { isOptionalGroup, type Plan } from "./plan";
import type { Schema, SchemaIssue, SchemaResult } from "./standard";

type Values = Record<string, unknown>;

/** A promise is passed on, for core to refuse. */
export function check(
  schema: Schema,
  plan: Plan,
  values: Values,
): SchemaResult | Promise<SchemaResult> {
  const input = toInput(plan, values);
  let result = validate(schema, input);
  if (result instanceof Promise || !result.issues) return result;

  // A schema need not accept its own default, as in `z.url().default("")`, so it is left to fill that in.
  const exempt = result.issues.filter((issue) => removeDefault(plan, input, issueKeys(issue)));
  if (exempt.length) result = validate(schema, input);
  if (result instanceof Promise || !result.issues) return result;

  // A value that breaks several rules is one mistake. An object may have several.
  const complaints = new Map<string, SchemaIssue>();
  for (const issue of result.issues) {
    const keys = issueKeys(issue);
    const way = plansAlong(plan, keys);
    const isGroup = way.length === keys.length && (way.at(-1) ?? plan).kind === "group";
    const id = JSON.stringify([keys, isGroup && issue.message]);
    const inside = keys.slice(way.length).join(".");
    const message = inside ? `${inside}: ${issue.message}` : issue.message;
    if (!complaints.has(id)) complaints.set(id, { message, path: keys });
  }
  return { issues: [...complaints.values()] };
}

function validate(schema: Schema, input: unknown): SchemaResult | Promise<SchemaResult> {
  const result = schema["~standard"].validate(input);
  if (result instanceof Promise) {
    result.catch(() => {});
    // When a check throws, zod tries again asynchronously. Its own `parse` throws the cause.
    try {
      Object(schema).parse?.(input);
    } catch (thrown) {
      if (!/synchronous parse/.test(Object(thrown).message)) throw thrown;
    }
  }
  return result;
}

/** The value as a document would have it: what nobody gave is absent, and not `undefined`. */
function toInput(plan: Plan, value: unknown): unknown {
  if (value === undefined || value === null) return value;
  if (plan.kind === "list") return (value as unknown[]).map((item) => toInput(plan.item, item));
  if (plan.kind !== "record" && plan.kind !== "group") return value;

  const entries =
    plan.kind === "group"
      ? [...plan.members].map(([key, member]) => [
          key,
          toMemberInput(member, (value as Values)[key]),
        ])
      : Object.entries(value).map(([key, entry]) => [key, toInput(plan.item, entry)]);
  return Object.fromEntries(entries.filter(([, inner]) => inner !== undefined));
}

/** The defaults inside an optional object are filled in only here, once it is known to be there. */
function toMemberInput(plan: Plan, value: unknown): unknown {
  const isAbsent = value === undefined || (isOptionalGroup(plan) && isEmpty(plan, value));
  return toInput(plan, isAbsent ? structuredClone(fieldDefault(plan)) : value);
}

function isEmpty(plan: Plan, value: unknown): boolean {
  if (plan.kind !== "group" || !value) return value === undefined;
  return [...plan.members].every(([key, member]) => isEmpty(member, (value as Values)[key]));
}

function issueKeys({ path = [] }: SchemaIssue): string[] {
  return Array.from(path, (step) => String(typeof step === "object" ? step.key : step));
}

/** The plan at each key, as far as the keys lead to fields of their own. */
function plansAlong(plan: Plan, [key, ...keys]: string[]): Plan[] {
  if (key === undefined) return [];
  const item = "item" in plan && plan.item.kind !== "scalar" ? plan.item : undefined;
  const next = plan.kind === "group" ? plan.members.get(key) : item;
  return next ? [next, ...plansAlong(next, keys)] : [];
}

/** Takes out the field that the keys lead to or into, if it holds its default. */
function removeDefault(plan: Plan, input: unknown, keys: string[]): boolean {
  return plansAlong(plan, keys).some((member, at) => {
    const parent = getPath(input as Values, keys.slice(0, at)) as Values | undefined;
    const key = keys[at] as string;
    if (member.required || member.default === undefined || !parent) return false;
    return formatValue(parent[key]) === formatValue(fieldDefault(member)) && delete parent[key];
  });
}

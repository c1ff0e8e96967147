// Hands what the fields have read to the schema, and its issues back to the fields.
import type { Cell } from "@arglet/core/internal";
import { getPath, isPlainObject } from "@arglet/path";
import { fieldDefault, formatValue } from "./defaults";
import { collectInput, type KeptDefault } from "./input";
import { countEdited, type EditedField, reportDroppedMembers } from "./json-members";
import type { Plan } from "./plan";
import type { Schema, SchemaIssue, SchemaResult } from "./standard";

type Values = Record<string, unknown>;

/** A promise is passed on, for core to refuse. */
export function check(
  schema: Schema,
  plan: Plan,
  values: Values,
  cell: Cell,
): SchemaResult | Promise<SchemaResult> {
  const { input, keptDefaults, edited } = collectInput(plan, values, cell);
  let result = validate(schema, input);
  if (!(result instanceof Promise) && result.issues) {
    // A schema need not accept its own default, as in `z.url().default("")`, so it is left to fill that in.
    const exempt = result.issues.filter((issue) => removeDefault(plan, input, issueKeys(issue)));
    if (exempt.length) result = validate(schema, input);
  }
  if (result instanceof Promise) return result;
  if (result.issues) return { issues: placeIssues(plan, result.issues, edited) };

  if (schema["~standard"].vendor === "arktype") sortMembers(plan, result.value);
  for (const field of edited) reportDroppedMembers(field, result.value);
  return { value: keptDefaults.reduce(restoreDefault, result.value) };
}

/** ArkType puts the defaults that it fills in last, so the order of the keys would depend on what was given. */
function sortMembers(plan: Plan, output: unknown): void {
  if (typeof output !== "object" || !output) return;
  if ("item" in plan) for (const item of Object.values(output)) sortMembers(plan.item, item);
  if (plan.kind !== "group" || !isPlainObject(output) || !Object.isExtensible(output)) return;
  // Other keys mean that a transform has made this object, in the order that it wants.
  if (!Object.keys(output).every((key) => plan.members.has(key))) return;
  for (const [key, member] of plan.members) {
    const property = Object.getOwnPropertyDescriptor(output, key);
    if (!property?.configurable) continue;
    sortMembers(member, property.value);
    delete output[key];
    Object.defineProperty(output, key, property);
  }
}

/** Puts back a default that the schema had to be given, and so has transformed. The output may be frozen. */
function restoreDefault(output: unknown, { keys: [key, ...keys], value }: KeptDefault): unknown {
  if (key === undefined) return value;
  if (!isPlainObject(output) && !Array.isArray(output)) return output;
  const inner = restoreDefault(getPath(output, [key]), { keys, value });
  const copy = Array.isArray(output) ? output.with(+key, inner) : { ...output, [key]: inner };
  return Object.isFrozen(output) ? Object.freeze(copy) : copy;
}

function placeIssues(
  plan: Plan,
  issues: readonly SchemaIssue[],
  edited: readonly EditedField[],
): SchemaIssue[] {
  // A value that breaks several rules is one mistake. An object may have several.
  const placed = new Map<string, SchemaIssue>();
  for (const issue of issues) {
    const keys = issueKeys(issue);
    const way = plansAlong(plan, keys);
    const isGroup = way.length === keys.length && (way.at(-1) ?? plan).kind === "group";
    const id = JSON.stringify([keys, isGroup && issue.message]);
    // The issue goes to the member of a `json()` field that was set by itself, so its name is not repeated.
    const field = edited.find((one) => one.keys.every((key, at) => keys[at] === key));
    const inside = keys
      .slice(way.length + countEdited(field?.cell, keys.slice(way.length)))
      .join(".");
    const message = inside ? `${inside}: ${issue.message}` : issue.message;
    if (!placed.has(id)) placed.set(id, { message, path: keys });
  }
  return [...placed.values()];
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

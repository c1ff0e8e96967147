// Hands what the fields have read to the schema, and its complaints back to the fields.
import { getPath } from "@arglet/path";
import { defaultOf, textOf } from "./fields";
import { isOptionalGroup, type Shape } from "./shape";
import type { Complaint, Schema, Verdict } from "./standard";

type Values = Record<string, unknown>;

/** A promise is passed on, for core to refuse. */
export function check(schema: Schema, shape: Shape, values: Values): Verdict | Promise<Verdict> {
  const input = inputOf(shape, values);
  let verdict = validate(schema, input);
  if (verdict instanceof Promise || !verdict.issues) return verdict;

  // A schema need not accept its own default, as in `z.url().default("")`, so it is left to fill that in.
  const exempt = verdict.issues.filter((issue) => removeDefault(shape, input, keysOf(issue)));
  if (exempt.length) verdict = validate(schema, input);
  if (verdict instanceof Promise || !verdict.issues) return verdict;

  // A value that breaks several rules is one mistake. An object may have several.
  const complaints = new Map<string, Complaint>();
  for (const issue of verdict.issues) {
    const keys = keysOf(issue);
    const way = wayOf(shape, keys);
    const isGroup = way.length === keys.length && (way.at(-1) ?? shape).kind === "group";
    const id = JSON.stringify([keys, isGroup && issue.message]);
    const inside = keys.slice(way.length).join(".");
    const message = inside ? `${inside}: ${issue.message}` : issue.message;
    if (!complaints.has(id)) complaints.set(id, { message, path: keys });
  }
  return { issues: [...complaints.values()] };
}

function validate(schema: Schema, input: unknown): Verdict | Promise<Verdict> {
  const verdict = schema["~standard"].validate(input);
  if (verdict instanceof Promise) {
    verdict.catch(() => {});
    // When a check throws, zod tries again asynchronously. Its own `parse` throws the cause.
    try {
      Object(schema).parse?.(input);
    } catch (thrown) {
      if (!/synchronous parse/.test(Object(thrown).message)) throw thrown;
    }
  }
  return verdict;
}

/** The value as a document would have it: what nobody gave is absent, and not `undefined`. */
function inputOf(shape: Shape, value: unknown): unknown {
  if (value === undefined || value === null) return value;
  if (shape.kind === "list") return (value as unknown[]).map((item) => inputOf(shape.item, item));
  if (shape.kind !== "record" && shape.kind !== "group") return value;

  const entries =
    shape.kind === "group"
      ? [...shape.members].map(([key, member]) => [key, memberOf(member, (value as Values)[key])])
      : Object.entries(value).map(([key, entry]) => [key, inputOf(shape.item, entry)]);
  return Object.fromEntries(entries.filter(([, inner]) => inner !== undefined));
}

/** The defaults inside an optional object are filled in only here, once it is known to be there. */
function memberOf(shape: Shape, value: unknown): unknown {
  const isAbsent = value === undefined || (isOptionalGroup(shape) && isEmpty(shape, value));
  return inputOf(shape, isAbsent ? structuredClone(defaultOf(shape)) : value);
}

function isEmpty(shape: Shape, value: unknown): boolean {
  if (shape.kind !== "group" || !value) return value === undefined;
  return [...shape.members].every(([key, member]) => isEmpty(member, (value as Values)[key]));
}

function keysOf({ path = [] }: Complaint): string[] {
  return Array.from(path, (step) => String(typeof step === "object" ? step.key : step));
}

/** The shape at each key, as far as the keys lead to fields of their own. */
function wayOf(shape: Shape, [key, ...keys]: string[]): Shape[] {
  if (key === undefined) return [];
  const item = "item" in shape && shape.item.kind !== "scalar" ? shape.item : undefined;
  const next = shape.kind === "group" ? shape.members.get(key) : item;
  return next ? [next, ...wayOf(next, keys)] : [];
}

/** Takes out the field that the keys lead to or into, if it holds its default. */
function removeDefault(shape: Shape, input: unknown, keys: string[]): boolean {
  return wayOf(shape, keys).some((member, at) => {
    const parent = getPath(input as Values, keys.slice(0, at)) as Values | undefined;
    const key = keys[at] as string;
    if (member.required || member.default === undefined || !parent) return false;
    return textOf(parent[key]) === textOf(defaultOf(member)) && delete parent[key];
  });
}

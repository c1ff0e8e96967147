import { isPlainObject } from "@arglet/path";
import {
  CATCHES,
  CHANGES,
  type Functions,
  type Library,
  type Marks,
  markFillsItselfIn,
  markNative,
  PREPROCESSES,
  SWITCH,
  toTrial,
} from "./marks";

interface ValibotSchema {
  "~standard": { validate(value: unknown): unknown };
  kind: string;
  type: string;
  fallback?: unknown;
  pipe?: ValibotSchema[];
  entries?: Record<string, ValibotSchema>;
  wrapped?: ValibotSchema;
  item?: ValibotSchema;
  value?: ValibotSchema;
  config?: { truthy?: unknown[]; falsy?: unknown[] };
}

interface Description extends Marks {
  default?: unknown;
  required?: string[];
  properties?: Record<string, Description>;
  items?: Description;
  additionalProperties?: Description;
}

export const VALIBOT: Library = {
  options: (functions) => ({
    errorMode: "ignore",
    overrideSchema(at: { jsonSchema: Description; valibotSchema: ValibotSchema }) {
      markInside(at.jsonSchema, at.valibotSchema, functions);
      return markNative(at.valibotSchema.type);
    },
  }),
};

/** The option is never called with a whole pipe, so each part is marked from the one around it. */
function markInside(description: Description, schema: ValibotSchema, functions: Functions): void {
  const { entries = {}, wrapped, item, value } = schema;
  mark(description, wrapped, functions);
  mark(description.items, item, functions);
  mark(description.additionalProperties, value, functions);
  for (const [key, entry] of Object.entries(entries)) {
    const member = description.properties?.[key];
    mark(member, entry, functions);
    const { fallback } = entry;
    if (!member || fallback === undefined || !description.required?.includes(key)) continue;
    markFillsItselfIn(description, key);
    if (typeof fallback !== "function") member.default ??= fallback;
  }
}

function mark(
  description: Description | undefined,
  schema: ValibotSchema | undefined,
  functions: Functions,
): void {
  if (!schema || !isPlainObject(description as unknown)) return;
  const marks = description as Marks;
  if ("fallback" in schema) marks[CATCHES] = true;
  const steps = stepsIn(schema);
  const first = steps.find(({ kind }) => kind === "transformation");
  if (!first) return;
  marks[CHANGES] = functions.store(toTrial((value) => schema["~standard"].validate(value)));

  if (/^(any|unknown)$/.test(schema.type)) {
    marks[PREPROCESSES] = marks[CHANGES];
    if (steps.some(({ type }) => /^(parse_)?boolean$/.test(type))) marks[SWITCH] = true;
  } else if (first.type === "parse_boolean") {
    const { truthy = ["true"], falsy = ["false"] } = first.config ?? {};
    const [on, off] = [truthy, falsy].map((all) => all.find((word) => typeof word === "string"));
    if (on && off) marks[SWITCH] = [on, off];
  }
}

function stepsIn(schema: ValibotSchema): ValibotSchema[] {
  return schema.pipe?.flatMap(stepsIn) ?? [schema];
}

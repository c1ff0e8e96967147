import {
  CATCHES,
  CHANGES,
  DESCRIBED_DEFAULT,
  type Functions,
  HIDDEN_DEFAULT,
  type Library,
  type Marks,
  markFillsItselfIn,
  markNative,
  type ObjectDescription,
  OUTPUT_DEFAULT,
  PREPROCESSES,
  SWITCH,
  type Trial,
  toTrial,
} from "./marks";

interface ZodSchema {
  "~standard": { validate(value: unknown): unknown };
  safeParse?(value: unknown): { success: boolean; data: unknown };
  _zod: {
    optin?: string;
    optout?: string;
    def: {
      type: string;
      checks?: { _zod: { def: { check: string } } }[];
      shape?: Record<string, ZodSchema>;
      in?: ZodSchema;
      out?: ZodSchema;
      defaultValue?: unknown;
      reverseTransform?(value: boolean, context: object): unknown;
    };
  };
}

type Description = Marks & ObjectDescription & { default?: unknown };

export const ZOD: Library = {
  options: (functions) => ({
    unrepresentable: "any",
    override: (at: { jsonSchema: Description; zodSchema: ZodSchema }) =>
      mark(at.jsonSchema, at.zodSchema, functions),
  }),
};

/** A wrapper's description starts with the marks of what it wraps. */
function mark(description: Description, schema: ZodSchema, functions: Functions): void {
  const { def } = schema._zod;
  const { type, shape, checks = [] } = def;
  Object.assign(description, markNative(type));
  if (type === "catch") description[CATCHES] = true;
  if (type === "prefault") description[OUTPUT_DEFAULT] = false;
  if (type === "default") {
    description[OUTPUT_DEFAULT] = CHANGES in description ? "changed" : true;
    if (!("default" in description))
      description[HIDDEN_DEFAULT] = functions.store(() => def.defaultValue);
  }
  // `.meta({ default })` does not change what the schema gives.
  if ("default" in description)
    description[DESCRIBED_DEFAULT] = !(OUTPUT_DEFAULT in description || CATCHES in description);
  for (const [key, member] of Object.entries(shape ?? {})) {
    const isRequired = description.required?.includes(key);
    if (isRequired ? fillsItselfIn(member) : !mayStayAbsent(member))
      markFillsItselfIn(description, key);
  }

  const overwrites = checks.some((check) => check._zod.def.check === "overwrite");
  if (type !== "pipe" && !overwrites) return;
  description[CHANGES] = functions.store(trialFor(schema));
  if (/^(transform|any|unknown)$/.test(def.in?._zod.def.type ?? ""))
    description[PREPROCESSES] = description[CHANGES];
  const words = wordsForBooleans(schema);
  if (words) description[SWITCH] = words;
}

/** Where a function throws, `validate` would call it again asynchronously. */
function trialFor(schema: ZodSchema): Trial {
  return toTrial((value) => {
    const result = schema.safeParse?.(value);
    if (!result) return schema["~standard"].validate(value);
    return { value: result.data, issues: !result.success };
  });
}

/** `catch` and `preprocess` are described as required, though they may make a value from nothing. */
function fillsItselfIn(member: ZodSchema): boolean {
  return !!member._zod.optin && !!trialFor(member)(undefined);
}

/** A member with `preprocess` may be described as optional, though only `.optional()` lets the output lack it. */
function mayStayAbsent(member: ZodSchema): boolean {
  return member._zod.optout === "optional";
}

/** `z.stringbool()` is a codec, which can say how it writes a boolean. */
function wordsForBooleans({ _zod: { def } }: ZodSchema): [string, string] | undefined {
  if (def.in?._zod.def.type !== "string" || def.out?._zod.def.type !== "boolean") return undefined;
  const encode = toTrial((value) => ({
    value: def.reverseTransform?.(value as boolean, { value, issues: [] }),
  }));
  const [on, off] = [encode(true)?.value, encode(false)?.value];
  return typeof on === "string" && typeof off === "string" ? [on, off] : undefined;
}

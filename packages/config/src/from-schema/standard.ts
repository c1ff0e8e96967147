// As much of Standard Schema and Standard JSON Schema (https://standardschema.dev) as Arglet uses.
import { DefinitionError } from "@arglet/core";

export type SchemaIssue = {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
};

export type SchemaResult =
  | { readonly value: unknown; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

/** A schema that can both check a value and describe itself. */
export type Schema<Output = unknown> = {
  readonly "~standard": {
    readonly vendor: string;
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
    readonly types?: { readonly output: Output } | undefined;
    readonly jsonSchema: {
      readonly input: (options: {
        readonly target: "draft-2020-12" | "draft-07";
        readonly libraryOptions?: Record<string, unknown> | undefined;
      }) => Record<string, unknown>;
    };
  };
};

/** The keyword under which a description names a type that JSON lacks. */
export const NATIVE = "x-arglet-native";

const NATIVE_TYPES = /^(date|bigint|map|set|symbol|function|promise|file|blob|instance)$/;

const marked = (type: string): object | undefined =>
  NATIVE_TYPES.test(type) ? { [NATIVE]: type } : undefined;

interface ArkGap {
  code: string;
  base: object;
  domain?: string;
  proto?: { name: string };
}

/**
 * Left alone, a library gives up at a date or a custom check, or calls it "anything", and does not
 * say where. These options make it go on, and name each type that it could not describe.
 */
const LIBRARY_OPTIONS = new Map<string, Record<string, unknown>>()
  .set("zod", {
    unrepresentable: "any",
    override: (at: { jsonSchema: object; zodSchema: { _zod: { def: { type: string } } } }) =>
      Object.assign(at.jsonSchema, marked(at.zodSchema._zod.def.type)),
  })
  .set("arktype", {
    fallback: ({ code, base, domain, proto }: ArkGap) => ({
      ...base,
      ...(proto ? { [NATIVE]: proto.name } : marked(domain ?? code)),
    }),
  })
  .set("valibot", {
    errorMode: "ignore",
    overrideSchema: (at: { valibotSchema: { type: string } }) => marked(at.valibotSchema.type),
  });

/** The JSON Schema of what the schema takes in. */
export function describeInput(schema: Schema): Record<string, unknown> {
  const standard = schema?.["~standard"];
  if (typeof standard?.validate !== "function")
    throw new DefinitionError("", "fromSchema takes a Standard Schema, such as a zod object");
  if (!standard.jsonSchema) {
    const problem = "the schema must implement Standard JSON Schema";
    throw new DefinitionError("", `${problem}: ${adviseOnLibrary(schema)}`);
  }
  const libraryOptions = LIBRARY_OPTIONS.get(standard.vendor);
  let reason: unknown;
  // A library throws for a draft that it does not write.
  for (const target of ["draft-2020-12", "draft-07"] as const) {
    try {
      return standard.jsonSchema.input({ target, libraryOptions });
    } catch (thrown) {
      reason ??= thrown;
    }
  }
  const message = Object(reason).message ?? reason;
  throw new DefinitionError("", `the schema cannot describe itself: ${message}`);
}

/** What to do about a schema that cannot describe itself. */
function adviseOnLibrary(schema: Schema): string {
  const { vendor } = schema["~standard"];
  if (vendor === "valibot") return "wrap it in toStandardJsonSchema() of @valibot/to-json-schema";
  if (vendor !== "zod") return "update its library, or declare the fields and give it as validate";
  return "_zod" in schema
    ? 'import z from "zod" 4.2 or later, and not from "zod/mini"'
    : 'this is a schema of zod 3, so import z from "zod" 4.2 or later';
}

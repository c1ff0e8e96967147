// As much of Standard Schema and Standard JSON Schema (https://standardschema.dev) as Arglet uses.
import { DefinitionError } from "@arglet/core";
import { ARKTYPE } from "./libraries/arktype";
import { DESCRIBED_DEFAULT, Functions } from "./libraries/marks";
import { VALIBOT } from "./libraries/valibot";
import { ZOD } from "./libraries/zod";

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

const LIBRARIES = new Map([
  ["zod", ZOD],
  ["arktype", ARKTYPE],
  ["valibot", VALIBOT],
]);

/** The JSON Schema of what the schema takes in. */
export function describeInput(schema: Schema): Record<string, unknown> {
  const standard = schema?.["~standard"];
  if (typeof standard?.validate !== "function")
    throw new DefinitionError("", "fromSchema takes a Standard Schema, such as a zod object");
  if (!standard.jsonSchema) {
    const problem = "the schema must implement Standard JSON Schema";
    throw new DefinitionError("", `${problem}: ${adviseOnLibrary(schema)}`);
  }
  const library = LIBRARIES.get(standard.vendor);
  const functions = new Functions();
  const libraryOptions = library?.options(functions);
  let reason: unknown;
  // A library throws for a draft that it does not write.
  for (const target of ["draft-2020-12", "draft-07"] as const) {
    try {
      const description = standard.jsonSchema.input({ target, libraryOptions });
      functions.restore(description);
      library?.complete?.(schema, description);
      return library ? description : { ...description, [DESCRIBED_DEFAULT]: true };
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

/** What a Standard Schema's `validate` returns. */
export type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[];
    };

/** As much of a [Standard Schema](https://standardschema.dev) as Arglet uses. */
type StandardSchema<Output> = {
  readonly "~standard": {
    readonly validate: (value: unknown) => SchemaResult<unknown> | Promise<SchemaResult<unknown>>;
    readonly types?: { readonly output: Output } | undefined;
  };
};

/** Fails by returning `false` or a message, or by throwing. */
type Check<Value> = (
  value: Value,
  context: { warn(message: string): void },
  // biome-ignore lint/suspicious/noConfusingVoidType: a check that only warns returns nothing.
) => boolean | string | undefined | void;

/** A function that checks a value, or a synchronous Standard Schema, whose output replaces it. */
export type Validator<Value, Output = unknown> = Check<Value> | StandardSchema<Output>;

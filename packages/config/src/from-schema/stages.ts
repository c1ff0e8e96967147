import type { DeclaredField, DeclaredSchema, Draft, Stages } from "@arglet/core/internal";

export const BRAND: unique symbol = Symbol.for("arglet");

export interface Declaration {
  [BRAND](field: Draft<DeclaredField>, schema: Draft<DeclaredSchema>, ...others: unknown[]): void;
}

/** What a builder gave, with some of its field's stages replaced. */
export function withStages(
  given: unknown,
  replace: (base: Stages, field: DeclaredField, schema: Draft<DeclaredSchema>) => Partial<Stages>,
): Declaration {
  const declaration = given as Declaration;
  return {
    ...declaration,
    [BRAND](field, schema, ...others) {
      declaration[BRAND](field, schema, ...others);
      field.stages = { ...field.stages, ...replace(field.stages, field, schema) };
    },
  };
}

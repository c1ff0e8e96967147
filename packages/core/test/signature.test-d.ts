import { type Config, type Marked, type Option, option } from "@arglet/core";
import { expectTypeOf, test } from "vitest";

test("the worked example in signature.ts holds", () => {
  const mode = option(String, {
    choices: ["dev", "prod"],
    required: true,
    validate: (mode) => expectTypeOf(mode).toEqualTypeOf<"dev" | "prod">(),
  });
  expectTypeOf(mode).toEqualTypeOf<Marked<Option<"dev" | "prod">, "required">>();
  expectTypeOf<Config<{ mode: typeof mode }>>().toEqualTypeOf<{ mode: "dev" | "prod" }>();
  // @ts-expect-error: only a number, a bigint or a date has bounds
  option(String, { choices: ["dev", "prod"], min: 1 });
});

import { coerce } from "@arglet/coerce";
import { expectTypeOf, test } from "vitest";

test("coerce returns the sample's type, widened", () => {
  expectTypeOf(coerce("", 1)).toEqualTypeOf<number>();
  expectTypeOf(coerce("", false)).toEqualTypeOf<boolean>();
  expectTypeOf(coerce("", Date)).toEqualTypeOf<Date>();
  expectTypeOf(coerce("", [BigInt])).toEqualTypeOf<bigint[]>();
  expectTypeOf(coerce("", [])).toEqualTypeOf<string[]>();
  expectTypeOf(coerce("", null)).toEqualTypeOf<string>();
});

import { arglet, type Config, compile, parse } from "@arglet/core";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { fromSchema } from "../src";

const schema = z.object({
  mode: z.literal("dev").default("dev"),
  size: z.string().transform(Number),
  tls: z.object({ cert: z.string(), key: z.string().nullish() }).optional(),
  store: z.union([z.object({ a: z.string() }), z.object({ b: z.number() })]),
  pair: z.tuple([z.string(), z.date()]),
  labels: z.record(z.string(), z.unknown()),
  any: z.unknown(),
  get next() {
    return schema.optional();
  },
});
type Output = z.output<typeof schema>;

test("the result is the schema's output", () => {
  const defaults = fromSchema(schema);
  expectTypeOf(arglet(defaults)).toEqualTypeOf<Output>();
  expectTypeOf<Config<typeof defaults>>().toEqualTypeOf<Output>();
  for (const result of [parse(defaults), compile(defaults).parse()])
    if (result.ok) expectTypeOf(result.config).toEqualTypeOf<Output>();
  expectTypeOf(arglet({ inner: defaults }).inner).toEqualTypeOf<Output>();

  const expected = expectTypeOf<{ port: number; name?: string }>();
  const ark = arglet(fromSchema(type({ port: "number = 1", "name?": "string" })));
  expected.toEqualTypeOf<typeof ark>();
  const entries = { port: v.optional(v.number(), 1), name: v.exactOptional(v.string()) };
  const valibot = arglet(fromSchema(toStandardJsonSchema(v.object(entries))));
  expected.toEqualTypeOf<typeof valibot>();
});

test("rules and origins know the paths", () => {
  parse(fromSchema(schema), { requires: { "tls.cert": "tls.key" } }).origins["tls.cert"];
  // @ts-expect-error: there is no such member.
  parse(fromSchema(schema), { anyOf: [["tls.nope"]] });
  // @ts-expect-error: it cannot describe itself.
  fromSchema(v.object({}));
});

import { count } from "@arglet/core";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { fromSchema } from "../../config/src";
import { cli, command } from "../src";

const schema = z.object({ size: z.string().transform(Number), note: z.string().optional() });

test("cli and commands have the schema's output", async () => {
  expectTypeOf(await cli(fromSchema(schema))).toEqualTypeOf<z.output<typeof schema>>();
  command({ name: "app", config: { verbose: count() } })
    .command("up", { config: fromSchema(schema) })
    .command("now", {
      config: fromSchema(z.object({ mode: z.enum(["a", "b"]) })),
      run(config) {
        expectTypeOf(config).toEqualTypeOf<{
          verbose: number;
          size: number;
          note?: string | undefined;
          mode: "a" | "b";
        }>();
      },
    });
});

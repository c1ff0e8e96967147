import { cli, command, type Handler } from "@arglet/cli";
import { count, option, positional } from "@arglet/core";
import { expectTypeOf, test } from "vitest";

test("cli has arglet's types", async () => {
  const config = await cli(
    { mode: option("a", { choices: ["a", "b"] }), g: { n: 1 } },
    { name: "x", anyOf: [["g.n"]] },
  );
  expectTypeOf(config).toEqualTypeOf<{ mode: "a" | "b"; g: { n: number } }>();
  // @ts-expect-error no such field
  await cli({ n: 1 }, [], { anyOf: [["m"]] });
});

test("a handler gets its own fields and its parents' flags", () => {
  const app = command({
    name: "x",
    config: { verbose: count(), dir: positional(".") },
    run: (config) => expectTypeOf(config).toEqualTypeOf<{ verbose: number; dir: string }>(),
  });
  const remote = app.command("remote", { config: { url: URL } });
  remote.command("add", {
    config: { name: positional(String, { required: true }) },
    requires: { name: "url" },
    validate: (config) => config.name !== "",
    run: (config) =>
      expectTypeOf(config).toEqualTypeOf<{ verbose: number; url: URL | undefined; name: string }>(),
  });
  app.command("bare", {
    run: (config) => expectTypeOf(config).toEqualTypeOf<{ verbose: number }>(),
  });
  app.command("empty", {
    config: {},
    run: (config) => expectTypeOf(config).toEqualTypeOf<{ verbose: number }>(),
  });
});

test("a lazy handler must fit the config", () => {
  const handler: Handler<{ n: number }> = ({ n }) => n;
  const app = command({ name: "x" });
  app.command("a", { config: { n: 1 }, load: async () => ({ default: handler }) });
  // @ts-expect-error n is text here
  app.command("b", { config: { n: "" }, load: async () => handler });
});

import { type Command, type CommandSettings, command, type Handler, type Kept } from "@arglet/cli";
import type { Config } from "@arglet/core";
import { expectTypeOf, test } from "vitest";

type Shared = { verbose: boolean };
const app: Command<Shared> = command({ name: "x", config: { verbose: false } });

test("a generic helper takes functions of the shared defaults and its own", () => {
  function add<Own extends object>(
    config: Own,
    run: Handler<Shared & Own>,
    validate: (config: Config<Shared & Own>) => boolean = () => true,
  ) {
    app.command("a", { config, load: async () => run });
    app.command("b", { config, run: (given, context) => run(given, context) });
    return app.command("c", { config, run, validate });
  }
  type Whole = { verbose: boolean; n: number };
  const added = add({ n: 1 }, (config) => expectTypeOf(config).toEqualTypeOf<Whole>());
  added.command("d", { run: (config) => expectTypeOf(config).toEqualTypeOf<Whole>() });
});

test("a generic helper makes settings, whatever is shared", () => {
  const settings = <Inherited, Own>(
    config: Own,
    run: Handler<Inherited & Own>,
  ): CommandSettings<Own, Inherited> => ({ config, run });
  app.command(
    "a",
    settings<Shared, { n: number }>({ n: 1 }, ({ n }) => expectTypeOf(n).toEqualTypeOf<number>()),
  );
});

test("a key that is declared again through a helper has the command's type", () => {
  const add = <Own extends object>(settings: CommandSettings<Own, Shared>) =>
    app.command("a", settings);
  const addKept = <Own extends object>(config: Own, run: Handler<Kept<Shared, Own> & Own>) =>
    app.command("b", { config, run });
  type Whole = { verbose: number };
  add({ config: { verbose: 1 }, run: (config) => expectTypeOf(config).toEqualTypeOf<Whole>() });
  addKept({ verbose: 1 }, (config) => expectTypeOf(config).toEqualTypeOf<Whole>());
});

test("a generic helper's handler cannot ask for other defaults", () => {
  const add = <Own extends object>(config: Own, run: Handler<{ other: string } & Own>) =>
    // @ts-expect-error no command has `other`
    app.command("a", { config, run });
  expectTypeOf(add).toBeFunction();
});

import { type Command, type Context, command, type Handler, type RunContext } from "@arglet/cli";
import { expectTypeOf, test } from "vitest";

const db = { size: 1 };
type Db = typeof db;
const app = command({
  name: "x",
  config: { store: "a" },
  async setup({ store }, { defer, signal }) {
    expectTypeOf(store).toEqualTypeOf<string>();
    expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
    defer(() => {});
    return { db };
  },
  onError: (_, context) => expectTypeOf(context.db).toEqualTypeOf<Db | undefined>(),
  run: (_, context) => expectTypeOf(context.db).toEqualTypeOf<Db>(),
});

test("what setup returns is in the context of every command beneath", () => {
  const user = app.command("user", { setup: (_, { db }) => ({ count: db.size }) });
  user.command("quiet", { setup() {} }).command("add", {
    run: (_, { db, count }) =>
      expectTypeOf([db, count] as const).toEqualTypeOf<readonly [Db, number]>(),
  });
  // @ts-expect-error that is a sibling's
  app.command("other", { run: (_, { count }) => count });
  expectTypeOf(app).toEqualTypeOf<Command<{ store: string }, { db: Db }>>();
  expectTypeOf(app).toExtend<Command<{ store: string }>>();
});

test("names that are taken are refused", () => {
  // @ts-expect-error the context's own
  command({ name: "x", setup: () => ({ signal: 1 }) });
  // @ts-expect-error a parent's
  app.command("a", { setup: async () => ({ db }) });
  // @ts-expect-error no object
  app.command("b", { setup: () => 1 });
});

test("a handler says what it needs of the context", () => {
  const plain: Handler<object> = (_, context) => expectTypeOf(context).toEqualTypeOf<Context>();
  const needy: Handler<object, RunContext<{ db: Db }>> = (_, { db, signal }) => [db, signal];
  app.command("a", { load: async () => plain });
  app.command("b", { load: async () => ({ default: needy }) });
  command({ name: "x", setup: () => ({ db }), load: async () => needy });
  // @ts-expect-error nothing sets up a db
  command({ name: "x", load: async () => needy });
  // @ts-expect-error nor here
  command({ name: "x" }).command("a", { run: needy });
});

test("a spread has no signal", () => {
  // @ts-expect-error it is left out
  command({ name: "x", run: (_, context) => ({ ...context }).signal });
});

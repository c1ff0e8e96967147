import core, { option } from "@arglet/core";
import arglet from "@arglet/mini";
import { expectTypeOf, test } from "vitest";

test("the result has core's type", () => {
  class Pool {
    #size = 1;
    jobs = [{ id: this.#size }];
  }
  const defaults = {
    input: "src",
    mode: "a" as "a" | "b",
    ids: [Number],
    none: [],
    note: null,
    since: Date,
    dates: [new Date()],
    server: { port: 3000 },
    hook: (n: number) => n,
    pool: new Pool(),
  };
  expectTypeOf(arglet(defaults)).toEqualTypeOf(core(defaults));
  expectTypeOf(arglet({ n: 1, on: false }, [], { debug: true })).toEqualTypeOf<{
    n: number;
    on: boolean;
  }>();
  expectTypeOf(arglet({ all: [1] } as const, { arraySeparator: ";" })).toEqualTypeOf<{
    all: number[];
  }>();
});

test("what only core reads does not compile", () => {
  // @ts-expect-error a builder
  arglet({ server: { port: option(1) } });
  // @ts-expect-error a list of objects
  arglet({ users: [{ name: "a" }] });
  // @ts-expect-error a list of lists
  arglet({ rows: [[1]] });
  // @ts-expect-error another option
  arglet({ n: 1 }, { envPrefix: "APP" });
});

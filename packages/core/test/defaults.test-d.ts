import arglet, { type Config, type Origin, parse } from "@arglet/core";
import { expectTypeOf, test } from "vitest";

test("values widen", () => {
  const config = arglet({
    a: "x",
    b: 1,
    c: false,
    d: 1n,
    e: new Date(),
    f: new URL("x"),
    g: { h: [80] },
  });
  expectTypeOf(config).toEqualTypeOf<{
    a: string;
    b: number;
    c: boolean;
    d: bigint;
    e: Date;
    f: URL;
    g: { h: number[] };
  }>();
});

test("constant and frozen defaults widen and lose readonly", () => {
  expectTypeOf(arglet({ a: "x", on: true, g: { list: [1, 2], none: [] } } as const)).toEqualTypeOf<{
    a: string;
    on: boolean;
    g: { list: number[]; none: string[] };
  }>();
  expectTypeOf(arglet(Object.freeze({ port: 3000 }))).toEqualTypeOf<{ port: number }>();
});

test("an empty list and a missing value read text", () => {
  expectTypeOf(arglet({ a: [], b: [] as string[], c: null, d: undefined })).toEqualTypeOf<{
    a: string[];
    b: string[];
    c: string | null;
    d: string | undefined;
  }>();
});

test("a constructor is a type with no default", () => {
  expectTypeOf(
    arglet({ a: String, b: Number, c: Boolean, d: BigInt, e: Date, f: URL, g: [Number] }),
  ).toEqualTypeOf<{
    a: string | undefined;
    b: number | undefined;
    c: boolean | undefined;
    d: bigint | undefined;
    e: Date | undefined;
    f: URL | undefined;
    g: number[];
  }>();
});

test("a cast is kept", () => {
  const config = arglet({
    mode: "a" as "a" | "b",
    n: undefined as number | undefined,
    all: [] as ("a" | "b")[],
  });
  expectTypeOf(config).toEqualTypeOf<{
    mode: "a" | "b";
    n: number | undefined;
    all: ("a" | "b")[];
  }>();
});

test("defaults may be typed by an interface", () => {
  interface Settings {
    name?: string;
    server: Server;
  }
  interface Server {
    port: number;
  }
  expectTypeOf<Config<Settings>>().toEqualTypeOf<{ name?: string; server: { port: number } }>();
  expectTypeOf(arglet({} as Settings, []).server.port).toEqualTypeOf<number>();
});

test("what is passed through keeps its type", () => {
  class Pool {
    #size = 1;
    size = () => this.#size;
  }
  const defaults = {
    f: (n: number) => n,
    map: new Map<string, 1>(),
    re: /x/,
    pool: new Pool(),
    jobs: [{ id: 1 }],
  };
  expectTypeOf(arglet(defaults)).toEqualTypeOf<typeof defaults>();
});

test("all four ways to call it are typed, and options are checked", () => {
  const argv: readonly string[] = [];
  expectTypeOf(arglet({ n: 1 }, argv)).toEqualTypeOf<{ n: number }>();
  expectTypeOf(arglet({ n: 1 }, { debug: true })).toEqualTypeOf<{ n: number }>();
  expectTypeOf(arglet({ n: 1 }, argv, { unknown: "error" })).toEqualTypeOf<{ n: number }>();
  // @ts-expect-error there is no such policy
  arglet({ n: 1 }, { unknown: "warn" });
});

test("parse's config is partial until ok is checked", () => {
  const result = parse({ server: { port: 1 } });
  if (result.ok) expectTypeOf(result.config).toEqualTypeOf<{ server: { port: number } }>();
  else expectTypeOf(result.config).toEqualTypeOf<{ server?: { port?: number } }>();
  expectTypeOf(result.origins).toEqualTypeOf<Record<"server.port", Origin>>();
  expectTypeOf({ ...result }).not.toHaveProperty("origins");
});

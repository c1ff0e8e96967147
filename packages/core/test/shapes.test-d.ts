import arglet, { bytes, duration, json, list, option, positional, record } from "@arglet/core";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

test("lists and records have the types of their items", () => {
  const config = arglet({
    upstreams: [{ host: "", proxy: null, tags: [] }],
    users: list({ name: option(String, { required: true }), admin: false }),
    services: record({ image: String, ports: [Number], env: record(String) }),
    paths: record([String]),
    rules: record(json()),
    rows: list(list(Number)),
    modes: list(option(String, { choices: ["a", "b"] })),
    tables: record(list({ n: 1 })),
    nested: record(record({ n: 1 })),
    store: json({ validate: z.object({ kind: z.literal("s3") }) }),
    anything: json(),
    words: positional(list(String)),
  });
  expectTypeOf(config).toEqualTypeOf<{
    upstreams: { host: string; proxy: string | null; tags: string[] }[];
    users: { name: string; admin: boolean }[];
    services: Record<
      string,
      { image: string | undefined; ports: number[]; env: Record<string, string> }
    >;
    paths: Record<string, string[]>;
    rules: Record<string, unknown>;
    rows: number[][];
    modes: ("a" | "b")[];
    tables: Record<string, { n: number }[]>;
    nested: Record<string, Record<string, { n: number }>>;
    store: { kind: "s3" } | undefined;
    anything: unknown;
    words: string[];
  }>();
});

test("a default item may leave members out, but not mistype them", () => {
  const item = { name: "", tags: [String] };
  expectTypeOf(
    arglet({ a: list(item, { default: [{ tags: ["x"] }] }), b: record(item, { default: null }) }),
  ).toEqualTypeOf<{
    a: { name: string; tags: string[] }[];
    b: Record<string, { name: string; tags: string[] }> | null;
  }>();
  // @ts-expect-error a name is text
  list(item, { default: [{ name: 1 }] });
});

test("units are numbers, and are written as text", () => {
  const config = arglet({
    a: duration("1s", { min: "1ms", validate: (value) => value > 0 }),
    b: duration(),
    c: bytes({ required: true }),
    d: bytes(512),
    e: list(duration(), { default: ["1s"], max: "1h" }),
    f: record(bytes()),
    g: option(duration(), { default: "1s" }),
    h: duration(undefined, { short: "h" }),
    i: duration({ default: "1s" }),
  });
  expectTypeOf(config).toEqualTypeOf<{
    a: number;
    b: number | undefined;
    c: number;
    d: number;
    e: number[];
    f: Record<string, number>;
    g: number;
    h: number | undefined;
    i: number;
  }>();
  // @ts-expect-error a duration needs its unit
  duration(30);
});

test("an enum gives choices, and a getter its own type", () => {
  enum Mode {
    Dev = "dev",
    Prod = "prod",
  }
  enum Level {
    Low,
    High,
  }
  const config = arglet({
    mode: option(Mode.Dev, { choices: Mode }),
    level: option(Number, { choices: Level }),
    port: 1,
    get next() {
      return this.port + 1;
    },
  });
  expectTypeOf(config.mode).toEqualTypeOf<Mode>();
  expectTypeOf(config.level).toEqualTypeOf<Level | undefined>();
  expectTypeOf(config.next).toEqualTypeOf<number>();
});

test("tuples in a list stay tuples", () => {
  const config = arglet({
    pairs: [["a", 1]] as [string, number][],
    spans: option([] as { at: [number, number?] }[], { describe: "Spans" }),
    calls: [] as [...string[], number][],
    fixed: [["a", 1]] as const,
  });
  expectTypeOf(config).toEqualTypeOf<{
    pairs: [string, number][];
    spans: { at: [number, number?] }[];
    calls: [...string[], number][];
    fixed: ["a", 1][];
  }>();
});

test("with parse, a record's plain object is the type of one value", () => {
  const config = arglet({
    a: record({ a: 1 }, { parse: (text) => ({ a: +text }) }),
    b: record({ a: 1 }, { parse: Number, min: 1 }),
    c: record(
      { a: 1 },
      { parse: (text) => ({ a: +text }), separator: ";", default: { k: { a: 2 } } },
    ),
    d: option(record({ a: 1 }, { parse: (text) => ({ a: +text }) }), { separator: ";" }),
  });
  type Entries = Record<string, { a: number }>;
  expectTypeOf(config).toEqualTypeOf<{
    a: Entries;
    b: Record<string, number>;
    c: Entries;
    d: Entries;
  }>();
  // @ts-expect-error a list's items are groups all the same
  list({ a: 1 }, { parse: Number });
  // @ts-expect-error a record of lists has no parse
  record([Number], { parse: Number });
});

test("unit, base and endsWhenAttached suit only their own fields", () => {
  const config = arglet({
    wait: duration("1s", { unit: "ms" }),
    size: bytes({ base: 1024 }),
    skip: option([String], { arity: [1, Infinity], endsWhenAttached: true }),
  });
  expectTypeOf(config).toEqualTypeOf<{ wait: number; size: number | undefined; skip: string[] }>();
  // @ts-expect-error A duration has no base.
  duration("1s", { base: 1024 });
  // @ts-expect-error A size has no unit.
  bytes("1kB", { unit: "s" });
  // @ts-expect-error A single value takes one word.
  option("", { endsWhenAttached: true });
});

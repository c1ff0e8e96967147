import arglet, {
  compile,
  count,
  option,
  parse,
  positional,
  record,
  rest,
  toArgv,
} from "@arglet/core";
import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

test("a field has the type of its default", () => {
  const config = arglet({
    a: option(1),
    b: option(false, { short: "b" }),
    c: option(String),
    d: option([Number]),
    e: option([]),
    f: option(null),
    g: option("x" as "x" | "y"),
    h: count({ short: "v" }),
    i: record(Number),
    j: rest(),
    k: positional([String]),
    l: positional(Date),
    m: option({ n: option(1) }, { describe: "" }),
  });
  expectTypeOf(config).toEqualTypeOf<{
    a: number;
    b: boolean;
    c: string | undefined;
    d: number[];
    e: string[];
    f: string | null;
    g: "x" | "y";
    h: number;
    i: Record<string, number>;
    j: string[];
    k: string[];
    l: Date | undefined;
    m: { n: number };
  }>();
});

test("required and default remove undefined", () => {
  const config = arglet({
    a: option(String, { required: true }),
    b: option(Number, { default: 1 }),
    c: option(Number, { default: null }),
    d: positional(URL, { required: true }),
    e: option(String, { required: false }),
    f: option(String, { required: Math.random() > 0.5 }),
    g: record(String, { default: { a: "b" } }),
    h: option([Number], { default: [1] }),
  });
  expectTypeOf(config).toEqualTypeOf<{
    a: string;
    b: number;
    c: number | null;
    d: URL;
    e: string | undefined;
    f: string | undefined;
    g: Record<string, string>;
    h: number[];
  }>();
});

test("choices narrow", () => {
  const config = arglet({
    a: option("dev", { choices: ["dev", "prod"] }),
    b: option(Number, { choices: [1, 2] }),
    c: option([String], { choices: ["x", "y"] }),
    d: record(String, { choices: ["on"] }),
    e: option(String, { choices: ["x", "y"], default: "x" }),
  });
  expectTypeOf(config).toEqualTypeOf<{
    a: "dev" | "prod";
    b: 1 | 2 | undefined;
    c: ("x" | "y")[];
    d: Record<string, "on">;
    e: "x" | "y";
  }>();
});

test("parse sets the type, and a default of another type stays in it", () => {
  const config = arglet({
    a: option(String, { parse: (text) => text.length }),
    b: option(0, { parse: Number }),
    c: option([String], { parse: (text) => new RegExp(text) }),
    d: option("auto", { parse: Number }),
    e: option({ x: 0 }, { parse: (text) => ({ x: +text }) }),
    f: record(String, { parse: BigInt }),
    g: option(String, { parse: Number, default: 1, min: 0 }),
    h: option([], { parse: Number }),
  });
  expectTypeOf(config).toEqualTypeOf<{
    a: number | undefined;
    b: number;
    c: RegExp[];
    d: number | string;
    e: { x: number };
    f: Record<string, bigint>;
    g: number;
    h: number[];
  }>();
});

test("a Standard Schema sets the type", () => {
  const config = arglet({
    a: option("", { validate: z.string().transform((text) => text.length) }),
    b: option(String, { validate: v.picklist(["x", "y"]) }),
    c: option(String, { required: true, validate: type("string.numeric.parse") }),
    d: option({ n: 1 }, { validate: z.object({ n: z.number() }).transform(({ n }) => [n]) }),
    e: rest({ validate: z.array(z.string()).transform((words) => words.join(" ")) }),
  });
  expectTypeOf(config).toEqualTypeOf<{
    a: number;
    b: "x" | "y" | undefined;
    c: number;
    d: number[];
    e: string;
  }>();
  const validate = z.object({ n: z.number() }).transform(({ n }) => ({ twice: n * 2 }));
  expectTypeOf(arglet({ n: 1 }, { validate })).toEqualTypeOf<{ twice: number }>();
});

test("callbacks get their parameter types, and leave the result's alone", () => {
  const config = arglet(
    {
      a: option(Number, {
        validate: (value, { warn }) => {
          expectTypeOf(value).toEqualTypeOf<number>();
          warn("");
        },
      }),
      b: option("x", {
        choices: ["x", "y"],
        validate: (value) => expectTypeOf(value).toEqualTypeOf<"x" | "y">(),
      }),
      c: option([String], {
        parse: (text) => text.length,
        validate: (value) => expectTypeOf(value).toEqualTypeOf<number[]>(),
      }),
      d: option(0, { repeat: (previous, next) => previous + next }),
      e: count({ validate: (value) => value < 3 || "too loud" }),
      f: option("", { complete: async (text) => [text.trim()] }),
    },
    { validate: (all) => expectTypeOf(all.c).toEqualTypeOf<number[]>() },
  );
  expectTypeOf(config).toEqualTypeOf<{
    a: number | undefined;
    b: "x" | "y";
    c: number[];
    d: number;
    e: number;
    f: string;
  }>();
});

test("a field can be extended", () => {
  const mode = option(String, { choices: ["a", "b"] });
  const needed = option(mode, { required: true });
  const config = arglet({
    a: needed,
    b: option(mode, { default: "a" }),
    c: option(needed, { required: false }),
    d: option(needed, { describe: "" }),
    e: positional(mode),
    f: option(count(), { short: "v" }),
  });
  expectTypeOf(config).toEqualTypeOf<{
    a: "a" | "b";
    b: "a" | "b";
    c: "a" | "b" | undefined;
    d: "a" | "b";
    e: "a" | "b" | undefined;
    f: number;
  }>();
});

test("a setting that makes no sense does not compile", () => {
  // @ts-expect-error text has no bounds
  option("", { min: 1 });
  // @ts-expect-error the choices are not numbers
  option(1, { choices: ["a"] });
  // @ts-expect-error a switch has no choices
  option(false, { choices: [true] });
  // @ts-expect-error one value has no arity
  option(1, { arity: 2 });
  // @ts-expect-error one value has no separator
  option("", { separator: ";" });
  // @ts-expect-error one value has no items to keep unique
  option("", { repeat: "unique" });
  // @ts-expect-error a number cannot be emptied
  option(1, { clearable: true });
  // @ts-expect-error a switch takes no value
  option(false, { allowDash: true });
  // @ts-expect-error the bare value is not a number
  option(Number, { bare: "x" });
  // @ts-expect-error the shortcut is not a choice
  option("a", { choices: ["a", "b"], shortcuts: { c: "c" } });
  // @ts-expect-error the default is not a number
  option(Number, { default: "1" });
  // @ts-expect-error the default is not a choice
  option(String, { choices: ["a"], default: "b" });
  // @ts-expect-error a positional has no flag
  positional("", { short: "p" });
  // @ts-expect-error a group has no flag
  option({ a: 1 }, { short: "g" });
  // @ts-expect-error a group is always there
  option({ a: 1 }, { required: true });
  // @ts-expect-error a count reads no text
  count({ parse: Number });
  // @ts-expect-error there is no such setting
  option(1, { shrot: "p" });
});

test("a rule's paths are checked", () => {
  const defaults = { json: false, tls: option({ cert: String, key: option(String) }) };
  parse(defaults, [], {
    exclusive: [["json", "tls.cert"]],
    anyOf: [["tls.key"]],
    requires: { "tls.cert": "tls.key" },
  });
  // @ts-expect-error no such field
  compile(defaults, { exclusive: [["json", "yaml"]] });
  // @ts-expect-error a group is no field
  compile(defaults, { anyOf: [["tls"]] });
  // @ts-expect-error no such field
  compile(defaults, { requires: { cert: "json" } });
  // @ts-expect-error no such field
  arglet(defaults, { requires: { json: ["key"] } });
});

test("toArgv takes a config of the defaults' shape", () => {
  expectTypeOf(toArgv({ n: Number }, { n: 1 })).toEqualTypeOf<string[]>();
  // @ts-expect-error n is a number
  toArgv({ n: Number }, { n: "1" });
});

test("a default that may be undefined stays so in the type", () => {
  const config = arglet({
    a: option(String, { default: process.env.NAME }),
    b: option(option(5), { default: undefined }),
    c: option(Number, { default: undefined as number | undefined, validate: (value) => value > 0 }),
  });
  expectTypeOf(config).toEqualTypeOf<{
    a: string | undefined;
    b: number | undefined;
    c: number | undefined;
  }>();
});

test("parse on an extended field leaves its default's type", () => {
  const parse = (text: string) => text.length;
  const config = arglet({
    a: option(option("a"), { parse }),
    b: option(option(String), { parse }),
    c: option(option([String]), { parse }),
    d: option(option(["x"]), { parse }),
    e: option(option(String, { default: "x" }), { parse }),
  });
  expectTypeOf(config).toEqualTypeOf<{
    a: string | number;
    b: number | undefined;
    c: number[];
    d: string[] | number[];
    e: string | number;
  }>();
});

test("bare: true makes a switch or a value", () => {
  const config = arglet({
    a: option(String, { bare: true, arity: [0, 1] }),
    b: option(String, { bare: true, arity: [0, 1], choices: ["inline"], default: false }),
    c: option(2, { bare: true, min: 1, integer: true }),
    d: option("", { bare: "x", arity: [0, 1] }),
    e: option(false, { bare: true }),
    f: option(String, { bare: true, parse: (text) => text === "on" }),
    g: option("x", { bare: true, validate: (value) => value !== false }),
  });
  expectTypeOf(config).toEqualTypeOf<{
    a: string | boolean | undefined;
    b: "inline" | boolean;
    c: number | boolean;
    d: string;
    e: boolean;
    f: boolean | undefined;
    g: string | boolean;
  }>();
  // @ts-expect-error false needs bare: true
  option(String, { default: false });
});

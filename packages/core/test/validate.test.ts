import arglet, { option, parse } from "@arglet/core";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { messages } from "./outcome";

test.each([
  [() => true, []],
  [() => {}, []],
  [() => false, ["--port is not valid"]],
  [() => null, ["--port is not valid"]],
  [() => new Error("returned"), ["--port: returned"]],
  [() => "too low", ["--port: too low"]],
  [
    () => {
      throw new Error("broken");
    },
    ["--port: broken"],
  ],
])("a function's answer %# gives %j", (validate, expected) => {
  expect(messages({ port: option(1, { validate }) }, ["--port=2"])).toEqual(expected);
});

test("a check can warn, and also sees a default", () => {
  const port = option(80, { validate: (value, { warn }) => warn(`${value} needs root`) });
  expect(parse({ port }, [])).toMatchObject({
    ok: true,
    warnings: [{ message: "--port: 80 needs root", origin: { kind: "default" } }],
  });
});

test("no check sees a missing or unreadable value", () => {
  const validate = vi.fn();
  parse(
    { a: option(Number, { validate }), g: option({ b: option(1, { validate }) }, { validate }) },
    ["--g.b=x"],
    { validate },
  );
  expect(validate).not.toHaveBeenCalled();
});

test("the whole result is checked last", () => {
  const validate = ({ min, max }) => min <= max || "min is above max";
  expect(messages({ min: 0, max: 1 }, ["--min=2"], { validate })).toEqual(["min is above max"]);
  expect(messages({}, [], { validate: () => false })).toEqual(["the configuration is not valid"]);
});

describe.each([
  [
    "zod",
    z
      .string()
      .min(2)
      .transform((text) => text.length),
    z.object({ g: z.object({ n: z.number().max(5) }) }),
  ],
  [
    "valibot",
    v.pipe(
      v.string(),
      v.minLength(2),
      v.transform((text) => text.length),
    ),
    v.object({ g: v.object({ n: v.pipe(v.number(), v.maxValue(5)) }) }),
  ],
  ["arktype", type("string >= 2").pipe((text) => text.length), type({ g: { n: "number <= 5" } })],
])("%s", (_name, length, whole) => {
  test("its output replaces the value, and its message is the issue", () => {
    const defaults = { name: option(String, { validate: length }) };
    expect(arglet(defaults, ["--name=abc"])).toEqual({ name: 3 });
    expect(parse(defaults, ["--name=a"]).config).toEqual({ name: undefined });
    expect(messages(defaults, ["--name=a"])).toEqual([expect.stringMatching(/^--name: .*2/)]);
  });

  test("an issue in the whole result finds its field and origin", () => {
    expect(parse({ g: { n: 0 } }, ["--g.n=6"], { validate: whole }).issues).toMatchObject([
      {
        path: "g.n",
        origin: { kind: "argv", index: 0 },
        message: expect.stringMatching(/^--g\.n: .*5/),
      },
    ]);
  });
});

test.each([
  ["zod", z.string().refine(async () => true)],
  [
    "valibot",
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  ],
  ["a function", async () => true],
  ["a rejection", () => Promise.reject(new Error("late"))],
])("an asynchronous validator is a DefinitionError: %s", (_name, validate) => {
  expect(() => parse({ name: option("x", { validate }) }, [])).toThrow(
    expect.objectContaining({
      name: "DefinitionError",
      message: "name: validate is asynchronous, but parsing is not",
    }),
  );
});

test.each([z.object({ n: z.number() }), v.object({ n: v.number() }), type({ n: "number" })])(
  "a schema in place of the defaults is a DefinitionError that says what to do: %#",
  (schema) => expect(() => parse(schema, [])).toThrow("fromSchema()"),
);

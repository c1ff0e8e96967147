import { option, parse, positional, record } from "@arglet/core";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { messages } from "./outcome";

describe("a schema", () => {
  const boom = () => {
    throw new Error("no good");
  };

  test.each([z.string().transform(boom), z.string().refine(boom)])(
    "that throws on the user's text gives an issue of its field: %#",
    (validate) => {
      expect(messages({ to: option("", { validate }) }, ["--to=x"])).toEqual(["--to: no good"]);
    },
  );

  test("blames the flag that gave the item", () => {
    const emails = z.array(z.email());
    const argv = ["--to", "oops", "--to", "c@d.co"];
    const blamed = (...args) => parse(...args).issues.map(({ origin }) => origin.index);
    expect(blamed({ to: option([String], { validate: emails }) }, argv)).toEqual([0]);
    expect(blamed({ to: [String] }, argv, { validate: z.object({ to: emails }) })).toEqual([0]);
    expect(blamed({ to: positional([String], { validate: emails }) }, ["x", "c@d.co"])).toEqual([
      0,
    ]);
    const to = record(String, { validate: z.record(z.string(), z.email()) });
    expect(blamed({ to }, ["--to.a=c@d.co", "--to.b=x", "--to=c=c@d.co"])).toEqual([1]);
  });
});

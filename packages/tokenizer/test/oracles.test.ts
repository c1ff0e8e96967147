import { parseArgs } from "node:util";
import { split, tokenize } from "@arglet/tokenizer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { exec, isInstalled } from "../../../test/exec";

// Arguments come in whole phrases, which keeps clear of the differences that are on purpose.
const value = fc.constantFrom("x", "", "-", "a=b", "two words", "é", "'", "7");
const phrase = (extra) =>
  fc.oneof(
    value.map((word) => [word]),
    fc.constantFrom("-a", "-ab", "-bba", "--all", "--", ...extra).map((word) => [word]),
    fc.tuple(fc.constantFrom("-o", "-abo", "--out"), value),
    fc.tuple(fc.constantFrom("-oz", "-ao-", "--out="), value).map((parts) => [parts.join("")]),
  );
const argv = (extra = []) => fc.array(phrase(extra), { maxLength: 8 }).map((all) => all.flat());

test("tokens equal those of util.parseArgs", () => {
  const options = { o: { type: "string" }, out: { type: "string" } };
  fc.assert(
    fc.property(argv(["--other=1", "---x", "--=", "--=x", "-z"]), (args) => {
      const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
      expect(tokenize(args, { takesValue: ["o", "out"] })).toEqual(tokens);
    }),
  );
});

const hasGnuGetopt = isInstalled("getopt") && exec("getopt", ["-T"]).status === 4;

test.skipIf(!hasGnuGetopt)("options and operands equal those of getopt(1)", () => {
  fc.assert(
    fc.property(argv(["-d", "-dx", "-ad5"]), (args) => {
      const tokens = tokenize(args, { takesValue: ["o", "out"], optionalValue: ["d"] });
      const options = tokens
        .filter((token) => token.kind === "option")
        .flatMap(({ name, rawName, value }) =>
          ["o", "out", "d"].includes(name) ? [rawName, value ?? ""] : [rawName],
        );
      const operands = tokens.filter((token) => token.kind === "positional").map((t) => t.value);
      const { stdout } = exec("getopt", ["-o", "abo:d::", "-l", "all,out:", "--", ...args]);
      expect([...options, "--", ...operands]).toEqual(split(stdout));
    }),
    { numRuns: 150 },
  );
});

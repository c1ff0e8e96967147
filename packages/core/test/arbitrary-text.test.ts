// Any Unicode text, any number, and keys that differ only in spelling. The laws use tamer ones.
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
import fc from "fast-check";
import { expect, test } from "vitest";

const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(..."ab,\"' -=\n\\–1") }),
  fc.constantFrom("--", "true", "0", "--no-a"),
  fc.string({ unit: "binary" }),
);
const SCALARS = [
  [String, text],
  [
    Number,
    fc.oneof(fc.double({ noNaN: true }), fc.integer(), fc.bigInt(0n, 2n ** 70n).map(Number)),
  ],
  [Boolean, fc.boolean()],
  [BigInt, fc.bigInt()],
  [Date, fc.date({ noInvalidDate: true })],
  [URL, fc.webUrl({ withQueryParameters: true }).map((url) => new URL(url))],
];

/** A declaration, and a value that it can have. */
const field = fc
  .constantFrom(...SCALARS)
  .chain(([type, value]) =>
    fc.oneof(
      fc.tuple(value, value),
      fc.tuple(fc.constant(type), fc.option(value, { nil: undefined })),
      fc.tuple(fc.oneof(fc.constant([type]), fc.array(value, { minLength: 1 })), fc.array(value)),
      fc.tuple(
        fc.constant(record(type)),
        fc.dictionary(fc.stringMatching(/^[a-c., -]+$/), value, { noNullPrototype: true }),
      ),
      fc.tuple(fc.constant(option(type, { required: true })), value),
      fc.tuple(fc.constant(count()), fc.nat()),
    ),
  );
const key = fc.constantFrom(
  "a",
  "A",
  "cache",
  "noCache",
  "dryRun",
  "dry-run",
  "dry_run",
  "orgID",
  "no",
  "é",
  "constructor",
);
const unzip = (pairs) =>
  [0, 1].map((side) =>
    Object.fromEntries(Object.entries(pairs).map(([name, pair]) => [name, pair[side]])),
  );
const group = (depth) =>
  fc
    .dictionary(key, depth ? fc.oneof(field, field, group(depth - 1)) : field, { maxKeys: 5 })
    .map(unzip);
const operands = fc.oneof(
  fc.constant([{}, {}]),
  fc.tuple(fc.array(text), text).map(([files, out]) => [
    { files: positional([String]), out: positional(String, { required: true }) },
    { files, out },
  ]),
  fc.array(text).map((more) => [{ more: rest() }, { more }]),
);
const program = fc.tuple(group(2), operands).map(([a, b]) => [
  { ...a[0], ...b[0] },
  { ...a[1], ...b[1] },
]);

test("arglet(d, toArgv(d, c)) equals c", () => {
  fc.assert(
    fc.property(program, ([defaults, config]) => {
      expect(arglet(defaults, toArgv(defaults, config))).toEqual(config);
    }),
  );
});

test("a compiled parser gives the same answer however often it is used", () => {
  fc.assert(
    fc.property(program, fc.array(text), ([defaults, config], noise) => {
      const parser = compile(defaults);
      const argv = toArgv(defaults, config);
      for (const args of [argv, [...noise, ...argv, ...argv], [], argv]) {
        expect(parser.parse(args).toJSON()).toEqual(parse(defaults, args).toJSON());
      }
    }),
  );
});

test("a value reads the same from a flag and from the environment", () => {
  const sample = fc.constantFrom(...SCALARS).chain(([type, value]) =>
    fc.tuple(
      fc.constantFrom(type, [type]),
      fc.oneof(
        text,
        value.map((item) => String(item.toJSON?.() ?? item)),
      ),
    ),
  );
  fc.assert(
    fc.property(sample, ([value, given]) => {
      fc.pre(given !== "");
      const outcome = ({ config, issues }) => [
        config,
        issues.map(({ code, hint }) => [code, hint]),
      ];
      expect(outcome(parse({ value }, [], { envPrefix: "X", env: { X_VALUE: given } }))).toEqual(
        outcome(parse({ value }, [`--value=${given}`])),
      );
    }),
  );
});

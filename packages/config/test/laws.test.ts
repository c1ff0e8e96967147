import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { file, toJsonSchema } from "@arglet/config";
import { bytes, duration, json, list, option, parse, record, toArgv } from "@arglet/core";
import Ajv from "ajv/dist/2020";
import fc from "fast-check";
import { expect, test } from "vitest";
import { folder } from "../../../test/exec";
import "../../../test/seed";
import { inEachFormat } from "./formats";

const text = fc.oneof(
  fc.constantFrom("", "no", "1.10", "a,b", "[1]", "{}", "~", '"', "-x", "é\n"),
  fc.string(),
);
const key = fc.constantFrom("a", "B", "a.b", "@x/*", "0", "a=b", "constructor", "x y");
const few = { maxLength: 3 };
const same = (arbitrary) => arbitrary.map((value) => ({ data: value, value }));
const joined = (entries) => ({
  data: Object.fromEntries(entries.map(([name, { data }]) => [name, data])),
  value: Object.fromEntries(entries.map(([name, { value }]) => [name, value])),
});
const listed = (samples) =>
  fc
    .array(samples, few)
    .map((all) => ({ data: all.map(({ data }) => data), value: all.map(({ value }) => value) }));
const anyJson = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 2 },
    text,
    fc.integer(),
    fc.boolean(),
    fc.array(tie("any"), few),
    fc.array(fc.tuple(key, tie("any")), few).map(Object.fromEntries),
  ),
})).any;

/** A shape is a declaration, with samples of what a file holds for it and of the value that this gives. */
const leaf = fc.constantFrom(
  { name: "text", declared: "x", samples: same(text) },
  { name: "required", declared: option(String, { required: true }), samples: same(text) },
  { name: "number", declared: 1, samples: same(fc.integer().map((n) => n / 4)) },
  { name: "switch", declared: false, samples: same(fc.boolean()) },
  { name: "json", declared: json(), samples: same(anyJson) },
  {
    name: "duration",
    declared: duration("1s"),
    samples: fc.nat(999).map((n) => ({ data: `${n}m`, value: n * 6e4 })),
  },
  {
    name: "bytes",
    declared: bytes(1),
    samples: fc.nat(999).map((n) => ({ data: n % 2 ? n * 1024 : `${n}KiB`, value: n * 1024 })),
  },
);
const listOf = ({ name, declared, samples }) => ({
  name: `list(${name})`,
  declared: list(declared),
  samples: listed(samples),
});
const recordOf = ({ name, declared, samples }) => ({
  name: `record(${name})`,
  declared: record(declared),
  samples: fc.array(fc.tuple(key, samples), few).map(joined),
});
const groupOf = (members) => {
  const named = members.map((member, at) => [["maxAge", "b", "name"][at], member]);
  return {
    name: `{${members.map(({ name }) => name)}}`,
    declared: Object.fromEntries(named.map(([name, { declared }]) => [name, declared])),
    samples: fc
      .tuple(...named.map(([name, { samples }]) => samples.map((one) => [name, one])))
      .map(joined),
  };
};
const { holder } = fc.letrec((tie) => ({
  shape: fc.oneof({ maxDepth: 3 }, leaf, tie("holder"), tie("group")),
  group: fc.array(tie("shape"), { minLength: 1, maxLength: 3 }).map(groupOf),
  holder: fc.oneof(
    tie("shape").map(listOf),
    // A record around a record extends it, and a required one needs an entry.
    tie("shape")
      .filter(({ name }) => !/^re/.test(name))
      .map(recordOf),
  ),
}));
const cases = holder.chain(({ name, declared, samples }) =>
  samples.map((sample) => ({
    ...sample,
    defaults: { it: declared },
    [fc.toStringMethod]: () => `${name} ${JSON.stringify(sample.data)}`,
  })),
);

function read(defaults, argv, options) {
  const { config, issues, warnings } = parse(defaults, argv, {
    envPrefix: "X",
    env: {},
    ...options,
  });
  expect([...issues, ...warnings]).toEqual([]);
  return config.it;
}

function readFile(defaults, cwd, name, content) {
  writeFileSync(join(cwd, name), content);
  return read(defaults, [], { sources: [file(join(cwd, name))] });
}

test("toArgv round-trips", () =>
  fc.assert(
    fc.property(cases, ({ defaults, value }) => {
      expect(read(defaults, toArgv(defaults, { it: value }))).toEqual(value);
    }),
  ));

test("a value reads the same from a flag, a variable and each format", () => {
  const cwd = folder({});
  fc.assert(
    fc.property(cases, ({ defaults, data, value }) => {
      expect(read(defaults, [`--it=${JSON.stringify(data)}`])).toEqual(value);
      expect(read(defaults, [], { env: { X_IT: JSON.stringify(data) } })).toEqual(value);
      for (const [name, content] of inEachFormat({ it: data }))
        expect(readFile(defaults, cwd, name, content)).toEqual(value);
    }),
  );
});

/** The data with one part, chosen by `steps`, left out or replaced. */
function damaged(data, [step, ...steps], part) {
  const keys = typeof data === "object" ? Object.keys(data) : [];
  if (step === undefined || !keys.length) return part;
  const at = keys[step % keys.length];
  return Object.assign(Array.isArray(data) ? [...data] : { ...data }, {
    [at]: damaged(data[at], steps, part),
  });
}

test("what toJsonSchema accepts, a file loads", () => {
  const cwd = folder({});
  const ajv = new Ajv({ validateSchema: false });
  const part = fc.constantFrom(
    undefined,
    undefined,
    null,
    1,
    -1,
    1.5,
    "1",
    "1m",
    true,
    [],
    {},
    [[]],
    [{}],
  );
  const damages = fc.array(fc.tuple(fc.array(fc.nat(5), { maxLength: 5 }), part), {
    minLength: 4,
    maxLength: 4,
  });
  fc.assert(
    fc.property(cases, damages, ({ defaults, data }, all) => {
      const accepts = ajv.compile(toJsonSchema(defaults));
      expect(accepts({ it: data })).toBe(true);
      for (const [steps, other] of all) {
        const content = JSON.stringify({ it: damaged(data, steps, other) });
        if (accepts(JSON.parse(content))) readFile(defaults, cwd, "app.json", content);
      }
    }),
  );
});

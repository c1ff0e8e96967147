import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { file, toJsonSchema } from "@arglet/config";
import { bytes, duration, json, list, option, parse, record } from "@arglet/core";
import Ajv from "ajv/dist/2020";
import fc from "fast-check";
import { expect, test } from "vitest";
import { folder } from "../../../test/exec";
import "../../../test/seed";

const text = fc.oneof(
  fc.constantFrom("", "no", "1.10", "a,b", "[1]", "{}", "~", '"', "-x", "é\n"),
  fc.string(),
);
const key = fc.constantFrom("a", "B", "a.b", "@x/*", "0", "a=b", "constructor", "x y");
const few = { maxLength: 3 };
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

/** A shape is a declaration, with samples of what a file holds for it. */
const leaf = fc.constantFrom(
  { name: "text", declared: "x", samples: text },
  { name: "required", declared: option(String, { required: true }), samples: text },
  { name: "number", declared: 1, samples: fc.integer().map((n) => n / 4) },
  { name: "switch", declared: false, samples: fc.boolean() },
  { name: "json", declared: json(), samples: anyJson },
  {
    name: "duration",
    declared: duration("1s"),
    samples: fc.nat(999).map((n) => `${n}m`),
  },
  {
    name: "bytes",
    declared: bytes(1),
    samples: fc.nat(999).map((n) => (n % 2 ? n * 1024 : `${n}KiB`)),
  },
);
const listOf = ({ name, declared, samples }) => ({
  name: `list(${name})`,
  declared: list(declared),
  samples: fc.array(samples, few),
});
const recordOf = ({ name, declared, samples }) => ({
  name: `record(${name})`,
  declared: record(declared),
  samples: fc.array(fc.tuple(key, samples), few).map(Object.fromEntries),
});
const groupOf = (members) => {
  const named = members.map((member, at) => [["maxAge", "b", "name"][at], member]);
  return {
    name: `{${members.map(({ name }) => name)}}`,
    declared: Object.fromEntries(named.map(([name, { declared }]) => [name, declared])),
    samples: fc
      .tuple(...named.map(([name, { samples }]) => samples.map((one) => [name, one])))
      .map(Object.fromEntries),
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
  samples.map((data) => ({
    data,
    defaults: { it: declared },
    [fc.toStringMethod]: () => `${name} ${JSON.stringify(data)}`,
  })),
);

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
  const path = join(folder(), "app.json");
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
        if (!accepts(JSON.parse(content))) continue;
        writeFileSync(path, content);
        const { issues, warnings } = parse(defaults, [], { sources: [file(path)] });
        expect([...issues, ...warnings]).toEqual([]);
      }
    }),
  );
});

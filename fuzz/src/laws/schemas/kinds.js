// The parts that a generated schema is made of, as each library writes them.

/** @typedef {"zod" | "valibot" | "arktype"} Library */

/**
 * A library that has no such part has no entry.
 * @template Code
 * @typedef {Partial<Record<Library, Code>>} Spellings
 */

/** @type {Record<string, Spellings<string> & { inputs: unknown[] }>} */
// biome-ignore format: one line to a library is easier to compare.
export const LEAVES = {
  text: {
    inputs: ["a", "007", "", "true", "a,b", "[1]", " b "],
    zod: "z.string()", valibot: "v.string()", arktype: 'type("string")',
  },
  number: {
    inputs: [5, 0, -1.5],
    zod: "z.number()", valibot: "v.number()", arktype: 'type("number")',
  },
  bounded: {
    inputs: [5, 1, 0, 2.5],
    zod: "z.int().min(1)",
    valibot: "v.pipe(v.number(), v.integer(), v.minValue(1))",
    arktype: 'type("number.integer >= 1")',
  },
  boolean: {
    inputs: [true, false],
    zod: "z.boolean()", valibot: "v.boolean()", arktype: 'type("boolean")',
  },
  choice: {
    inputs: ["auto", "1", "other"],
    zod: 'z.enum(["auto", "1"])', valibot: 'v.picklist(["auto", "1"])', arktype: 'type.enumerated("auto", "1")',
  },
  scaled: {
    inputs: [5, 0, 7],
    zod: "z.number().transform((n) => n * 1000)",
    valibot: "v.pipe(v.number(), v.transform((n) => n * 1000))",
    arktype: 'type("number").pipe((n) => n * 1000)',
  },
  overwritten: {
    inputs: [5, 0, 7],
    zod: "z.number().overwrite((n) => n * 1000).min(1000)",
    valibot: "v.pipe(v.number(), v.toMinValue(6), v.minValue(6))",
  },
  trimmed: {
    inputs: [" a ", "b"],
    zod: "z.string().trim()", valibot: "v.pipe(v.string(), v.trim())", arktype: 'type("string.trim")',
  },
  numeric: {
    inputs: ["12", "0.5"],
    zod: "z.string().transform(Number)",
    valibot: "v.pipe(v.string(), v.transform(Number))",
    arktype: 'type("string.numeric.parse")',
  },
  word: {
    inputs: ["true", "no", "TRUE"],
    zod: "z.stringbool()",
    valibot: "v.pipe(v.string(), v.parseBoolean())",
    arktype: 'type.enumerated("true", "false").pipe((word) => word === "true")',
  },
  preprocessed: {
    inputs: ["AUTO", "auto"],
    zod: 'z.preprocess((x) => String(x).toLowerCase(), z.enum(["auto"]))',
    valibot: 'v.pipe(v.unknown(), v.transform((x) => String(x).toLowerCase()), v.picklist(["auto"]))',
    arktype: 'type("unknown").pipe((x) => String(x).toLowerCase())',
  },
  compared: {
    inputs: [false, true],
    zod: 'z.preprocess((x) => x === "true", z.boolean())',
  },
  anything: {
    inputs: [1, "1", null, [true], { a: "b" }],
    zod: "z.unknown()", valibot: "v.unknown()", arktype: 'type("unknown")',
  },
};

/** @type {Record<string, Spellings<(parts: string[]) => string>>} */
export const CONTAINERS = {
  list: {
    zod: ([item]) => `z.array(${item})`,
    valibot: ([item]) => `v.array(${item})`,
    arktype: ([item]) => `${item}.array()`,
  },
  record: {
    zod: ([item]) => `z.record(z.string(), ${item})`,
    valibot: ([item]) => `v.record(v.string(), ${item})`,
    arktype: ([item]) => `type({ "[string]": ${item} })`,
  },
  tuple: {
    zod: (parts) => `z.tuple([${parts}])`,
    valibot: (parts) => `v.tuple([${parts}])`,
    arktype: (parts) => `type([${parts}])`,
  },
  union: {
    zod: (parts) => `z.union([${parts}])`,
    valibot: (parts) => `v.union([${parts}])`,
    arktype: (parts) => `type.or(${parts})`,
  },
  nullable: {
    zod: ([inner]) => `${inner}.nullable()`,
    valibot: ([inner]) => `v.nullable(${inner})`,
    arktype: ([inner]) => `${inner}.or("null")`,
  },
  object: {
    zod: (members) => `z.object({ ${members} })`,
    valibot: (members) => `v.object({ ${members} })`,
    arktype: (members) => `type({ ${members} })`,
  },
  loose: {
    zod: (members) => `z.looseObject({ ${members} })`,
    // Valibot describes a `looseObject` as a closed one, so its other keys are reported as unknown.
    valibot: (members) => `v.objectWithRest({ ${members} }, v.unknown())`,
    arktype: (members) => `type({ "[string]": "unknown", ${members} })`,
  },
};

/**
 * What becomes of a member that is absent. `input` is a value for the member, and `output` what it makes of that.
 * @type {Record<string, Spellings<(code: string, input: string, output: string) => string>>}
 */
export const ABSENCES = {
  optional: {
    zod: (code) => `${code}.optional()`,
    valibot: (code) => `v.optional(${code})`,
    arktype: (code) => `${code}.optional()`,
  },
  default: {
    zod: (code, _input, output) => `${code}.default(${output})`,
    valibot: (code, input) => `v.optional(${code}, ${input})`,
    arktype: (code, input) => `${code}.default(() => (${input}))`,
  },
  function: {
    zod: (code, _input, output) => `${code}.default(() => (${output}))`,
    valibot: (code, input) => `v.optional(${code}, () => (${input}))`,
  },
  prefault: { zod: (code, input) => `${code}.prefault(${input})` },
  defaultThenTransform: {
    zod: (code, _input, output) => `${code}.default(${output}).transform((x) => [x])`,
    valibot: (code, input) => `v.pipe(v.optional(${code}, ${input}), v.transform((x) => [x]))`,
  },
  fallback: {
    zod: (code, _input, output) => `${code}.catch(${output})`,
    valibot: (code, _input, output) => `v.fallback(${code}, ${output})`,
  },
};

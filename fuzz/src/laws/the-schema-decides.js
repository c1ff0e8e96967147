// Under `fromSchema`, data with exact keys and JSON types that the schema accepts gives what the schema
// gives. This law draws schemas and not whole programs, so it has a search of its own.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Random } from "../random.js";
import { loadCheckout } from "./runner/checkout.js";
import { buildSchema, drawSchema, listGiven, makeData, simplify } from "./schemas/generator.js";

/** @import { Drawn, Part } from "./schemas/generator.js" */

/** @param {Part} part */
const hasDefault = ({ absence }) => !!absence && absence !== "optional";

/**
 * @param {Part} part
 * @returns {boolean}
 */
function setsNothing(part) {
  const given = listGiven(part);
  if (part.kind === "object") return given.every(([, member]) => setsNothing(member));
  return part.kind === "record"
    ? !given.length
    : part.kind !== "anything" && makeData(part) === null;
}

/**
 * Documented rules that the law gives way to. Each is asked about every part that the data has.
 * @type {{ reason: string, covers: (part: Part, isInDefault: boolean) => boolean }[]}
 */
const EXCEPTIONS = [
  {
    reason:
      "In a member that is nullable and optional, and has no default, null counts as not given.",
    covers: (part) =>
      part.absence === "optional" && part.kind !== "anything" && makeData(part) === null,
  },
  {
    reason: "An optional object is absent until a layer sets something in it.",
    covers: (part) => part.kind === "object" && !!part.absence && setsNothing(part),
  },
  {
    reason: "An object's default is its members', so data for one leaves the others.",
    covers: ({ kind, parts }, isInDefault) =>
      isInDefault && kind === "object" && parts.some(({ isLeftOut }) => isLeftOut),
  },
  {
    reason: "A record's entries are added to those of its default.",
    covers: ({ kind }, isInDefault) => isInDefault && kind === "record",
  },
  {
    reason: "A function that would invert a boolean gets its text.",
    covers: (part) => part.kind === "compared" && makeData(part) === true,
  },
];

/**
 * @param {Part} part
 * @returns {boolean}
 */
function isExcepted(part, isUnderDefault = false) {
  const isInDefault = isUnderDefault || hasDefault(part);
  if (EXCEPTIONS.some(({ covers }) => covers(part, isInDefault))) return true;
  return listGiven(part).some(([, inner]) =>
    isExcepted(inner, isInDefault && part.kind === "object"),
  );
}

/**
 * Says how the schema and its data break the law. It gives `""` if they keep it, and nothing if it says nothing of them.
 * @param {Drawn} drawn
 * @param {any} modules
 * @param {string} path Where a JSON file may be written.
 */
async function judge(drawn, modules, path) {
  const built = drawn.root.kind === "object" && !isExcepted(drawn.root) && buildSchema(drawn);
  if (!built) return undefined;
  const data = makeData(drawn.root);
  const { value: expected, issues } = built.schema["~standard"].validate(structuredClone(data));
  if (issues) return undefined;

  const { file, fromSchema } = modules["@arglet/config"];
  const config = fromSchema(built.schema);
  /** @type {(source: unknown, argv?: string[]) => Promise<{ value?: unknown, text: string }>} */
  const run = async (source, argv = []) => {
    const seen = { text: "" };
    const stream = {
      write: (/** @type {string} */ text) => Object.assign(seen, { text: seen.text + text }),
    };
    const keep = (/** @type {unknown} */ value) => void Object.assign(seen, { value });
    const app = modules["@arglet/cli"].command({
      name: "app",
      config,
      sources: [source],
      run: keep,
    });
    await app.run(argv, { env: {}, stdout: stream, stderr: argv.length ? { write() {} } : stream });
    return seen;
  };
  /** @param {string} text */
  const runFile = (text) => {
    writeFileSync(path, text);
    return run(file(path));
  };
  const custom = modules["@arglet/core"].source(() => ({ name: "data", values: data }));
  const outcomes = {
    "a custom source": await run(custom),
    "a JSON file": await runFile(JSON.stringify(data)),
    "the printed config": await runFile((await run(custom, ["--print-config=json"])).text),
  };
  for (const [layer, { value, text }] of Object.entries(outcomes)) {
    if (isDeepStrictEqual(value, expected)) continue;
    const [given, wanted, got] = [data, expected, value].map((one) => JSON.stringify(one));
    return `${built.code}\n# data ${given}\n# the schema gives ${wanted}\n# ${layer} gives ${got}\n${text}`;
  }
  return "";
}

/**
 * @param {Drawn} drawn
 * @param {(drawn: Drawn) => Promise<unknown>} fails
 * @returns {Promise<Drawn>}
 */
async function shrink(drawn, fails) {
  for (const root of simplify(drawn.root))
    if (await fails({ ...drawn, root })) return shrink({ ...drawn, root }, fails);
  return drawn;
}

/**
 * Prints each different fault, and returns how many schemas broke the law.
 * @param {{ runs: number, seed: number, checkout: string, shrinks: number }} settings
 */
export async function theSchemaDecides({ runs, seed, checkout, shrinks }) {
  const modules = await loadCheckout(checkout);
  const folder = mkdtempSync(join(tmpdir(), "arglet-law-"));
  /** @param {Drawn} drawn */
  const findFault = (drawn) => judge(drawn, modules, join(folder, "app.json"));
  const random = new Random(seed);
  const printed = new Set();
  let faults = 0;
  try {
    // Only a schema that the law speaks of counts as a run.
    for (let run = 0; run < runs; ) {
      const drawn = drawSchema(random);
      const fault = await findFault(drawn);
      if (fault !== undefined) run++;
      if (!fault || ++faults > shrinks) continue;
      const smallest = await findFault(await shrink(drawn, findFault));
      if (!printed.has(smallest))
        console.error(`### the-schema-decides: seed ${seed}, schema ${run}\n${smallest}`);
      printed.add(smallest);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  return faults;
}

// `toArgv` and `--print-config=json` load to the same values, or say what they left out.
// `toJsonSchema` accepts the printed file.
import { isDeepStrictEqual } from "node:util";
import { Ajv2020 } from "ajv/dist/2020.js";
import { changeGiven, findShape, has, listLeaves, listRead, readPath } from "./generator/leaves.js";
import { isExcepted, isNamed, Violation } from "./law.js";

/** @import { Leaf, Program } from "./generator/types.js" */
/** @import { Trial } from "./runner/sandbox.js" */

/** @type {import("./law.js").Exception<Leaf>[]} */
const EXCEPTIONS = [
  {
    reason: "The printed file leaves out secrets, and a getter that reads one is a secret too.",
    covers: (leaf, program) =>
      [leaf, ...listRead(leaf, listLeaves(program))].some((one) => has(one, "secret")),
  },
];

/**
 * Where `toArgv` may say that arguments cannot give a value.
 * @type {import("./law.js").Exception<Leaf>[]}
 */
const INEXPRESSIBLE = [
  {
    reason: "Other users could read a secret in the process list.",
    covers: (leaf, program) => isExcepted(EXCEPTIONS, leaf, program),
  },
  {
    reason: "What a parse function or a transform gave cannot be turned back into its input.",
    covers: ({ field }) => field.kind === "parsed",
  },
];

/** @type {import("./law.js").Exception<string>[]} */
const SCHEMA_EXCEPTIONS = [
  {
    reason:
      "Infinity, -0 and huge numbers are printed as text, where the schema asks for a number.",
    covers: (printed) => /"(-?Infinity|-0|1e\+21)"/.test(printed),
  },
];

const ajv = new Ajv2020({
  validateSchema: false,
  strict: false,
  validateFormats: false,
  code: { optimize: false },
});

/** @type {import("./law.js").Law} */
async function checkArguments(program, sandbox) {
  const written = "toArgv(defaults, result.config)";
  const trial = await sandbox.evaluate(
    program,
    `result.ok && [result.config, parse(defaults, ${written}, { env: {} }).config]`,
  );
  // An item is written whole, also the members that nobody gave.
  const mayRefuse = listLeaves(program)
    .filter((leaf) => leaf.field.given?.length || findShape(leaf))
    .some((leaf) => isExcepted(INEXPRESSIBLE, leaf, program));
  if (trial.error && !(mayRefuse && trial.error.name === "ArgletError"))
    throw new Violation("toArgv throws", String(trial.error), [trial]);
  if (trial.value && !isDeepStrictEqual(trial.value[0], trial.value[1]))
    throw new Violation("toArgv gives other values", "", [trial]);
}

/**
 * @param {Leaf} leaf
 * @param {Program} program
 * @param {Trial} printed
 */
const isSaidToBeLeftOut = (leaf, program, printed) =>
  [leaf, ...listRead(leaf, listLeaves(program))]
    .flatMap(({ field, parents }) => [field, ...parents])
    .some(({ key }) => isNamed(printed, key));

/**
 * An item needs all its parts, so the file does not load until the user puts a secret part back.
 * @param {Trial} loaded
 * @param {Trial} printed
 */
function lacksOnlyLeftOutItems(loaded, printed) {
  const errors = loaded.stderr.match(/(?<=^error: ).*/gm) ?? [];
  const isLeftOut = (/** @type {string} */ error) => {
    const path = /^(\S+) in \S+ is required$/.exec(error)?.[1];
    return !!path && printed.stderr.includes(`${path} holds a secret`);
  };
  return errors.length > 0 && errors.every(isLeftOut);
}

/** @type {import("./law.js").Law} */
async function checkPrinted(program, sandbox) {
  const original = await sandbox.run(program);
  // Without variables or sources, there is no --print-config.
  if (original.code !== 0 || (program.unprefixed && !original.lines.join().includes("sources:")))
    return;
  const printed = await sandbox.run(program, "--print-config=json");
  if (!printed.stdout) throw new Violation("no config is printed", "", [printed]);
  const loaded = await sandbox.run({ ...changeGiven(program, () => []), saved: printed.stdout });
  const compared = listLeaves(program).filter(
    (leaf) => !isExcepted(EXCEPTIONS, leaf, program) && !isSaidToBeLeftOut(leaf, program, printed),
  );
  if (loaded.code !== 0) {
    if (lacksOnlyLeftOutItems(loaded, printed)) return;
    if (
      listLeaves(program).some(
        (leaf) => has(leaf, "required") && !compared.some(({ field }) => field === leaf.field),
      )
    )
      return;
    throw new Violation("the printed config does not load", "", [printed, loaded]);
  }
  for (const { field, path } of compared)
    if (!isDeepStrictEqual(readPath(loaded.value, path), readPath(original.value, path)))
      throw new Violation("the printed config gives other values", field.key, [
        original,
        printed,
        loaded,
      ]);

  if (!program.commands.length) await checkJsonSchema(program, sandbox, printed);
}

/**
 * @param {Program} program
 * @param {import("./runner/sandbox.js").Sandbox} sandbox
 * @param {Trial} printed
 */
async function checkJsonSchema(program, sandbox, printed) {
  if (isExcepted(SCHEMA_EXCEPTIONS, printed.stdout, program)) return;
  const described = await sandbox.evaluate(program, "toJsonSchema(defaults)");
  if (described.error)
    throw new Violation("toJsonSchema crashes", String(described.error), [described]);
  const isValid = ajv.validate(described.value, JSON.parse(printed.stdout));
  ajv.removeSchema(described.value);
  if (!isValid)
    throw new Violation("toJsonSchema refuses the printed config", ajv.errorsText(), [
      printed,
      described,
    ]);
}

/** @type {import("./law.js").Law} */
export async function itReadsBack(drawn, sandbox) {
  const program = changeGiven(drawn, (all) => all.filter(({ mistake }) => !mistake));
  await checkArguments({ ...program, commands: [] }, sandbox);
  await checkPrinted(program, sandbox);
}

// Each argument, file key and variable that is aimed at a declared field is in the result, is
// overridden by a higher layer, or is named by an issue or a warning.
import { inspect, isDeepStrictEqual } from "node:util";
import { spellPath } from "./generator/invocation.js";
import { GETTERS } from "./generator/kinds.js";
import { findPrefix, getLayer, isInJsonText, listInputs, rank } from "./generator/layers.js";
import {
  findShape,
  getKind,
  has,
  leavesIn,
  listLeaves,
  makeData,
  readPath,
} from "./generator/leaves.js";
import { isExcepted, isNamed, Violation } from "./law.js";

/** @import { Input, Program } from "./generator/types.js" */
/** @import { Trial } from "./runner/sandbox.js" */

/** @param {Input} input */
const isVariable = (input) => getLayer(input).holds === "variables";

/** @param {Program} program */
const hasVariables = (program) =>
  [program, ...program.commands, ...program.others].some(
    (owner) => "envPrefix" in owner || leavesIn(owner.fields).some((leaf) => has(leaf, "env")),
  ) || !["default", "flag", "list", undefined].includes(program.naming);

/** @type {import("./law.js").Exception<Input & { trial: Trial }>[]} */
const EXCEPTIONS = [
  {
    reason: "An empty variable is unset.",
    covers: (input) => isVariable(input) && makeData(input) === "",
  },
  {
    reason: 'With unknown: "ignore", an unknown flag is passed over.',
    covers: ({ given }, { lenient = false }) =>
      lenient && given.layer === "flag" && given.mistake === "name",
  },
  {
    reason:
      "The word after an unknown flag that is ignored may be an operand, and fills a positional.",
    covers: ({ field }, program) =>
      field.positional === true &&
      program.lenient === true &&
      listInputs(program).some(({ given }) => given.mistake === "name" && given.spaced),
  },
  {
    reason: "A filePath starts at the file that gave it.",
    covers: ({ field, given }) => field.kind === "path" && given.layer === "base",
  },
  {
    reason:
      "With no envPrefix, a name is someone else's, except in the .env of a program with no variables.",
    covers: (input, program) =>
      isVariable(input) &&
      !findPrefix(input, program) &&
      !has(input, "env") &&
      (input.given.layer !== "dotenv" || input.given.byPath === true || hasVariables(program)),
  },
  {
    reason: "A member's env sets it in the items that there are, and makes none.",
    covers: (input) =>
      isVariable(input) &&
      has(input, "env") &&
      findShape(input) !== undefined &&
      readPath(input.trial.value, input.path.slice(0, -1)) === undefined,
  },
  {
    reason:
      "A command's own sources replace its parent's. Only a file that a flag names gets a warning.",
    covers: (input, { commands, naming }) =>
      getLayer(input).source !== undefined &&
      commands.some(({ ownSources }) => ownSources) &&
      !(input.given.layer === "named" && naming === "flag" && !input.given.mistake),
  },
];

/**
 * Whether `other` takes the place of `input`: it sets that field, or replaces a list around it.
 * @param {Input} other
 * @param {Input} input
 * @param {Program} program
 */
function overrides(other, input, program) {
  if (rank(other, program) <= rank(input, program) || other.given.mistake) return false;
  if (other.field === input.field) return true;
  const givesList = getLayer(other).holds === "data" || isInJsonText(other);
  return (
    givesList && input.parents.some((one) => one.kind === "list" && other.parents.includes(one))
  );
}

/**
 * @param {Input} input
 * @param {Trial} trial
 */
function isInResult(input, trial) {
  const { value = (/** @type {unknown} */ data) => data } = getKind(input);
  return isDeepStrictEqual(readPath(trial.value, input.path), value(makeData(input)));
}

/**
 * A message may name the field, the list or record that it is in, or the whole file.
 * @param {Input} input
 * @param {Trial} trial
 */
function isReported(input, trial) {
  const names = [input.field.key, findShape(input)?.key];
  if (input.given.layer === "named") names.push("prod.yaml", "--config");
  return names.some((name) => name !== undefined && isNamed(trial, name));
}

/**
 * @param {Program} program
 * @param {Input[]} inputs
 * @param {Trial} trial
 */
function checkRefusal(program, inputs, trial) {
  const mistakes = inputs.filter(({ given }) => given.mistake);
  const mayRefuse = listLeaves(program).some(
    (leaf) => has(leaf, "required") || has(leaf, "validate"),
  );
  if (trial.error) throw new Violation("the program crashes", String(trial.error), [trial]);
  if (!mistakes.length && !mayRefuse) throw new Violation("correct input is refused", "", [trial]);
  for (const input of mayRefuse ? [] : mistakes) {
    // One bad value may hide another, as a bad item hides the rest of its list.
    if (input.given.mistake === "value" && mistakes.length > 1) continue;
    if (isExcepted(EXCEPTIONS, { ...input, trial }, program)) continue;
    const name = spellPath(input).slice(-2).join(".");
    // A message puts other keys in quotes.
    const isTypo = input.given.mistake === "name" && /^[\w.-]+$/.test(name);
    if (isTypo ? !isNamed(trial, name) : !isReported(input, trial))
      throw new Violation("a mistake is not named", name, [trial]);
  }
}

/**
 * A value must also reach the getters that read it.
 * @param {Program} program
 * @param {Trial} trial
 */
function checkGetters(program, trial) {
  const leaves = listLeaves(program);
  for (const { field, path } of leaves) {
    const read = leaves.find((leaf) => leaf.field.key === field.getter?.reads);
    if (!read || !GETTERS[field.getter?.style ?? ""]?.quotes || field.given?.length) continue;
    const derived = readPath(trial.value, path);
    const expected = `at ${readPath(trial.value, read.path)}`;
    if (derived !== undefined && (derived.name ?? derived) !== expected)
      throw new Violation("a getter misses a value", `${field.key}: ${inspect(expected)}`, [trial]);
  }
}

/** @type {import("./law.js").Law} */
export async function nothingVanishes(program, sandbox) {
  const trial = await sandbox.run(program);
  const inputs = listInputs(program);
  if (trial.code !== 0) return checkRefusal(program, inputs, trial);
  for (const input of inputs) {
    if (isExcepted(EXCEPTIONS, { ...input, trial }, program) || isReported(input, trial)) continue;
    if (inputs.some((other) => overrides(other, input, program))) continue;
    if (input.given.mistake || !isInResult(input, trial))
      throw new Violation("a value vanishes", `${input.field.key} in ${input.given.layer}`, [
        trial,
      ]);
  }
  checkGetters(program, trial);
}

// The ways in which a value reaches a field, and which of them wins.
import { findShape, getKind, has, listLeaves } from "./leaves.js";

/** @import { Input, Program } from "./types.js" */

/**
 * @typedef {object} Layer
 * @property {"data" | "variables" | "flags"} holds
 * @property {string} [file]
 * @property {(options: string, values: string) => string} [source] Its code in `sources`.
 */

/**
 * Lowest first.
 * @type {Record<string, Layer>}
 */
export const LAYERS = {
  base: {
    holds: "data",
    file: "conf/base.yaml",
    source: (options) => `file("top.json"${options})`,
  },
  json: { holds: "data", file: "one.json", source: (options) => `file("one.json"${options})` },
  yaml: { holds: "data", file: "two.yaml", source: (options) => `file("two.yaml"${options})` },
  toml: { holds: "data", file: "three.toml", source: (options) => `file("three.toml"${options})` },
  discovered: {
    holds: "data",
    file: ".apprc.yaml",
    source: (options) => `discover("app"${options})`,
  },
  named: { holds: "data", file: "prod.yaml", source: (options) => `fileFrom("config"${options})` },
  custom: {
    holds: "data",
    source: (_, values) => `source(() => ({ name: "custom", values: ${values} }))`,
  },
  dotenv: { holds: "variables", file: ".env", source: (options) => `envFile(".env"${options})` },
  secretFile: { holds: "variables", source: () => "secretFiles()" },
  variable: { holds: "variables" },
  flag: { holds: "flags" },
};

/**
 * @typedef {object} Naming
 * @property {string[]} fields The code of the root's fields that it needs.
 * @property {string} [flag]
 * @property {[layer: string, name: string, text: string]} [variable]
 */

const CONFIG = 'config: option("", { env: "CONFIG" })';
const STAGE = [
  'stage: option("dev", { env: "STAGE" })',
  'get config() { return this.stage + ".yaml"; }',
];

/**
 * The ways to make `fileFrom` read prod.yaml.
 * @type {Record<string, Naming>}
 */
export const NAMINGS = {
  default: { fields: ['config: "prod.yaml"'] },
  flag: { fields: ['config: ""'], flag: "--config=prod.yaml" },
  variable: { fields: [CONFIG], variable: ["variable", "CONFIG", "prod.yaml"] },
  dotenv: { fields: [CONFIG], variable: ["dotenv", "CONFIG", "prod.yaml"] },
  list: { fields: ['config: ["dev.yaml"]'], flag: "--config.0=prod.yaml" },
  getterAndFlag: { fields: STAGE, flag: "--stage=prod" },
  getterAndDotenv: { fields: STAGE, variable: ["dotenv", "STAGE", "prod"] },
};

/** @param {Input} input */
export const getLayer = ({ given }) => /** @type {Layer} */ (LAYERS[given.layer]);

/**
 * The names of the program's layers, lowest first.
 * @param {Program} program
 */
export function orderLayers(program) {
  const sources = Object.keys(LAYERS).filter((name) => LAYERS[name]?.source);
  return [...(program.reversed ? sources.reverse() : sources), "variable", "flag"];
}

/**
 * A higher number wins.
 * @param {Input} input
 * @param {Program} program
 */
export const rank = ({ given }, program) =>
  orderLayers(program).indexOf(given.layer) * 2 + (given.section ? 1 : 0);

/**
 * The prefix of the command that declares a field.
 * @param {import("./types.js").Leaf} leaf
 * @param {Program} program
 */
export const findPrefix = ({ depth }, program) =>
  program.commands.slice(0, depth).findLast(({ envPrefix }) => envPrefix)?.envPrefix ??
  (program.unprefixed ? undefined : "APP");

/**
 * Whether the input is a part of JSON text, which gives a whole list or record.
 * @param {Input} input
 */
export function isInJsonText(input) {
  const { holds } = getLayer(input);
  if (holds === "data" || !findShape(input) || input.given.byPath) return false;
  return holds === "flags" || !has(input, "env");
}

/**
 * The input without what its layer cannot write.
 * @param {Input} input
 * @param {Program} program
 * @returns {Input}
 */
function fitToLayer(input, program) {
  const given = { ...input.given };
  const { holds, file } = getLayer(input);
  if (given.layer === "secretFile" || holds === "data" || !findShape(input)) delete given.byPath;
  const fitted = { ...input, given };
  if (holds !== "data" || !program.commands.length) delete given.section;
  if (!file || isInJsonText(fitted)) delete given.expansion;
  if (!given.expansion || given.layer === "dotenv") delete given.viaDotenv;
  if (given.mistake === "value" && !getKind(input).strict) delete given.mistake;
  if (given.mistake === "name" && (holds === "variables" || input.field.positional))
    delete given.mistake;
  return fitted;
}

/**
 * What the user gives: at most one value for a field in each layer and section.
 * @param {Program} program
 */
export function listInputs(program) {
  return listLeaves(program).flatMap((leaf) =>
    (leaf.field.given ?? [])
      .filter(({ layer }) => layer !== "named" || program.naming)
      .map((given) => fitToLayer({ ...leaf, given }, program))
      .filter((input) => !(input.given.layer === "secretFile" && isInJsonText(input)))
      .filter(
        (input, index, all) =>
          all.findIndex((other) => rank(other, program) === rank(input, program)) === index,
      ),
  );
}

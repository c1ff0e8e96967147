// Writes what the user gives as arguments, variables and files.
import { stringify as toToml } from "smol-toml";
import { stringify as toYaml } from "yaml";
import { ownVariable } from "./kinds.js";
import { findPrefix, getLayer, isInJsonText, LAYERS, listInputs, NAMINGS } from "./layers.js";
import { findShape, getKind, has, makeData, makeWord } from "./leaves.js";

/** @import { Input, Invocation, Leaf, Program } from "./types.js" */

/** @param {string} key */
const kebab = (key) => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
/** @param {string} key */
const snake = (key) => kebab(key).replaceAll("-", "_");

/** @type {Record<string, (key: string) => string>} */
export const SPELLINGS = { kebab, snake, capitals: (key) => snake(key).toUpperCase() };

/** @type {Record<string, (name: string) => string>} */
export const EXPANSIONS = {
  plain: (name) => `\${${name}}`,
  fallback: (name) => `\${${name}:-other}`,
  demanded: (name) => `\${${name}:?why}`,
};

/** @param {Input} input */
export const nameExpanded = ({ given }) => `VAR_${given.id.toString(36).toUpperCase()}`;

/**
 * The keys as the user writes them. An entry's key is data, and has one spelling.
 * @param {Input} input
 */
export function spellPath({ path, parents, field, given }) {
  const spell = SPELLINGS[given.spelling ?? ""] ?? String;
  return path.map((key) => {
    if (key === field.key) return spell(given.mistake === "name" ? `${key}r` : key);
    // Two spellings of one group in a file would be a key that is given twice.
    return parents.length ? key : spell(String(key));
  });
}

/**
 * @param {Input} input
 * @param {unknown} data
 */
const toText = (input, data) =>
  input.given.mistake === "value" ? String(data) : (getKind(input).text ?? String)(data);

/**
 * @param {any} tree
 * @param {Leaf["path"]} path
 * @param {unknown} value
 * @returns {any}
 */
function withPath(tree, [key, ...rest], value) {
  if (key === undefined) return value;
  const copy = typeof key === "number" ? [...(tree ?? [])] : { ...tree };
  copy[key] = withPath(Object.hasOwn(copy, key) ? copy[key] : undefined, rest, value);
  return copy;
}

/** @param {string} text */
function quoteDotenv(text) {
  if (/^[\w.,:/@=${}?-]*$/.test(text)) return text;
  return text.includes("'") ? JSON.stringify(text) : `'${text}'`;
}

/**
 * @param {string} file
 * @param {any} content
 * @param {boolean} [anchors]
 */
function formatFile(file, content, anchors) {
  if (file.endsWith(".json")) return `${JSON.stringify(content)}\n`;
  if (file.endsWith(".yaml")) {
    // An object that stands twice is written as an anchor and its alias.
    const tables = Object.entries(content).filter(
      ([, value]) => anchors && value instanceof Object,
    );
    return toYaml(tables.length ? { "x-defs": Object.fromEntries(tables), ...content } : content);
  }
  if (file.endsWith(".toml")) return toToml(content);
  return Object.entries(content)
    .map(([name, text]) => `${name}=${quoteDotenv(text)}\n`)
    .join("");
}

/**
 * The data of an input. A part of it may move to a variable, and `${…}` then stands in its place.
 * @param {Input} input
 * @param {Record<string, any>} layers
 */
function expandData(input, layers) {
  const data = makeData(input);
  const { expansion = "", viaDotenv, layer } = input.given;
  const reference = EXPANSIONS[expansion]?.(nameExpanded(input));
  if (!reference) return data;
  const written = JSON.stringify(data);
  const word = [makeWord(input), `pw${input.given.id}`].find((part) => written.includes(part));
  // Quotes in `.env` would switch the expansion off, so there the variable holds all of the text.
  const isPart = word !== undefined && layer !== "dotenv";
  const text = isPart ? word : toText(input, data);
  // An empty variable is unset, and in a file json() takes text as text.
  if (!text || (!isPart && layer !== "dotenv" && input.field.kind === "json")) return data;
  const home = viaDotenv ? "dotenv" : "variable";
  layers[home] = { ...layers[home], [nameExpanded(input)]: text };
  return isPart ? JSON.parse(written.replaceAll(word, () => reference)) : reference;
}

/**
 * Sorts the inputs into their layers: a tree for data, and text by name for variables and flags.
 * @param {Program} program
 */
export function fillLayers(program) {
  /** @type {Record<string, any>} */
  const layers = {};
  /** @type {(layer: string, path: Leaf["path"], value: unknown) => void} */
  const put = (layer, path, value) => {
    layers[layer] = withPath(layers[layer], path, value);
  };
  for (const input of listInputs(program)) {
    const { given, path } = input;
    const { holds } = getLayer(input);
    const data = expandData(input, layers);
    const keys = spellPath(input);
    if (holds === "data") {
      const section = given.section ? program.commands.map(({ name }) => name) : [];
      put(given.layer, [...section, ...keys], data);
      continue;
    }
    const end = isInJsonText(input) ? path.indexOf(findShape(input)?.key ?? "") + 1 : path.length;
    const name =
      holds === "flags" ? `--${keys.slice(0, end).join(".")}` : nameVariable(input, end, program);
    if (end < path.length) put(given.layer, [name, ...keys.slice(end)], data);
    else {
      const isReference = given.expansion && String(data).startsWith("${");
      put(given.layer, [name], isReference ? data : toText(input, data));
    }
  }
  const naming = NAMINGS[program.naming ?? ""];
  if (naming) layers.named ??= {};
  if (naming?.variable) put(naming.variable[0], [naming.variable[1]], naming.variable[2]);
  return layers;
}

/**
 * @param {Input} input
 * @param {number} end How many of its keys the name has.
 * @param {Program} program
 */
function nameVariable(input, end, program) {
  if (has(input, "env")) return ownVariable(input.field.key);
  const keys = input.path.slice(0, end).map((key) => snake(String(key)));
  return [findPrefix(input, program) ?? [], keys]
    .flat()
    .join("_")
    .replace(/\W/g, "_")
    .toUpperCase();
}

/**
 * @param {Record<string, unknown>} [values]
 * @returns {Record<string, string>}
 */
const toTexts = (values = {}) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      typeof value === "string" ? value : JSON.stringify(value),
    ]),
  );

/**
 * A flag with no `=`, where that means the same.
 * @param {Program} program
 * @param {Input} input
 * @param {string} name
 * @param {string} text
 */
function writeSpaced({ wordAfterSwitch }, input, name, text) {
  const { kind } = input.field;
  if (kind === "count" || getKind(input).takesEveryWord || text.startsWith("-")) return undefined;
  if (kind !== "switch") return [name, text];
  if (input.given.mistake) return undefined;
  if (wordAfterSwitch === "value") return [name, text];
  return wordAfterSwitch === "operand" && text === "true" ? [name] : undefined;
}

/**
 * @param {Program} program
 * @param {Record<string, unknown>} [flags]
 */
function writeArguments(program, flags = {}) {
  const inputs = listInputs(program).filter(({ given }) => given.layer === "flag");
  const early = [NAMINGS[program.naming ?? ""]?.flag ?? []].flat();
  /** @type {string[]} */
  const late = [];
  /** @type {string[]} */
  const operands = [];
  // JSON text replaces a list, so it stands before the paths that edit the list.
  const entries = Object.entries(toTexts(flags)).sort(([a], [b]) => a.length - b.length);
  for (const [name, text] of entries) {
    const input = inputs.find((one) => name === `--${spellPath(one).join(".")}`);
    const { spaced, early: isEarly, mistake } = input?.given ?? {};
    if (input?.field.positional) operands.push(...(text.startsWith("-") ? ["--"] : []), text);
    else {
      const side = isEarly && !mistake && input?.depth === 0 && !findShape(input) ? early : late;
      side.push(
        ...((spaced && input && writeSpaced(program, input, name, text)) || [`${name}=${text}`]),
      );
    }
  }
  const names = program.commands.map(({ name }) => name);
  return [...(program.hosted ? ["app"] : []), ...early, ...names, ...late, ...operands];
}

/**
 * @param {Program} program
 * @returns {Invocation}
 */
export function writeInvocation(program) {
  const layers = fillLayers(program);
  const env = toTexts(layers.variable);
  /** @type {Invocation["files"]} */
  const files = {};
  for (const [name, { file, holds }] of Object.entries(LAYERS))
    if (file && layers[name])
      files[file] = formatFile(
        file,
        holds === "data" ? layers[name] : toTexts(layers[name]),
        program.anchors,
      );
  if (layers.base) files["top.json"] = formatFile("top.json", { extends: LAYERS.base?.file });
  for (const [name, text] of Object.entries(toTexts(layers.secretFile))) {
    env[`${name}_FILE`] = `${name.toLowerCase()}.txt`;
    files[`${name.toLowerCase()}.txt`] = `${text}\n`;
  }
  if (program.saved) files["saved.json"] = program.saved;
  return { argv: writeArguments(program, layers.flag), env, files };
}

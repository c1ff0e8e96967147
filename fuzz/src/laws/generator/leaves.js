// Finds the fields of a program, and the values that are given to them.
import { KINDS } from "./kinds.js";

/** @import { Field, Given, Input, Leaf, Program } from "./types.js" */

/**
 * @param {Field[]} fields
 * @param {Omit<Leaf, "field">} around
 * @returns {Leaf[]}
 */
export function leavesIn(fields, around = { parents: [], path: [], depth: 0 }) {
  return fields.flatMap((field) => {
    const path = [...around.path, field.key];
    if (!field.fields) return [{ ...around, field, path }];
    if (field.kind === "list") path.push(0);
    if (field.kind === "record") path.push(field.entry ?? "web");
    return leavesIn(field.fields, { ...around, path, parents: [...around.parents, field] });
  });
}

/**
 * The root's fields that its first command declares again.
 * @param {Program} program
 */
export const listRedeclared = ({ fields, commands: [first] }) =>
  first && !first.schema ? fields.filter(({ redeclared }) => redeclared) : [];

/**
 * The fields of the command that is run, with those that it inherits.
 * @param {Program} program
 */
export function listLeaves(program) {
  const redeclared = listRedeclared(program);
  return [program, ...program.commands]
    .flatMap(({ fields }, depth) => leavesIn(fields, { parents: [], path: [], depth }))
    .map((leaf) => (redeclared.includes(leaf.field) ? { ...leaf, depth: 1 } : leaf))
    .filter(({ field, depth }) => !field.positional || depth === program.commands.length);
}

/**
 * A copy in which each field has the values that `change` returns for it.
 * @param {Program} program
 * @param {(given: Given[], leaf: Leaf) => Given[]} change
 */
export function changeGiven(program, change) {
  const copy = structuredClone(program);
  for (const leaf of listLeaves(copy)) leaf.field.given = change(leaf.field.given ?? [], leaf);
  return copy;
}

/**
 * @param {Leaf} leaf
 * @param {string} setting
 */
export const has = ({ field }, setting) => field.settings?.includes(setting) ?? false;

/**
 * The outermost list or record around a field.
 * @param {Leaf} leaf
 */
export const findShape = ({ parents }) =>
  parents.find(({ kind }) => kind === "list" || kind === "record");

/** @param {Leaf} leaf */
export const getKind = ({ field }) => /** @type {import("./kinds.js").Kind} */ (KINDS[field.kind]);

/**
 * The word that makes an input's text unlike any other.
 * @param {Input} input
 */
export const makeWord = (input) => `${has(input, "secret") ? "sesame" : "v"}${input.given.id}`;

/**
 * What a JSON file would have for this input.
 * @param {Input} input
 */
export function makeData(input) {
  const { id, pattern = "%", mistake } = input.given;
  if (mistake === "value") return makeWord(input);
  return getKind(input).data(pattern.replace("%", makeWord(input)), id);
}

/**
 * @param {any} config
 * @param {Leaf["path"]} path
 * @returns {any}
 */
export const readPath = (config, path) =>
  path.reduce(
    (value, key) => (value && Object.hasOwn(value, key) ? value[key] : undefined),
    config,
  );

/**
 * The fields that a getter may read, also through other getters.
 * @param {Leaf} leaf
 * @param {Leaf[]} leaves
 * @returns {Leaf[]}
 */
export function listRead({ field: { getter } }, leaves) {
  return leaves
    .filter(({ field }) => field.key === getter?.reads || field.key === getter?.when)
    .flatMap((read) => [read, ...listRead(read, leaves)]);
}

// Draws a schema together with data for it, and writes it as code.
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";
import { ABSENCES, CONTAINERS, LEAVES } from "./kinds.js";

/** @import { Random } from "../../random.js" */
/** @import { Library } from "./kinds.js" */

/**
 * @typedef {object} Part
 * @property {string} kind
 * @property {Part[]} parts
 * @property {number} choice Picks its data: an input, an alternative, or how many items there are.
 * @property {string} [absence] For a member of an object.
 * @property {boolean} [isLeftOut] The data does not have this member.
 */

/** @typedef {{ library: Library, root: Part }} Drawn */

const KEYS = ["alpha", "betaTwo", "gamma"];
const CONTAINER_KINDS = [...Object.keys(CONTAINERS), "object", "object"];

/** @param {Part} part */
export const isObject = ({ kind }) => kind === "object" || kind === "loose";

/**
 * @param {Random} random
 * @returns {Drawn}
 */
export function drawSchema(random) {
  const library = random.pick(/** @type {const} */ (["zod", "valibot", "arktype"]));
  /** @param {Record<string, object>} table */
  const pick = (table) =>
    random.pick(Object.keys(table).filter((key) => library in (table[key] ?? {})));

  /** @type {(depth: number, kind?: string) => Part} */
  const draw = (
    depth,
    kind = random.below(depth + 1) ? random.pick(CONTAINER_KINDS) : pick(LEAVES),
  ) => {
    /** @type {Part} */
    const part = { kind, parts: [], choice: random.below(420) };
    if (kind in LEAVES) return part;
    const count = isObject(part) ? 1 + random.below(KEYS.length) : /union|tuple/.test(kind) ? 2 : 1;
    part.parts = Array.from({ length: count }, () => draw(random.below(depth)));
    for (const member of isObject(part) ? part.parts : []) {
      if (random.below(4)) member.absence = random.below(3) ? pick(ABSENCES) : "optional";
      member.isLeftOut = !random.below(member.absence ? 2 : 20);
    }
    return part;
  };
  return { library, root: draw(4, "object") };
}

/**
 * The parts that make a part's data, each with its key in it. An alternative has no key.
 * @param {Part} part
 * @returns {[key: string | undefined, part: Part][]}
 */
export function listGiven(part) {
  const { kind, parts, choice } = part;
  const [first] = /** @type {[Part]} */ (parts);
  if (kind === "union") return [[undefined, parts[choice % parts.length] ?? first]];
  if (kind === "nullable") return choice % 3 ? [[undefined, first]] : [];
  if (kind === "list" || kind === "record")
    return Array.from({ length: choice % 3 }, (_, at) => [
      `k${at}`,
      { ...first, choice: first.choice + at },
    ]);
  return parts.flatMap((member, at) => (member.isLeftOut ? [] : [[KEYS[at], member]]));
}

/**
 * @param {Part} part
 * @returns {unknown}
 */
export function makeData(part) {
  const inputs = LEAVES[part.kind]?.inputs;
  if (inputs) return inputs[part.choice % inputs.length];
  const entries = listGiven(part).map(([key, inner]) => [key, makeData(inner)]);
  const values = entries.map(([, value]) => value);
  if (part.kind === "union" || part.kind === "nullable") return values[0] ?? null;
  if (part.kind === "list" || part.kind === "tuple") return values;
  return Object.fromEntries(part.kind === "loose" ? [...entries, ["other", "1"]] : entries);
}

/**
 * The same part with other data, which is complete and which it accepts. Its default is made from this.
 * @param {Part} part
 * @returns {Part}
 */
const withSampleData = (part) => ({
  ...part,
  isLeftOut: false,
  choice: part.kind in LEAVES ? 0 : 1,
  parts: part.parts.map(withSampleData),
});

/**
 * @param {Part} part
 * @param {Library} library
 * @returns {string}
 */
function writePart(part, library) {
  const parts = part.parts.map((inner, at) =>
    isObject(part) ? `${KEYS[at]}: ${writeMember(inner, library)}` : writePart(inner, library),
  );
  return /** @type {string} */ (
    LEAVES[part.kind]?.[library] ?? CONTAINERS[part.kind]?.[library]?.(parts)
  );
}

/**
 * @param {Part} member
 * @param {Library} library
 */
function writeMember(member, library) {
  const code = writePart(member, library);
  const write = ABSENCES[member.absence ?? ""]?.[library];
  if (!write) return code;
  const input = makeData(withSampleData(member));
  const output = evaluate(code)["~standard"].validate(structuredClone(input)).value;
  return write(code, JSON.stringify(input), JSON.stringify(output));
}

/** @param {string} code */
const evaluate = (code) =>
  new Function("z", "v", "type", "toStandardJsonSchema", `return ${code}`)(
    z,
    v,
    type,
    toStandardJsonSchema,
  );

/**
 * Nothing, if ArkType refuses it, as it does a union that could transform one value in two ways.
 * @param {Drawn} drawn
 */
export function buildSchema({ library, root }) {
  try {
    const object = writePart(root, library);
    const code = library === "valibot" ? `toStandardJsonSchema(${object})` : object;
    return { code, schema: evaluate(code) };
  } catch (error) {
    if (library === "arktype" && Object(error).name === "ParseError") return undefined;
    throw error;
  }
}

/**
 * Each part that is one step simpler.
 * @param {Part} part
 * @returns {Generator<Part>}
 */
export function* simplify(part) {
  const { parts, absence, isLeftOut } = part;
  for (const [at, inner] of parts.entries()) {
    if (isObject(part) && parts.length > 1) yield { ...part, parts: parts.toSpliced(at, 1) };
    yield { ...inner, absence, isLeftOut };
    for (const simpler of simplify(inner)) yield { ...part, parts: parts.with(at, simpler) };
  }
  if (absence) yield { ...part, absence: undefined, isLeftOut: false };
  if (part.kind !== "number") yield { ...part, kind: "number", parts: [] };
}

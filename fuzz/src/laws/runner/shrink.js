// Makes a program smaller for as long as it still breaks a law.
import { KINDS } from "../generator/kinds.js";
import { leavesIn } from "../generator/leaves.js";

/** @import { Field, Program } from "../generator/types.js" */

const REQUIRED = new Set(
  "key kind fields commands others name layer id style reads when getter".split(" "),
);
/** @type {Record<string, string[]>} */
const SIMPLEST = {
  layer: ["flag", "variable", "json"],
  expansion: ["plain"],
  spelling: ["kebab"],
  style: ["text"],
  naming: ["default", "flag"],
};

/**
 * @param {any} owner
 * @param {string} key
 */
function listSimpler(owner, key) {
  const kinds = owner.fields ? ["group"] : ["text", "number"];
  const values = key === "kind" ? kinds : (SIMPLEST[key] ?? []);
  return values.includes(owner[key]) ? values.slice(0, values.indexOf(owner[key])) : values;
}

/**
 * Each value that is one step simpler, the largest steps first.
 * @param {any} value
 * @returns {Generator<any>}
 */
function* simplify(value) {
  if (Array.isArray(value)) {
    for (const at of value.keys()) yield value.toSpliced(at, 1);
    for (const [at, item] of value.entries()) {
      if (item.kind && item.fields) yield value.toSpliced(at, 1, ...item.fields);
      for (const simpler of simplify(item)) yield value.with(at, simpler);
    }
  } else if (typeof value === "object") {
    const [first, ...rest] = value.commands ?? [];
    if (first) yield { ...value, fields: [...value.fields, ...first.fields], commands: rest };
    for (const key of Object.keys(value)) {
      const { [key]: member, ...without } = value;
      if (!REQUIRED.has(key) || key === "getter") yield without;
      for (const simpler of [...listSimpler(value, key), ...simplify(member)])
        yield { ...value, [key]: simpler };
    }
  }
}

/**
 * @param {Field[]} fields
 * @param {boolean} inSchema
 * @returns {boolean}
 */
function areWellFormed(fields, inSchema = false) {
  const keys = leavesIn(fields).map(({ field }) => field.key);
  if (fields.filter(({ positional }) => positional).length > 1) return false;
  return fields.every(({ kind, getter, fields: members }) => {
    if (members) return members.length > 0 && areWellFormed(members, inSchema || kind === "schema");
    if (getter) return keys.includes(getter.reads) && keys.includes(getter.when);
    return !inSchema || KINDS[kind]?.zod !== undefined;
  });
}

/** @param {Program} program */
const isWellFormed = (program) =>
  [program, ...program.commands, ...program.others].every((owner) =>
    areWellFormed(owner.fields, "schema" in owner),
  );

/**
 * @param {Program} program
 * @param {(program: Program) => Promise<boolean>} fails
 */
export async function shrink(program, fails) {
  let smallest = program;
  // After a success, go on from the same step: those before it have just been tried.
  for (let start = 0, shrunk = false; ; ) {
    const steps = [...simplify(smallest)];
    let at = start;
    while (at < steps.length && !(isWellFormed(steps[at]) && (await fails(steps[at])))) at++;
    if (at < steps.length) [smallest, start, shrunk] = [steps[at], at, true];
    else if (shrunk) [start, shrunk] = [0, false];
    else return smallest;
  }
}

// pnpm fuzz [--runs 1000000] [--seed 1] [--only parse]
// pnpm fuzz --only laws [--law NAME] [--checkout DIR] [--shrinks 20]
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import arglet, { option } from "@arglet/core";
import { files } from "./files.js";
import { mini } from "./mini.js";
import { parts } from "./parts.js";
import { Random } from "./random.js";
import { shapes } from "./shapes.js";
import { whole } from "./whole.js";

/**
 * @typedef {object} Target
 * @property {(random: Random) => unknown} make
 * @property {(input: any) => void} check Throws if the input shows a fault.
 */

const targets = { ...parts, ...whole, ...mini, ...files, ...shapes };
const names = [...Object.keys(targets), "laws"];
const { runs, seed, only, law, checkout, shrinks } = arglet(
  {
    runs: option(Number, { min: 1 }),
    seed: 1,
    only: option(names, { choices: names }),
    law: [String],
    // The built checkout that the laws are tried on.
    checkout: fileURLToPath(new URL("../..", import.meta.url)),
    // How many of a law's failures are shrunk and printed.
    shrinks: option(20, { min: 0 }),
  },
  { unknown: "error" },
);

/**
 * Prints the first faults, and returns how many there were.
 * @param {string} name
 * @param {Target} target
 * @param {number} count
 */
function searchTarget(name, { make, check }, count) {
  const random = new Random(seed);
  let faults = 0;
  for (let run = 0; run < count; run++) {
    const input = make(random);
    try {
      check(input);
    } catch (error) {
      if (++faults <= 5)
        console.error(`${name}: ${JSON.stringify(input)}\n  ${String(error).slice(0, 300)}`);
    }
  }
  return faults;
}

/**
 * @param {string} name
 * @param {number} count
 * @param {number} faults
 */
function report(name, count, faults) {
  console.log(`${name}: ${count} inputs, ${faults} faults`);
  if (faults) process.exitCode = 1;
}

for (const [name, target] of Object.entries(targets).filter(([key]) => only.includes(key))) {
  const count = runs ?? 1_000_000;
  report(name, count, searchTarget(name, target, count));
}

if (only.includes("laws")) {
  const { LAWS, searchLaw } = await import("./laws/index.js");
  // A law runs each program many times, with real files.
  const settings = { runs: runs ?? 20_000, seed, checkout: resolve(checkout), shrinks };
  for (const name of law.length ? law : LAWS)
    report(name, settings.runs, await searchLaw(name, settings));
}

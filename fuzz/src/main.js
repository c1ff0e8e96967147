// pnpm fuzz [--runs 1000000] [--seed 1] [--only parse]
import arglet, { option } from "@arglet/core";
import { files } from "./files.js";
import { parts } from "./parts.js";
import { Random } from "./random.js";
import { shapes } from "./shapes.js";
import { whole } from "./whole.js";

/**
 * @typedef {object} Target
 * @property {(random: Random) => unknown} make
 * @property {(input: any) => void} check Throws if the input shows a fault.
 */

const targets = { ...parts, ...whole, ...files, ...shapes };
const names = Object.keys(targets);
const { runs, seed, only } = arglet(
  { runs: option(1_000_000, { min: 1 }), seed: 1, only: option(names, { choices: names }) },
  { unknown: "error" },
);

for (const [name, { make, check }] of Object.entries(targets).filter(([key]) =>
  only.includes(key),
)) {
  const random = new Random(seed);
  let faults = 0;
  for (let run = 0; run < runs; run++) {
    const input = make(random);
    try {
      check(input);
    } catch (error) {
      if (++faults <= 5)
        console.error(`${name}: ${JSON.stringify(input)}\n  ${String(error).slice(0, 300)}`);
      process.exitCode = 1;
    }
  }
  console.log(`${name}: ${runs} inputs, ${faults} faults`);
}

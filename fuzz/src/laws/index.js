// Searches for programs that break a law.
import { Random } from "../random.js";
import { additionsAreHarmless } from "./additions-are-harmless.js";
import { drawProgram } from "./generator/program.js";
import { itReadsBack } from "./it-reads-back.js";
import { Violation } from "./law.js";
import { noSecretShows } from "./no-secret-shows.js";
import { nothingVanishes } from "./nothing-vanishes.js";
import { loadCheckout } from "./runner/checkout.js";
import { writeReproduction } from "./runner/report.js";
import { Sandbox } from "./runner/sandbox.js";
import { shrink } from "./runner/shrink.js";
import { sameFromEveryLayer } from "./same-from-every-layer.js";
import { theSchemaDecides } from "./the-schema-decides.js";

/** @import { Program } from "./generator/types.js" */
/** @import { Law } from "./law.js" */

/** @type {Record<string, Law>} */
const PROGRAM_LAWS = {
  "same-from-every-layer": sameFromEveryLayer,
  "nothing-vanishes": nothingVanishes,
  "no-secret-shows": noSecretShows,
  "it-reads-back": itReadsBack,
  "additions-are-harmless": additionsAreHarmless,
};

const SCHEMA_LAW = "the-schema-decides";

export const LAWS = [...Object.keys(PROGRAM_LAWS), SCHEMA_LAW];

/**
 * @param {Law} law
 * @param {Program} program
 * @param {Sandbox} sandbox
 */
async function findViolation(law, program, sandbox) {
  try {
    await law(program, sandbox);
    return undefined;
  } catch (error) {
    if (error instanceof Violation) return error;
    throw error;
  }
}

/**
 * What a shrunk program uses, without its names and numbers. One fault tends to give one such list.
 * @param {Program} program
 */
function listFeatures(program) {
  const features = new Set();
  JSON.stringify(program, (key, value) => {
    if (["key", "id", "reads", "when", "name", "envPrefix"].includes(key)) {
      if (key === "name") features.add("command");
      if (key === "envPrefix") features.add(key);
    } else if (value === true) features.add(key);
    else if (typeof value === "string")
      features.add(/^\d/.test(key) ? value : `${key}=${JSON.stringify(value).slice(1, -1)}`);
    return value;
  });
  return [...features].sort().join(" ");
}

/**
 * Prints each different fault, and returns how many programs broke the law.
 * @param {string} name
 * @param {{ runs: number, seed: number, checkout: string, shrinks: number }} settings
 */
export async function searchLaw(name, { runs, seed, checkout, shrinks }) {
  if (name === SCHEMA_LAW) return theSchemaDecides({ runs, seed, checkout, shrinks });
  const law = PROGRAM_LAWS[name];
  if (!law) throw new Error(`there is no law ${name}: use ${LAWS.join(", ")}`);
  const modules = await loadCheckout(checkout);
  const sandbox = new Sandbox(modules);
  const random = new Random(seed);
  const printed = new Set();
  let faults = 0;
  try {
    for (let run = 0; run < runs; run++) {
      const program = drawProgram(random);
      const first = await findViolation(law, program, sandbox);
      if (!first || ++faults > shrinks) continue;
      let violation = first;
      const smallest = await shrink(program, async (smaller) => {
        const found = await findViolation(law, smaller, sandbox);
        if (found?.message === first.message) violation = found;
        return found === violation;
      });
      const title = `${name}: ${first.message} [${listFeatures(smallest)}]`;
      if (printed.has(title)) continue;
      printed.add(title);
      const heading = `### ${title}\n# seed ${seed}, program ${run + 1}: ${violation.detail}`;
      console.error(`${heading}\n${writeReproduction(violation.trials, modules)}\n`);
    }
  } finally {
    sandbox.close();
  }
  return faults;
}

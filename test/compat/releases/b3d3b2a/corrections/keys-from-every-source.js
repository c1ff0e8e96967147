import { fileURLToPath } from "node:url";
import { observe, readSuite } from "../../../fixtures.js";
import { isCompatible } from "../../../judge.js";

export const quote = "A custom source may spell its keys as freely as a file does";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const fold = (name) => name.replace(/[-_]/g, "").toLowerCase();

/** The options of a case, with each key of a source spelled as the defaults spell it. */
function withExactKeys({ defaults, options }) {
  const declared = [...defaults.matchAll(/(\w+)"?:/g)].map(([, name]) => name);
  const exact = (part) =>
    declared.includes(part) ? part : (declared.find((name) => fold(name) === fold(part)) ?? part);
  const respell = (_, key) => `"${key.split(".").map(exact).join(".")}": `;
  // The variables have no space after their colon.
  return options.replace(/"([\w.-]+)": /g, respell);
}

let outcomes;

/** What each such case gives once its keys are exact, which the other cases hold to the release. */
function exactOutcomes() {
  const cases = readSuite(here(".."), "parse").filter(
    ({ input }) => withExactKeys(input) !== input.options,
  );
  const respelled = cases.map((one) => ({
    ...one,
    input: { ...one.input, options: withExactKeys(one.input) },
  }));
  const observed = observe(here("../../../../.."), "parse", respelled);
  return new Map(cases.map(({ input }, at) => [JSON.stringify(input), observed[at]]));
}

export const covers = ({ suite, input, call, after }) => {
  if (suite !== "parse" || withExactKeys(input) === input.options) return false;
  outcomes ??= exactOutcomes();
  const expected = outcomes.get(JSON.stringify(input));
  return !!expected && (expected[call] ? isCompatible(expected[call], after) : !after);
};

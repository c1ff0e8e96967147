// A value gives the same result from a flag, a variable, `.env`, JSON, YAML, TOML, a command's
// section and a custom source.
import { isDeepStrictEqual } from "node:util";
import { findPrefix, LAYERS, listInputs } from "./generator/layers.js";
import { changeGiven, findShape, has, makeData } from "./generator/leaves.js";
import { isExcepted, Violation } from "./law.js";

/** @import { Input, Program } from "./generator/types.js" */

/** @param {Input} input */
const isVariable = ({ given }) => LAYERS[given.layer]?.holds === "variables";

/** @type {import("./law.js").Exception<Input>[]} */
const EXCEPTIONS = [
  {
    reason: "An empty variable is unset.",
    covers: (input) => isVariable(input) && makeData(input) === "",
  },
  {
    reason: "A filePath starts at the file that gave it.",
    covers: ({ field, given }) => field.kind === "path" && given.layer === "base",
  },
  {
    reason: "A field has no variable without an envPrefix or an env setting.",
    covers: (input, program) =>
      isVariable(input) && !findPrefix(input, program) && !has(input, "env"),
  },
  {
    reason: "A member's env sets it in the items that there are, and makes none.",
    covers: (input) => isVariable(input) && has(input, "env") && findShape(input) !== undefined,
  },
  {
    reason: "Only a secret that has a variable is read from the file that NAME_FILE names.",
    covers: (input) =>
      input.given.layer === "secretFile" &&
      (!has(input, "secret") || findShape(input) !== undefined),
  },
  {
    reason: "A command's own sources replace its parent's.",
    covers: ({ given }, { commands }) =>
      LAYERS[given.layer]?.source !== undefined && commands.some(({ ownSources }) => ownSources),
  },
];

/**
 * The program with all of its input in one place.
 * @param {Program} program
 * @param {string} layer
 * @param {boolean} section
 */
const moveInput = (program, layer, section) =>
  changeGiven(program, (all) =>
    all.map((given) => ({ ...given, layer, section, byPath: layer === "flag" && given.byPath })),
  );

/** @type {import("./law.js").Law} */
export async function sameFromEveryLayer(drawn, sandbox) {
  const program = changeGiven(drawn, (all) => all.filter(({ mistake }) => !mistake).slice(0, 1));
  if (!listInputs(program).length) return;
  const fromFlags = await sandbox.run(moveInput(program, "flag", false));
  for (const [layer, { holds }] of Object.entries(LAYERS)) {
    if (layer === "flag" || (layer === "named" && !program.naming)) continue;
    for (const section of holds === "data" && program.commands.length ? [false, true] : [false]) {
      const kept = changeGiven(program, (all, leaf) =>
        all.filter(
          (given) => !isExcepted(EXCEPTIONS, { ...leaf, given: { ...given, layer } }, program),
        ),
      );
      const moved = moveInput(kept, layer, section);
      const count = listInputs(moved).length;
      if (!count) continue;
      const isWhole = count === listInputs(moveInput(program, "flag", false)).length;
      const expected = isWhole ? fromFlags : await sandbox.run(moveInput(kept, "flag", false));
      const actual = await sandbox.run(moved);
      if (actual.code !== expected.code || !isDeepStrictEqual(actual.value, expected.value)) {
        const place = section ? `a section of ${layer}` : layer;
        throw new Violation(`flag and ${place} differ`, "", [expected, actual]);
      }
    }
  }
}

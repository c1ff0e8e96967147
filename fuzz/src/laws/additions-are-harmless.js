// Other fields' values stay the same when one wraps a default in `option(x, { describe })`, adds an
// unrelated field, secret or command, or mounts the program under another.
import { isDeepStrictEqual } from "node:util";
import { listInputs } from "./generator/layers.js";
import { changeGiven, listLeaves, readPath } from "./generator/leaves.js";
import { isExcepted, Violation } from "./law.js";

/** @import { Field, Program } from "./generator/types.js" */

/**
 * @param {Field[]} fields
 * @returns {Field[]}
 */
const describeAll = (fields) =>
  fields.map((field) => {
    if (field.getter || field.kind === "schema") return field;
    const settings = [...new Set([...(field.settings ?? []), "describe"])];
    return { ...field, settings, fields: field.fields && describeAll(field.fields) };
  });

/**
 * @param {Program} program
 * @param {Field} field
 */
const addField = (program, field) => ({ ...program, fields: [field, ...program.fields] });

/**
 * @param {Program} program
 * @param {Field[]} fields
 */
const addCommand = (program, fields) => ({
  ...program,
  others: [...program.others, { name: "extra", fields }],
});

/** @type {Record<string, (program: Program) => Program>} */
const ADDITIONS = {
  "a description": (program) => ({
    ...program,
    fields: describeAll(program.fields),
    commands: program.commands.map((one) => ({ ...one, fields: describeAll(one.fields) })),
  }),
  "a field": (program) => addField(program, { key: "unrelated", kind: "number" }),
  "a secret": (program) =>
    addField(program, {
      key: "unrelated",
      kind: "text",
      settings: ["secret"],
      given: [{ layer: "flag", id: 99_999 }],
    }),
  "a command": (program) => addCommand(program, [{ key: "unrelated", kind: "number" }]),
  // Commands often share a word: `build --test`, and `test`.
  "a command that uses the same words": (program) => {
    const keys = [program.commands[0], ...(program.commands[0]?.fields ?? [])].flatMap((one) =>
      one ? ["key" in one ? one.key : one.name] : [],
    );
    return addCommand(
      program,
      keys.map((key) => ({ key, kind: "switch" })),
    );
  },
  "a subcommand that is run": (program) => ({
    ...program,
    commands: [...program.commands, { name: "inner", fields: [] }],
  }),
  "a program around it": (program) => ({ ...program, hosted: true }),
};

/** @type {import("./law.js").Exception<string>[]} */
const EXCEPTIONS = [
  {
    reason: "Operands are not inherited.",
    covers: (addition, program) =>
      addition === "a subcommand that is run" &&
      listInputs(program).some(({ field }) => field.positional),
  },
];

/** @type {import("./law.js").Law} */
export async function additionsAreHarmless(drawn, sandbox) {
  const program = changeGiven(drawn, (all) => all.filter(({ mistake }) => !mistake));
  // What waits for a command must not start to count when one is added.
  for (const { field } of program.commands.length ? [] : listLeaves(program)) {
    delete field.redeclared;
    field.given = field.given?.map((given) => ({ ...given, section: false }));
  }
  const before = await sandbox.run(program);
  if (before.code !== 0) return;
  for (const [addition, add] of Object.entries(ADDITIONS)) {
    if (isExcepted(EXCEPTIONS, addition, program)) continue;
    const larger = add(program);
    const after = await sandbox.run(larger);
    const changed = listLeaves(larger).find(
      ({ field, path }) =>
        field.key !== "unrelated" &&
        !isDeepStrictEqual(readPath(after.value, path), readPath(before.value, path)),
    );
    if (after.code !== 0 || changed)
      throw new Violation(`${addition} does harm`, changed?.field.key ?? "", [before, after]);
  }
}

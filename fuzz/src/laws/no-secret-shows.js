// A planted secret appears in no output. Text that holds no secret is unchanged.
import { inspect } from "node:util";
import { SECRET_DEFAULT } from "./generator/kinds.js";
import { listInputs } from "./generator/layers.js";
import { getKind, has, leavesIn, listLeaves } from "./generator/leaves.js";
import { isEchoedLine, isExcepted, Violation } from "./law.js";

/** @import { Input, Leaf, Program } from "./generator/types.js" */
/** @import { Sandbox, Trial } from "./runner/sandbox.js" */

/** @type {Record<string, (program: Program, sandbox: Sandbox) => Promise<Trial>>} */
const OUTPUTS = {
  messages: (program, sandbox) => sandbox.run(program),
  help: (program, sandbox) => sandbox.run(program, "--help"),
  toHelp: (program, sandbox) => {
    const names = [...(program.hosted ? ["app"] : []), ...program.commands.map(({ name }) => name)];
    const pages = [[], ...names.map((_, at) => names.slice(0, at + 1))];
    return sandbox.inspect(
      program,
      pages.map((path) => `toHelp(main, ${JSON.stringify(path)})`).join(" + "),
    );
  },
  table: (program, sandbox) => sandbox.run(program, "--print-config"),
  json: (program, sandbox) => sandbox.run(program, "--print-config=json"),
  error: (program, sandbox) => sandbox.run({ ...program, throws: true }),
  debug: (program, sandbox) => sandbox.run({ ...program, debug: true }),
  issues: (program, sandbox) => sandbox.evaluate(program, "[result.issues, result.warnings]"),
  steps: (program, sandbox) => sandbox.evaluate(program, "result.steps"),
  toArgv: (program, sandbox) => sandbox.evaluate(program, "toArgv(defaults, result.config)"),
  // toArgv refuses a changed secret, so a caller puts the defaults back and hands secrets on apart.
  "toArgv without secrets": (program, sandbox) => {
    const resets = leavesIn(program.fields)
      .filter((leaf) => has(leaf, "secret") && !leaf.parents.length)
      .map(({ field: { key } }) => `${key}: parse(defaults, [], { env: {} }).config.${key}`);
    return sandbox.evaluate(
      program,
      `toArgv(defaults, { ...result.config, ${resets.join(", ")} })`,
    );
  },
};

/** @type {import("./law.js").Exception<{ input: Input, output: string }>[]} */
const EXCEPTIONS = [
  {
    reason: "Expanded text may be a secret, and is masked in issues and debug only.",
    covers: ({ input, output }) =>
      !has(input, "secret") && !isLogin(input) && !["messages", "issues", "debug"].includes(output),
  },
  {
    reason: "A URL's password is masked where people read it, and kept where a program does.",
    covers: ({ input, output }) =>
      !has(input, "secret") && isLogin(input) && !["messages", "table", "error"].includes(output),
  },
];

/** @type {import("./law.js").Exception<undefined>[]} */
const UNCHANGED_EXCEPTIONS = [
  {
    reason: "In a program that has a secret, an unknown flag's value is masked.",
    covers: (_, program) =>
      listInputs(program).some(({ given }) => given.layer === "flag" && given.mistake === "name"),
  },
];

/** @param {Leaf} leaf */
const isLogin = (leaf) => getKind(leaf).hasPassword === true;

/**
 * @param {Trial} trial
 * @param {string} output
 */
function readOutput({ stdout, stderr, log, value, error, expression }, output) {
  if (output === "debug") return log;
  const returned = expression
    ? inspect([value, error?.message, error?.issues], { depth: null, maxStringLength: null })
    : "";
  return stdout + stderr + returned;
}

/** @type {import("./law.js").Law} */
async function checkMasked(program, sandbox) {
  const planted = listInputs(program).filter(
    (input) =>
      !getKind(input).guessable &&
      (has(input, "secret") || isLogin(input) || input.given.expansion),
  );
  for (const [output, produce] of Object.entries(OUTPUTS)) {
    const trial = await produce(program, sandbox);
    const text = readOutput(trial, output);
    if (["help", "toHelp"].includes(output) && text.includes(":sesame@"))
      throw new Violation("a default's password shows in help", "", [trial]);
    if (text.includes(SECRET_DEFAULT))
      throw new Violation(`a secret's default shows in ${output}`, "", [trial]);
    for (const input of planted) {
      if (isExcepted(EXCEPTIONS, { input, output }, program)) continue;
      // Outside the echoed line, a URL in a message is the program's own text.
      const isEchoOnly = output === "messages" && isLogin(input) && !has(input, "secret");
      const searched = isEchoOnly ? text.split("\n").filter(isEchoedLine).join() : text;
      // A longer number, such as a size in bytes, may have the same digits inside it by chance.
      if (new RegExp(`(?<!\\d)${input.given.id}`).test(searched))
        throw new Violation(`a secret shows in ${output}`, input.field.key, [trial]);
    }
  }
}

/** @type {import("./law.js").Law} */
async function checkUnchanged(drawn, sandbox) {
  if (isExcepted(UNCHANGED_EXCEPTIONS, undefined, drawn)) return;
  const program = structuredClone({ ...drawn, throws: true });
  for (const { field } of listLeaves(program))
    field.settings = field.settings?.filter((name) => name !== "secret");
  /** @param {string[]} settings */
  const runWith = (settings) => {
    const unrelated = { key: "unrelated", kind: "optional", settings };
    return sandbox.run({ ...program, fields: [...program.fields, unrelated] });
  };
  const before = await runWith([]);
  const after = await runWith(["secret"]);
  if (after.stderr !== before.stderr)
    throw new Violation("an unrelated secret changes a message", "", [before, after]);
}

/** @type {import("./law.js").Law} */
export async function noSecretShows(program, sandbox) {
  await checkMasked(program, sandbox);
  await checkUnchanged(program, sandbox);
}

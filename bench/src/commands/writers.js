// Each library's program is written out in full, as its author would write it, with no loop.
import { kebabCase } from "@arglet/path";

/** @typedef {import("./program.js").Flag} Flag */

const quote = JSON.stringify;

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => string} write
 */
const lines = (items, write) => items.map(write).join("\n");

/**
 * What each handler does, given its flags as `flags`.
 * @param {string} name
 */
const print = (name, verbose = "flags.verbose") =>
  `console.log(${quote(name)}, ${verbose}, flags.output, flags.format, flags.retries, flags.dryRun)`;

/**
 * `-o, --output <value>`
 * @param {Flag} flag
 */
function usage({ key, short, value }) {
  return quote(
    `${short ? `-${short}, ` : ""}--${kebabCase(key)}${value === false ? "" : " <value>"}`,
  );
}

/** @param {Flag} flag */
function argletFlag({ key, value, short, choices, describe }) {
  return `  ${key}: option(${quote(value)}, ${quote({ short, choices, describe })}),`;
}

/** @param {Flag} flag */
function commanderFlag(flag) {
  const { value, choices, describe } = flag;
  const start = `${usage(flag)}, ${quote(describe)}`;
  if (choices)
    return `  .addOption(new Option(${start}).choices(${quote(choices)}).default(${quote(value)}))`;
  if (value === false) return `  .option(${start})`;
  return `  .option(${start}, ${typeof value === "number" ? "Number, " : ""}${quote(value)})`;
}

/**
 * cac has no choices.
 * @param {Flag} flag
 */
function cacFlag(flag) {
  const settings = flag.value === false ? "" : `, { default: ${quote(flag.value)} }`;
  return `  .option(${usage(flag)}, ${quote(flag.describe)}${settings})`;
}

/**
 * citty has no numbers.
 * @param {Flag} flag
 */
function cittyFlag({ key, value, short, choices, describe }) {
  const type =
    value === false
      ? { type: "boolean" }
      : { type: choices ? "enum" : "string", options: choices, default: `${value}` };
  return `  ${key}: ${quote({ ...type, alias: short, description: describe })},`;
}

/** @type {Record<string, (program: import("./program.js").Program) => string>} */
export const WRITERS = {
  arglet: ({ globals, commands, lazy }) => `const { command } = await import("@arglet/cli");
const { option } = await import("@arglet/core");
const app = command({ name: "tool", version: "1.0.0", config: {
${lines(globals, argletFlag)}
} });
${lines(
  commands,
  ({
    name,
    describe,
    flags,
  }) => `app.command("${name}", { describe: "${describe}", config: ${lazy ? "() => (" : ""}{
${lines(flags, argletFlag)}
}${lazy ? ")" : ""}, run: (flags) => ${print(name)} });`,
)}
await app.run();`,

  commander: ({ globals, commands }) => `const { Command, Option } = await import("commander");
const app = new Command("tool").version("1.0.0")
${lines(globals, commanderFlag)};
${lines(
  commands,
  ({ name, describe, flags }) => `app.command("${name}").description("${describe}")
${lines(flags, commanderFlag)}
  .action((flags) => ${print(name, "app.opts().verbose")});`,
)}
app.parse();`,

  cac: ({ globals, commands }) => `const { cac } = await import("cac");
const app = cac("tool").version("1.0.0", "--version").help()
${lines(globals, cacFlag)};
${lines(
  commands,
  ({ name, describe, flags }) => `app.command("${name}", "${describe}")
${lines(flags, cacFlag)}
  .action((flags) => ${print(name)});`,
)}
app.parse();`,

  // citty hands no flags down, so each command spreads the global ones into its own.
  citty: ({ globals, commands }) => `const { defineCommand, runMain } = await import("citty");
const globals = {
${lines(globals, cittyFlag)}
};
await runMain(defineCommand({ meta: { name: "tool", version: "1.0.0" }, subCommands: {
${lines(
  commands,
  ({ name, describe, flags }) =>
    `"${name}": defineCommand({ meta: { description: "${describe}" }, args: { ...globals,
${lines(flags, cittyFlag)}
}, run: ({ args: flags }) => ${print(name)} }),`,
)}
} }));`,
};

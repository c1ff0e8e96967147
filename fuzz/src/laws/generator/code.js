// Writes a program as JavaScript. The same text is run, and is printed when a law fails.
import { fillLayers, nameExpanded } from "./invocation.js";
import { CONTAINERS, GETTERS, KINDS, SECRET_DEFAULT, SETTINGS } from "./kinds.js";
import { LAYERS, listInputs, NAMINGS, orderLayers } from "./layers.js";
import { leavesIn, listRedeclared } from "./leaves.js";

/** @import { Command, Field, Program } from "./types.js" */

const THROWING_HANDLER = [
  "const words = (it) => (it instanceof Object && !it.toJSON ? Object.values(it).flatMap(words) : [it]);",
  'const run = (config) => { throw new Error("failed with " + words(config).join(" and ")); };',
];

/** @param {(string | false | undefined)[]} members */
const writeObject = (members) => `{ ${members.filter(Boolean).join(", ")} }`;

/**
 * @param {string} key
 * @param {Field[]} siblings
 */
function writeRead(key, siblings) {
  const [first, ...rest] = leavesIn(siblings).find(({ field }) => field.key === key)?.path ?? [];
  return `this.${first}${rest.map((step) => `?.[${JSON.stringify(step)}]`).join("")}`;
}

/**
 * A secret's default is a secret too.
 * @param {string | undefined} code
 * @param {string[]} settings
 */
const plantDefault = (code, settings) =>
  settings.includes("secret") ? code?.replace('"base"', `"${SECRET_DEFAULT}"`) : code;

/**
 * @param {Field} field
 * @returns {string}
 */
function writeZod({ key, kind, fields, settings = [] }) {
  const code = fields ? CONTAINERS[kind]?.zod(writeObject(fields.map(writeZod))) : KINDS[kind]?.zod;
  return `${key}: ${plantDefault(code, settings)}${settings.map((name) => SETTINGS[name]?.zod ?? "").join("")}`;
}

/**
 * @param {Field[]} siblings
 * @returns {string[]}
 */
function writeFields(siblings) {
  return siblings.map(({ key, kind, fields, getter, positional, settings = [] }) => {
    if (getter) {
      const { style, reads, when } = getter;
      const code = GETTERS[style]?.code(writeRead(reads, siblings), writeRead(when, siblings));
      return `get ${key}() { return ${code}; }`;
    }
    const members = kind === "schema" ? fields?.map(writeZod) : fields && writeFields(fields);
    const code = members ? CONTAINERS[kind]?.code(writeObject(members)) : KINDS[kind]?.code;
    const builder = positional ? "positional" : "option";
    if (!settings.length) return `${key}: ${positional ? `positional(${code})` : code}`;
    const written = writeObject(settings.map((name) => SETTINGS[name]?.code(key)));
    return `${key}: ${builder}(${plantDefault(code, settings)}, ${written})`;
  });
}

/** @param {Program} program */
function writeSources(program) {
  const layers = fillLayers(program);
  const inputs = listInputs(program);
  const sources = orderLayers(program).flatMap((name) => {
    const expanded = inputs.filter(({ given }) => given.layer === name && given.expansion);
    const allowed = name === "discovered" ? JSON.stringify(expanded.map(nameExpanded)) : "true";
    const options = [
      name === "base" && "extends: true",
      expanded.length > 0 && `expand: ${allowed}`,
    ];
    const written = options.some(Boolean) ? `, ${writeObject(options)}` : "";
    return (layers[name] && LAYERS[name]?.source?.(written, JSON.stringify(layers[name]))) ?? [];
  });
  return program.saved ? [...sources, 'file("saved.json")'] : sources;
}

/**
 * @param {Command} command
 * @param {string} parent The variable that holds its parent.
 * @param {Program} program
 */
function writeCommand(command, parent, program) {
  const { name, schema, lazy, mounted, envPrefix, ownSources } = command;
  const again = command === program.commands[0] ? listRedeclared(program) : [];
  const fields = [...again.map(({ key, kind }) => ({ key, kind })), ...command.fields];
  const config = schema
    ? CONTAINERS.schema?.code(writeObject(fields.map(writeZod)))
    : writeObject(writeFields(fields));
  const settings = writeObject([
    mounted && `name: "${name}"`,
    fields.length > 0 && `config: ${lazy && !mounted ? `() => (${config})` : config}`,
    envPrefix && `envPrefix: "${envPrefix}"`,
    ownSources && `sources: [file("${program.saved ? "saved" : "own"}.json", { optional: true })]`,
    "run",
  ]);
  if (!mounted) return [`const ${name} = ${parent}.command("${name}", ${settings});`];
  return [`const ${name} = command(${settings});`, `${parent}.command("${name}", ${name});`];
}

/**
 * Declares `defaults` and `options`, which is all that `parse` needs.
 * @param {Program} program
 */
export function writeDeclaration(program) {
  const fields = [...writeFields(program.fields), ...(NAMINGS[program.naming ?? ""]?.fields ?? [])];
  const sources = writeSources(program);
  const options = writeObject([
    !program.unprefixed && 'envPrefix: "APP"',
    sources.length > 0 && `sources: [${sources.join(", ")}]`,
    program.lenient && 'unknown: "ignore"',
    !!program.wordAfterSwitch && `wordAfterSwitch: "${program.wordAfterSwitch}"`,
    program.debug && "debug: log",
  ]);
  return [
    "const defaults = {",
    ...fields.map((field) => `  ${field},`),
    "};",
    `const options = ${options};`,
  ];
}

/**
 * Also declares `main`, the command to run.
 * @param {Program} program
 */
export function writeCommands(program) {
  const { commands, others, hosted, throws } = program;
  const root = hosted ? "app" : "main";
  return [
    ...writeDeclaration(program),
    ...(throws ? THROWING_HANDLER : ["const run = (config) => show(config);"]),
    `const ${root} = command({ name: "app", config: defaults, ...options, run });`,
    ...commands.flatMap((one, at) => writeCommand(one, commands[at - 1]?.name ?? root, program)),
    ...others.flatMap((one) => writeCommand(one, root, program)),
    ...(hosted ? ['const main = command({ name: "host" });', 'main.command("app", app);'] : []),
  ];
}

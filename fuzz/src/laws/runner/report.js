// Writes a broken law as shell commands that show it.
import { dirname } from "node:path";
import { inspect } from "node:util";

/** @import { Modules } from "./checkout.js" */
/** @import { Trial } from "./sandbox.js" */

const PRELUDE = {
  argv: "const argv = process.argv.slice(2);",
  env: "const env = process.env;",
  log: "const log = console.error;",
  show: "const show = (value) => console.dir(value, { depth: null });",
};

/** @param {string} word */
const quote = (word) => (/^[\w.,:/@=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/**
 * @param {Trial} trial
 * @param {Modules} modules
 */
function writeScript({ lines, expression }, modules) {
  const body = [...lines, expression ? `show(${expression});` : "await main.run();"].join("\n");
  /** @param {string} name */
  const isUsed = (name) => new RegExp(`(?<![\\w"]|\\w\\.)${name}(?![\\w:"])`).test(body);
  const imports = Object.entries(modules).flatMap(([from, exports]) => {
    const names = Object.keys(exports).filter(isUsed);
    return names.length ? `import { ${names.join(", ")} } from "${from}";` : [];
  });
  const prelude = Object.entries(PRELUDE).flatMap(([name, line]) => (isUsed(name) ? line : []));
  return `${[...imports, ...prelude, body].join("\n")}\n`;
}

/** @param {Trial} trial */
function describeOutcome({ code, value, error, stdout, stderr, log }) {
  const shown = value === undefined ? "" : inspect(value, { depth: null, breakLength: 100 });
  return [log, stdout, stderr, shown, error ? `throws ${error}` : "", code ? `exit ${code}` : ""]
    .flatMap((text) => (text ? text.trimEnd().split("\n") : []))
    .map((line) => `# ${line}`);
}

/**
 * A file is written again only where a later trial has other text in it.
 * @param {Trial[]} trials
 * @param {Modules} modules
 */
export function writeReproduction(trials, modules) {
  /** @type {Record<string, string>} */
  const written = {};
  const lines = trials.flatMap((trial) => {
    const files = Object.entries({ "app.mjs": writeScript(trial, modules), ...trial.files });
    const changed = files.filter(([name, text]) => written[name] !== text);
    Object.assign(written, Object.fromEntries(changed));
    const variables = Object.entries(trial.env).map(([name, text]) => `${name}=${quote(text)}`);
    return [
      ...changed.flatMap(([name, text]) => [
        ...(dirname(name) === "." ? [] : [`mkdir -p ${dirname(name)}`]),
        `cat > ${name} <<'EOF'\n${text.replace(/\n$/, "")}\nEOF`,
      ]),
      [...variables, "node app.mjs", ...trial.argv.map(quote)].join(" "),
      ...describeOutcome(trial),
    ];
  });
  return lines.join("\n");
}

// Runs generated programs in this process, in a temporary working folder.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeCommands, writeDeclaration } from "../generator/code.js";
import { writeInvocation } from "../generator/invocation.js";

/** @import { Invocation, Program } from "../generator/types.js" */

/**
 * @typedef {object} Outcome
 * @property {number} [code] The exit code of a command.
 * @property {any} [value] What a handler got, or what an expression gave.
 * @property {any} [error] What was thrown.
 * @property {string} stdout
 * @property {string} stderr
 * @property {string} log What `debug` said.
 *
 * @typedef {Invocation & Outcome & { lines: string[], expression?: string }} Trial
 */

export class Sandbox {
  #imports;
  #home = process.cwd();
  #folder = realpathSync(mkdtempSync(join(tmpdir(), "arglet-laws-")));
  /** @type {Invocation["files"]} */
  #files = {};

  /** @param {import("./checkout.js").Modules} modules */
  constructor(modules) {
    this.#imports = Object.assign({}, ...Object.values(modules));
    mkdirSync(join(this.#folder, "conf"));
    process.chdir(this.#folder);
  }

  close() {
    process.chdir(this.#home);
    rmSync(this.#folder, { recursive: true });
  }

  /**
   * Runs the program's command line.
   * @param {Program} program
   * @param {string} [flag] A built-in flag to add.
   */
  run(program, flag) {
    const invocation = writeInvocation(program);
    const { argv } = invocation;
    if (flag) argv.splice(argv.includes("--") ? argv.indexOf("--") : argv.length, 0, flag);
    return this.#execute(invocation, writeCommands(program));
  }

  /**
   * Parses the input of the root's fields with core alone.
   * @param {Program} program
   * @param {string} expression What to give back, in terms of `defaults` and `result`.
   */
  evaluate(program, expression) {
    const root = { ...program, commands: [], others: [] };
    const parse = "const result = parse(defaults, argv, { ...options, env });";
    return this.#execute(writeInvocation(root), [...writeDeclaration(root), parse], expression);
  }

  /**
   * Declares the program with its commands, and runs none.
   * @param {Program} program
   * @param {string} expression What to give back, in terms of `main` and of each command's name.
   */
  inspect(program, expression) {
    return this.#execute(writeInvocation(program), writeCommands(program), expression);
  }

  /** @param {Invocation["files"]} files */
  #replaceFiles(files) {
    for (const name of Object.keys(this.#files)) if (!(name in files)) unlinkSync(name);
    for (const [name, text] of Object.entries(files))
      if (this.#files[name] !== text) writeFileSync(name, text);
    this.#files = files;
  }

  /**
   * @param {Invocation} invocation
   * @param {string[]} lines
   * @param {string} [expression]
   * @returns {Promise<Trial>}
   */
  async #execute(invocation, lines, expression) {
    this.#replaceFiles(invocation.files);
    /** @type {Trial} */
    const trial = { ...invocation, lines, expression, stdout: "", stderr: "", log: "" };
    /** @param {"stdout" | "stderr"} name */
    const stream = (name) => ({ write: (/** @type {string} */ text) => (trial[name] += text) });
    const { argv } = invocation;
    // `discover` must not find the config files of whoever runs the laws.
    const env = { XDG_CONFIG_HOME: this.#folder, APPDATA: this.#folder, ...invocation.env };
    const scope = {
      ...this.#imports,
      argv,
      env,
      io: { env, stdout: stream("stdout"), stderr: stream("stderr") },
      show: (/** @type {unknown} */ value) => (trial.value = value),
      log: (/** @type {string} */ line) => (trial.log += `${line}\n`),
    };
    const last = expression ? `show(${expression});` : "return main.run(argv, io);";
    const body = new Function(...Object.keys(scope), [...lines, last].join("\n"));
    try {
      trial.code = await body(...Object.values(scope));
    } catch (error) {
      trial.error = error;
    }
    return trial;
  }
}

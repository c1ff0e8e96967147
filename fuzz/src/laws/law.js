// What the laws have in common.

/** @import { Program } from "./generator/types.js" */
/** @import { Sandbox, Trial } from "./runner/sandbox.js" */

/**
 * Throws a `Violation` if the program breaks the law.
 * @typedef {(program: Program, sandbox: Sandbox) => Promise<void>} Law
 */

/**
 * A documented rule that a law gives way to.
 * @template Subject
 * @typedef {{ reason: string, covers: (subject: Subject, program: Program) => boolean }} Exception
 */

export class Violation extends Error {
  /**
   * @param {string} message Has nothing of the program in it, since shrinking must keep it.
   * @param {string} detail
   * @param {Trial[]} trials The runs that show it.
   */
  constructor(message, detail, trials) {
    super(message);
    this.detail = detail;
    this.trials = trials;
  }
}

/**
 * @template Subject
 * @param {Exception<Subject>[]} exceptions
 * @param {Subject} subject
 * @param {Program} program
 */
export const isExcepted = (exceptions, subject, program) =>
  exceptions.some(({ covers }) => covers(subject, program));

/** @param {string} line */
export const isEchoedLine = (line) => /^ {2}(app|host|…) /.test(line);

/** @param {string} text */
const normalize = (text) => text.toLowerCase().replace(/[-_]/g, "");

/**
 * Whether an issue or a warning has this name, in any spelling.
 * @param {Trial} trial
 * @param {string} name
 */
export const isNamed = ({ stderr }, name) =>
  stderr
    .split("\n")
    .some((line) => !isEchoedLine(line) && normalize(line).includes(normalize(name)));

import type { Data } from "./data";
import type { Options } from "./types/options";

/** The key of the option by which cli tells the parser of one command about the whole program. */
export const PROGRAM: unique symbol = /* @__PURE__ */ Symbol.for("arglet.program");

export interface Program {
  /** The calls of the program's getters so far. With it, a getter that many commands inherit runs once. */
  readonly getterCalls: object[];
  /** The defaults of the parents' operands. They are no fields of this command, but a getter may read them. */
  readonly parentOperands?: () => Readonly<Record<string, unknown>>;
  /** Whether that operand of a parent is a secret. */
  readonly isSecretOperand?: (key: string) => boolean;
  /** The variables by which the parents read a field that this command inherits, the nearest first. */
  readonly parentVariables?: (path: string) => readonly string[];
  /** Whether a key that this command does not have is another command's. */
  readonly isSharedKey?: (key: string) => boolean;
  /** The section that an unknown key is a typo for. */
  readonly findMeantSection?: (key: string, value: Data) => string | undefined;
  /** The variables that any command of the program reads. */
  readonly variables?: () => readonly string[];
}

export function programOf(options: Options): Program | undefined {
  return (options as { [PROGRAM]?: Program })[PROGRAM];
}

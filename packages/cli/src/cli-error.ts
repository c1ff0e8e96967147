/**
 * A failure that the author foresaw. Its message and hint are printed, with no stack and no cause.
 * With an empty message, only the exit code tells of it.
 *
 * @example
 * throw new CliError(`no task ${id}`, { exitCode: 4, hint: "see todo list" });
 */
export class CliError extends Error {
  override name = "CliError";
  /** From 0 to 255; 1 by default. */
  declare readonly exitCode: number;
  /** What the user could do about it. */
  declare readonly hint: string | undefined;

  constructor(
    message: string,
    { exitCode = 1, hint }: { exitCode?: number | undefined; hint?: string | undefined } = {},
  ) {
    super(message);
    this.exitCode = exitCode;
    this.hint = hint;
    // A mounted program may bring its own copy of this class, so it is known by a mark.
    Object.defineProperty(this, Symbol.for("arglet.CliError"), { value: true });
  }
}

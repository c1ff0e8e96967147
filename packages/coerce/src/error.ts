/** Text that is not what was asked for. The message leaves the text out, as it may be a secret. */
export class CoerceError extends Error {
  override name = "CoerceError";
  /** What was asked for, such as `"a number"`. */
  declare readonly expected: string;
  /** The text that was refused. */
  declare readonly text: string;
  /** Why, where `expected` does not say it all. */
  declare readonly reason: string | undefined;

  constructor(expected: string, text: string, reason?: string) {
    super(`expected ${expected}${reason ? `: ${reason}` : ""}`);
    Object.assign(this, { expected, text, reason });
  }
}

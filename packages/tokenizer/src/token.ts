/** `--name`, `--name=value`, or one letter of `-abc`. */
export type OptionToken = {
  kind: "option";
  /** The name without its dashes. */
  name: string;
  /** The name with its dashes: `--port` or `-p`. */
  rawName: string;
  /** The argument's place in argv. The letters of a cluster share one. */
  index: number;
  value: string | undefined;
  /** Whether the value was part of the same argument; `undefined` with no value. */
  inlineValue: boolean | undefined;
};

/** An argument that is no option. */
export type PositionalToken = {
  kind: "positional";
  index: number;
  value: string;
};

/** The `--` that ends the options. */
export type TerminatorToken = {
  kind: "option-terminator";
  index: number;
};

/** One piece of a command line, in the shape of Node's `util.parseArgs({ tokens: true })`. */
export type Token = OptionToken | PositionalToken | TerminatorToken;

import type { Expansion } from "../data";

/** Where a value came from. */
export interface Origin {
  kind: "default" | "source" | "env" | "argv";
  /** The flag as it was typed, the variable, or the source's name. */
  name?: string;
  /** For a value from a command's section of a source, its whole key: `build.format`. */
  key?: string;
  /** The argument's place in argv. */
  index?: number;
  /** A getter worked the value out from a secret, so it is one too. */
  secret?: boolean;
  /** A source may have put variables into the value, or into what its getter read, and one may be a secret. */
  expanded?: boolean;
}

/** What went wrong. Codes are stable, so programs can match on them. */
export type IssueCode =
  | "ambiguous-flag"
  | "any-of"
  | "deprecated"
  | "detached-boolean"
  | "exclusive"
  | "group"
  | "inexpressible"
  | "invalid-choice"
  | "invalid-config"
  | "invalid-negation"
  | "invalid-value"
  | "missing-command"
  | "missing-value"
  | "not-settable"
  | "pasted-dash"
  | "rejected"
  | "repeated"
  | "required"
  | "requires"
  | "source"
  | "too-deep"
  | "too-large"
  | "too-small"
  | "unexpected-argument"
  | "unexpected-value"
  | "unknown-command"
  | "unknown-flag"
  | "unknown-key"
  | "validation"
  | "wrong-count";

/** One mistake in what the user gave, or one warning. */
export interface Issue {
  /** The kind of mistake, for a program to check. */
  code: IssueCode;
  /** One line that names the cause. */
  message: string;
  /** The field that it concerns. */
  path?: string;
  /** Where the value came from. */
  origin?: Origin;
  /** Details, or what to do about it. */
  hint?: string;
}

/** What a message can mention. */
export interface Details {
  /** The flag, variable or key, as the user knows it. */
  name: string;
  /** The text at fault, quoted, shortened and, for a secret, masked. */
  text?: string;
  /** What the field reads, such as `a number`. */
  expected?: string;
  /** The rest of the message: the choices, the limit, the other flag. */
  detail?: string;
  /** The closest known name or choice. */
  suggestion?: string;
}

/**
 * Replacement wording. The usual message of an issue is keyed by its code. Any other message, a hint and an
 * `expected` phrase are keyed by their English text. `{name}` and the other `Details` are filled in.
 */
export type Messages = {
  readonly [Key in IssueCode | (string & {})]?: string | ((details: Details) => string) | undefined;
};

/** An issue that is not worded yet. `message` and `hint` are templates. */
export interface Problem extends Partial<Details> {
  code: IssueCode;
  message: string;
  hint?: string | undefined;
  /** It is not the usual message of its code, so `messages` has it under its English text, as it has a hint. */
  isVariant?: boolean;
  /** How `${NAME}` made `text`, where that is one item of the input. */
  expansion?: Expansion | undefined;
}

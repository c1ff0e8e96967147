import type { ValueType } from "@arglet/coerce";
import type { Validator } from "./validator";

/** The builder that declared a field. A plain default is an `"option"`. */
export type FieldKind = "option" | "positional" | "rest" | "count" | "record";

type Candidates = readonly (string | { value: string; describe?: string })[];

/** The settings for help and completion. They do not change how anything is parsed. */
export interface HelpSettings {
  /** What it is for. */
  describe?: string;
  /** What help calls the value: `--out <dir>`. */
  placeholder?: string;
  /** What help shows in place of the default. */
  defaultText?: string;
  /** The heading that help lists it under. */
  section?: string;
  /** Keep it out of help, completion and suggestions. */
  hidden?: boolean;
  /** What the shell offers for the value: paths, folders, or what a function gives for the text so far. */
  complete?: "file" | "directory" | ((text: string) => Candidates | Promise<Candidates>);
}

/** A field's settings, as its author gave them. */
export interface FieldSettings extends HelpSettings {
  short?: string | readonly string[];
  alias?: string | readonly string[];
  name?: string;
  default?: unknown;
  required?: boolean;
  choices?: readonly unknown[];
  min?: number | bigint | Date;
  max?: number | bigint | Date;
  integer?: boolean;
  parse?: (text: string) => unknown;
  validate?: Validator<never>;
  bare?: unknown;
  shortcuts?: Readonly<Record<string, unknown>>;
  arity?: number | readonly [min: number, max: number];
  separator?: string | false;
  repeat?: "error" | "unique" | ((previous: never, next: never) => unknown);
  clearable?: boolean;
  allowDash?: boolean;
  env?: string | false;
  secret?: boolean;
  deprecated?: boolean | string;
}

/** One leaf of the defaults, as help, completion and schemas see it. */
export interface Field {
  /** Its keys, joined by dots. */
  readonly path: string;
  readonly keys: readonly string[];
  readonly kind: FieldKind;
  /** The type of the value, or of each item. `"custom"` where `parse` reads it. */
  readonly type: ValueType | "custom";
  readonly list: boolean;
  /** Whether its flag stands alone, as a boolean's or a count's does. */
  readonly switch: boolean;
  readonly default: unknown;
  /** How messages spell it: `--dry-run`, `-v`, or `<file>` for one that has no flag. */
  readonly name: string;
  /** Every flag that sets it, short ones first. Shortcuts are listed apart. */
  readonly flags: readonly string[];
  /** The flag of each shortcut, with the value that it stores. */
  readonly shortcuts: readonly { readonly flag: string; readonly value: unknown }[];
  /** The variable that it reads. */
  readonly env: string | undefined;
  /** Whether it, or a group around it, is hidden. */
  readonly hidden: boolean;
  readonly settings: Readonly<FieldSettings>;
  /** The groups around it, outermost first. */
  readonly groups: readonly { readonly path: string; readonly settings: Readonly<HelpSettings> }[];
}

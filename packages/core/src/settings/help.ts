import type { Draft, Field } from "../model";
import {
  type And,
  always,
  BOOLEAN,
  type Checks,
  type IsLeaf,
  type IsSwitch,
  isLeaf,
  type Not,
  TEXT,
  type Traits,
  takesValue,
  type When,
} from "./setting";

type Candidates = readonly (string | { value: string; describe?: string })[];

/** A method, so that an author may give `config` the type of the program's own. */
interface Completer {
  complete(text: string, context: CompletionContext): Candidates | Promise<Candidates>;
}

type CompletionContext = {
  /** What the words so far give, with the other layers. Any field may be absent. */
  readonly config: Readonly<Record<string, unknown>>;
};

/** `complete` as a reader of the fields gets it, who need not have a context to give. */
export type Completion =
  | "file"
  | "directory"
  | ((text: string, context?: CompletionContext) => Candidates | Promise<Candidates>);

/** The settings for help and completion. They do not change how anything is parsed. */
export interface HelpSettingsOf<F extends Traits = Traits> {
  /** What it is for. */
  describe?: string | undefined;
  /** The heading that help lists it under. */
  section?: string | undefined;
  /** Keep it out of help, completion and suggestions. */
  hidden?: boolean | undefined;
  /** What help calls the value: `--out <dir>`. */
  placeholder?: When<IsLeaf<F>, string, "a group has no value to name">;
  /** What help shows in place of the default. */
  defaultText?: When<IsLeaf<F>, string, "a group has no default to show">;
  /** What the shell offers for the value: paths, folders, or what a function gives for the text so far. */
  complete?: When<
    And<IsLeaf<F>, Not<IsSwitch<F>>>,
    "file" | "directory" | Completer["complete"],
    "a switch, a count and a group take no value to complete"
  >;
}

export const HELP: Checks<HelpSettingsOf> = {
  describe: { shape: TEXT, suits: always, passive: true },
  section: { shape: TEXT, suits: always, passive: true },
  hidden: {
    shape: BOOLEAN,
    suits: always,
    passive: true,
    declare(field, isHidden) {
      if (isHidden) hide(field);
    },
  },
  placeholder: { shape: TEXT, suits: isLeaf, passive: true },
  defaultText: { shape: TEXT, suits: isLeaf, passive: true },
  complete: {
    shape: {
      expects: '"file", "directory" or a function',
      accepts: (value) => value === "file" || value === "directory" || typeof value === "function",
    },
    suits: (field) => takesValue(field) || !!field.label,
    passive: true,
  },
};

function hide(field: Draft<Field>): void {
  field.hidden = true;
  field.members?.forEach(hide);
}

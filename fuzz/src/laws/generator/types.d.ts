// A generated program and its input, as plain data. Every optional member may be deleted, and so may every
// item of a list: that is how a failure is shrunk.

/** One value that a user gives to a field. */
export interface Given {
  /** A key of `LAYERS`. */
  layer: string;
  /** Five digits that no other value has, so that an output can be searched for them. */
  id: number;
  /** Awkward text around the value, which stands at the `%`. */
  pattern?: string;
  /** A key of `SPELLINGS`. */
  spelling?: string;
  /** A key of `EXPANSIONS`: the file has `${…}`, and a variable has the text. */
  expansion?: string;
  /** That variable is in `.env`, and not in the environment. */
  viaDotenv?: boolean;
  /** It stands in the section of the command that is run. */
  section?: boolean;
  /** A member of an item is named by its path, and not inside JSON text. */
  byPath?: boolean;
  /** A flag's value is the next argument. */
  spaced?: boolean;
  /** A flag stands before the commands' names. */
  early?: boolean;
  /** The key has a typo, or the value is of the wrong type. */
  mistake?: "name" | "value";
}

export interface Field {
  /** No other field has this key, at any depth. */
  key: string;
  /** A key of `KINDS` or `CONTAINERS`. */
  kind: string;
  given?: Given[];
  /** A container's members. */
  fields?: Field[];
  /** The key of a record's entry. */
  entry?: string;
  /** A key of `GETTERS`, the key that it reads, and the key that its condition reads. */
  getter?: { style: string; reads: string; when: string };
  /** Keys of `SETTINGS`. */
  settings?: string[];
  positional?: boolean;
  /** The first command declares this key of the root again, with no settings. */
  redeclared?: boolean;
}

export interface Command {
  name: string;
  fields: Field[];
  /** All of its config is one schema. */
  schema?: boolean;
  lazy?: boolean;
  mounted?: boolean;
  envPrefix?: string;
  ownSources?: boolean;
}

export interface Program {
  fields: Field[];
  /** The commands that lead to the one that is run, outermost first. */
  commands: Command[];
  /** Commands of the root that are not run. */
  others: Command[];
  /** A key of `NAMINGS`: what names the file of `fileFrom`. */
  naming?: string;
  /** The root has no `envPrefix`. */
  unprefixed?: boolean;
  /** It has `unknown: "ignore"`. */
  lenient?: boolean;
  wordAfterSwitch?: string;
  /** YAML files define their tables under one key, and use them through anchors. */
  anchors?: boolean;
  /** The sources stand in the opposite order. */
  reversed?: boolean;
  /** The whole program is mounted under another. Laws set this member and the next three. */
  hosted?: boolean;
  /** The handler throws an error that quotes each value. */
  throws?: boolean;
  /** It has the `debug` option. */
  debug?: boolean;
  /** The text of a JSON file that it loads. */
  saved?: string;
}

/** A field that is no container, and where it stands. */
export interface Leaf {
  field: Field;
  /** The containers around it, outermost first. */
  parents: Field[];
  /** Its keys in the result, with a list's index and a record's entry. */
  path: (string | number)[];
  /** 0 for the root's field, 1 for that of the first command, and so on. */
  depth: number;
}

export interface Input extends Leaf {
  given: Given;
}

/** What a shell needs to run a program. */
export interface Invocation {
  argv: string[];
  env: Record<string, string>;
  files: Record<string, string>;
}

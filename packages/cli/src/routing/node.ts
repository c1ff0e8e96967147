import { compile, DefinitionError, type Options, type Parser } from "@arglet/core";
import type { CliOptions, CommandSettings } from "../types";
import { namesOf, usesAny } from "./clash";
import { mergeDefaults, mergeOptions, type SchemaPart, schemaOf } from "./inherit";
import { operandKeys } from "./operands";

export type Settings = CliOptions & Omit<CommandSettings, "validate">;

export type BuiltIn = "help" | "version" | "completion" | "print-config";

/**
 * One command of the tree. A program made by `cli` is a tree of one. A run reaches few of them, so
 * what a command inherits is merged and compiled only when it is asked for.
 */
export class Node {
  /** Empty for a program with none, until `execute` has to print it and looks up the script's. */
  name: string;
  /** The words that choose it: its name and aliases. The root has none. */
  readonly names: string[];
  readonly settings: Settings;
  /** Its options, with those it inherits. */
  readonly options: Options;
  readonly root: Node;
  readonly children: Node[] = [];
  /** The child that runs when none is named. */
  fallback: Node | undefined;

  readonly #parent: Node | undefined;
  readonly #config: object;
  /** The schemas that check its config: its parents', then its own. */
  readonly #schemas: readonly SchemaPart[];
  #byName: Map<string, Node> | undefined;
  #defaults: object | undefined;
  #parser: Parser<unknown> | undefined;
  #flags: { defaults: object; names: Set<string> } | undefined;

  /** @throws {DefinitionError} for any mistake in its declaration. */
  constructor(name: string, config: object, settings: Settings, parent?: Node) {
    this.name = name;
    this.names = parent ? [name].concat(settings.alias ?? []) : [];
    this.settings = settings;
    this.options = parent
      ? mergeOptions(parent.options, settings)
      : { ...settings, unknown: settings.unknown ?? "error" };
    this.root = parent?.root ?? this;
    this.#parent = parent;
    const schema = schemaOf(config);
    this.#schemas = (parent ? parent.#schemas : []).concat(schema ?? []);
    // A copy, since the author may change the object for the next command. Core refuses a bare schema.
    this.#config = schema?.fields ?? (parent && !("~standard" in config) ? { ...config } : config);

    if (parent) parent.#checkPlaceFor(this);
    if (!parent || !this.#holdsAlone(parent)) this.#compile();
    if (parent) parent.#adopt(this);
  }

  /** The words that lead to it, from the program's name on. */
  get path(): string[] {
    return [...(this.#parent?.path ?? []), this.name];
  }

  /** The built-in flags that apply to it, in their order of precedence. */
  get builtIns(): BuiltIn[] {
    const { envPrefix, sources } = this.options;
    const builtIns: BuiltIn[] =
      this.root.settings.version === undefined
        ? ["help", "completion"]
        : ["help", "version", "completion"];
    if (envPrefix !== undefined || sources?.length) builtIns.push("print-config");
    return builtIns;
  }

  /** Its defaults, with those it inherits. */
  get defaults(): object {
    this.#defaults ??= this.#parent
      ? mergeDefaults(this.#parent.#handDown().defaults, this.#config)
      : this.#config;
    return this.#defaults;
  }

  /** Compiled once. What differs from run to run is given to each use. */
  get parser(): Parser<unknown> {
    return this.#parser ?? this.#compile();
  }

  /** The child that has this name or alias. */
  child(word: string | undefined): Node | undefined {
    return this.#byName?.get(word as string);
  }

  #compile(): Parser<unknown> {
    const defaults = this.#schemas[0]?.join(this.defaults, this.#schemas) ?? this.defaults;
    this.#parser = compile(defaults, this.options) as Parser<unknown>;
    return this.#parser;
  }

  /** Checks its own config, and tells whether that leaves nothing that could be wrong. */
  #holdsAlone(parent: Node): boolean {
    const { names } = parent.#handDown();
    // Rules and variables' names concern all the fields together.
    const { exclusive, anyOf, requires, envPrefix } = this.options;
    if (exclusive || anyOf || requires || envPrefix !== undefined) return false;
    compile(this.#config, this.options);
    return !names.size || !usesAny(this.#config, names);
  }

  /** What its children inherit: all but its operands. */
  #handDown(): { defaults: object; names: Set<string> } {
    if (!this.#flags) {
      const defaults: Record<string, unknown> = { ...this.defaults };
      for (const key of operandKeys(this.#parser ?? compile(this.#config))) delete defaults[key];
      this.#flags = { defaults, names: namesOf(defaults) };
    }
    return this.#flags;
  }

  #checkPlaceFor(child: Node): void {
    const refuse = (problem: string): never => {
      throw new DefinitionError(child.path.join(" "), problem);
    };
    for (const word of child.names) {
      if (!/^[^-\s]\S*$/.test(word)) refuse(`"${word}" is no name for a command`);
      if (this.child(word)) refuse(`the name "${word}" is taken`);
    }
    if (child.settings.default && this.fallback) refuse("there is a default command already");
  }

  #adopt(child: Node): void {
    this.children.push(child);
    this.#byName ??= new Map();
    for (const word of child.names) this.#byName.set(word, child);
    if (child.settings.default) this.fallback = child;
  }
}

import { compile, DefinitionError, type Options, type Parser } from "@arglet/core";
import { operandsOf, PROGRAM, type Program } from "@arglet/core/internal";
import type { CliOptions, CommandSettings } from "../types";
import { type BuiltIns, builtInsFor } from "./built-ins";
import {
  copyOf,
  declaresPath,
  mergeDefaults,
  mergeOptions,
  type SchemaPart,
  schemaOf,
  without,
} from "./inherit";
import { describeProgram } from "./program";
import type { TreeNode } from "./tree";

export type Settings = CliOptions & Omit<CommandSettings, "validate">;

/**
 * One command of the tree. A program made by `cli` is a tree of one. A run reaches few of them, so
 * what a command inherits is merged and compiled only when it is asked for.
 */
export class Node implements TreeNode {
  /** Empty for a program with none, until `execute` has to print it and looks up the script's. */
  name: string;
  /** The words that choose it: its name and aliases. The root has none. */
  readonly names: string[];
  readonly settings: Settings;
  /** Its own defaults, or a function that gives them. */
  readonly config: object;
  readonly parent: Node | undefined;
  readonly root: Node;
  /** How many commands lead to it. */
  readonly depth: number;
  /** Whether its fields are unknown until a function is called: its `config`, or a parent's. */
  readonly isLazy: boolean;
  readonly children: Node[] = [];
  /** The child that runs when none is named. */
  fallback: Node | undefined;
  /** In a mounted program, the command of which this is a copy. */
  model: Node | undefined;
  /** Its copies, in the programs that have mounted it. */
  readonly copies: Node[] = [];

  readonly #builtIns: BuiltIns;
  /** The calls of the whole program's getters, so that an inherited getter runs once. */
  readonly #getterCalls: object[];
  #program: Program | undefined;
  #options: Options | undefined;
  #byName: Map<string, Node> | undefined;
  #own: object | undefined;
  #defaults: object | undefined;
  #parser: Parser<unknown> | undefined;
  #flags: object | undefined;

  /**
   * It is not yet among its parent's children.
   * @throws {DefinitionError} for any mistake in its declaration that shows without calling a function.
   */
  constructor(name: string, config: object, settings: Settings, parent?: Node) {
    this.name = name;
    this.names = parent ? [name].concat(settings.alias ?? []) : [];
    this.settings = settings;
    this.parent = parent;
    this.root = parent?.root ?? this;
    this.depth = parent ? parent.depth + 1 : 0;
    this.#builtIns = parent ? parent.#builtIns : builtInsFor(settings);
    this.#getterCalls = parent ? parent.#getterCalls : [];
    const isFunction =
      typeof config === "function" && !("~standard" in config) && config === settings.config;
    this.isLazy = isFunction || !!parent?.isLazy;
    // A copy, since the author may change the object for the next command. Core refuses a bare schema.
    const isKept = !parent || isFunction || schemaOf(config as object) || "~standard" in config;
    this.config = isKept ? config : copyOf(config);

    if (parent) parent.#checkPlaceFor(this);
    if (isFunction) return;
    this.#own = this.config;
    if (parent && (parent.isLazy || this.#standsAlone(parent))) this.#checkOwnConfig();
    else this.#compile();
  }

  /** The commands that lead to it, from the root down to itself. */
  get lineage(): Node[] {
    return [...(this.parent?.lineage ?? []), this];
  }

  /** The words that lead to it, from the program's name on. */
  get path(): string[] {
    return this.lineage.map(({ name }) => name);
  }

  /** Whether the arguments may end at it: it has a handler, or no commands. */
  get isRunnable(): boolean {
    return !!(this.settings.run ?? this.settings.load) || !this.children.length;
  }

  /** Its options, with those it inherits. */
  get options(): Options {
    const { parent, settings } = this;
    this.#options ??= Object.assign(
      parent
        ? mergeOptions(parent.options, settings)
        : { ...settings, unknown: settings.unknown ?? "error" },
      { [PROGRAM]: this.program },
    );
    return this.#options;
  }

  /** What its parser may ask about the other commands. */
  get program(): Program {
    this.#program ??= describeProgram(this, this.#getterCalls);
    return this.#program;
  }

  /** The built-in flags that apply to it. */
  get builtIns(): BuiltIns {
    const { envPrefix, sources } = this.options;
    const builtIns = new Map(this.#builtIns);
    if (envPrefix === undefined && !sources?.length) builtIns.delete("printConfig");
    return builtIns;
  }

  /** Its defaults, with those it inherits. */
  get defaults(): object {
    const { parent } = this;
    this.#defaults ??= parent
      ? mergeDefaults(parent.#handDown(), this.#fields(), parent.parser)
      : this.#fields();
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

  /** Whether the field at this path is its own, and not only inherited. */
  declares(path: string): boolean {
    return declaresPath(this.#fields(), path);
  }

  adopt(child: Node): void {
    this.children.push(child);
    this.#byName ??= new Map();
    for (const word of child.names) this.#byName.set(word, child);
    if (child.settings.default) this.fallback = child;
  }

  /** Its own defaults. A copy asks its model, so that the function is called once. */
  get own(): object {
    this.#own ??= this.model?.own ?? this.#call();
    return this.#own;
  }

  #call(): object {
    const own: unknown = (this.config as () => unknown)();
    if (own && typeof own === "object" && !(own instanceof Promise)) return own;
    throw new DefinitionError(this.path.join(" "), "config must give its defaults, and no promise");
  }

  #fields(): object {
    return schemaOf(this.own)?.fields ?? this.own;
  }

  /** The schemas that check its config: its parents', then its own. */
  #schemas(): SchemaPart[] {
    const inherited = this.parent ? this.parent.#schemas() : [];
    for (const { fields } of inherited) {
      const key = Object.keys(this.#fields()).find((own) => Object.hasOwn(fields, own));
      if (key) throw new DefinitionError(key, "a parent command's schema declares it already");
    }
    return inherited.concat(schemaOf(this.own) ?? []);
  }

  #compile(): Parser<unknown> {
    const schemas = this.#schemas();
    const defaults = schemas[0]?.join(this.defaults, schemas) ?? this.defaults;
    this.#parser = compile(defaults, this.options, this.parent?.parser) as Parser<unknown>;
    return this.#parser;
  }

  #checkOwnConfig(): void {
    compile(this.config, { [PROGRAM]: { getterCalls: this.#getterCalls } } as Options);
  }

  /** Whether checking its own config leaves nothing that could be wrong. */
  #standsAlone(parent: Node): boolean {
    const inherited = parent.#handDown();
    // Rules and variables' names concern all the fields together.
    const { exclusive, anyOf, requires, envPrefix } = this.options;
    if (exclusive || anyOf || requires || envPrefix !== undefined) return false;
    return !Object.keys(this.#fields()).some((key) => Object.hasOwn(inherited, key));
  }

  /** What its children inherit: all but its operands. */
  #handDown(): object {
    this.#flags ??= without(this.defaults, this.#operandKeys());
    return this.#flags;
  }

  #operandKeys(): string[] {
    return operandsOf(this.parser).fields.map(({ path, isNested }) => {
      if (!isNested) return path;
      throw new DefinitionError(path, "a command with commands cannot nest its operands");
    });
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
}

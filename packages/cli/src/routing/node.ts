import { compile, DefinitionError, type Options, type Parser } from "@arglet/core";
import { describeOperands, PROGRAM, type Program } from "@arglet/core/internal";
import type { CliOptions, CommandSettings } from "../types";
import { type BuiltIns, readBuiltIns } from "./built-ins";
import {
  copyDefaults,
  declaresPath,
  findSchema,
  hasGetter,
  mergeDefaults,
  mergeOptions,
  type SchemaPart,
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
  defaultChild: Node | undefined;
  /** In a mounted program, the command of which this is a copy. */
  original: Node | undefined;
  /** Its copies, in the programs that have mounted it. */
  readonly copies: Node[] = [];

  readonly #builtIns: BuiltIns;
  /** The calls of the whole program's getters, so that an inherited getter runs once. */
  readonly #getterCalls: object[];
  readonly #byName = new Map<string, Node>();
  #program: Program | undefined;
  #options: Options | undefined;
  #own: object | undefined;
  #defaults: object | undefined;
  #parser: Parser<unknown> | undefined;
  #inheritableDefaults: object | undefined;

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
    this.#builtIns = parent ? parent.#builtIns : readBuiltIns(settings);
    this.#getterCalls = parent ? parent.#getterCalls : [];
    const isFunction =
      typeof config === "function" && !("~standard" in config) && config === settings.config;
    this.isLazy = isFunction || !!parent?.isLazy;
    // A copy, since the author may change the object for the next command. Core refuses a bare schema.
    const isKept = !parent || isFunction || findSchema(config as object) || "~standard" in config;
    this.config = isKept ? config : copyDefaults(config);

    if (parent) parent.#checkChild(this);
    if (isFunction) return;
    this.#own = this.config;
    // A getter may read an inherited field, so it must not be called with the command's own alone.
    const canCheckAlone = !hasGetter(this.config);
    if (parent?.isLazy) {
      if (canCheckAlone) this.#checkOwnConfig();
    } else if (parent && canCheckAlone && this.#isIndependentOf(parent)) this.#checkOwnConfig();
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
      ? mergeDefaults(parent.#inheritable(), this.#fields(), parent.parser)
      : this.#fields();
    return this.#defaults;
  }

  /** Compiled once. What differs from run to run is given to each use. */
  get parser(): Parser<unknown> {
    return this.#parser ?? this.#compile();
  }

  /** The child that has this name or alias. */
  child(word: string | undefined): Node | undefined {
    return word === undefined ? undefined : this.#byName.get(word);
  }

  /** Whether the field at this path is its own, and not only inherited. */
  declares(path: string): boolean {
    return declaresPath(this.#fields(), path);
  }

  adopt(child: Node): void {
    this.children.push(child);
    for (const word of child.names) this.#byName.set(word, child);
    if (child.settings.default) this.defaultChild = child;
  }

  /** Its own defaults. A copy asks its original, so that the function is called once. */
  get own(): object {
    this.#own ??= this.original?.own ?? this.#callConfig();
    return this.#own;
  }

  #callConfig(): object {
    const own: unknown = (this.config as () => unknown)();
    if (own && typeof own === "object" && !(own instanceof Promise)) return own;
    throw new DefinitionError(this.path.join(" "), "config must give its defaults, and no promise");
  }

  #fields(): object {
    return findSchema(this.own)?.fields ?? this.own;
  }

  /** The schemas that check its config: its parents', then its own. */
  #schemas(): SchemaPart[] {
    const inherited = this.parent ? this.parent.#schemas() : [];
    for (const { fields } of inherited) {
      const key = Object.keys(this.#fields()).find((own) => Object.hasOwn(fields, own));
      if (key) throw new DefinitionError(key, "a parent command's schema declares it already");
    }
    return inherited.concat(findSchema(this.own) ?? []);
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
  #isIndependentOf(parent: Node): boolean {
    const inherited = parent.#inheritable();
    if (concernsAllFields(this.settings) || concernsAllFields(parent.options)) return false;
    return !Object.keys(this.#fields()).some((key) => Object.hasOwn(inherited, key));
  }

  /** What its children inherit: all but its operands. */
  #inheritable(): object {
    this.#inheritableDefaults ??= copyDefaults(this.defaults, this.#operandKeys());
    return this.#inheritableDefaults;
  }

  #operandKeys(): string[] {
    return describeOperands(this.parser).fields.map(({ path, isNested }) => {
      if (!isNested) return path;
      throw new DefinitionError(path, "a command with commands cannot nest its operands");
    });
  }

  #checkChild(child: Node): void {
    const refuse = (problem: string): never => {
      throw new DefinitionError(child.path.join(" "), problem);
    };
    for (const word of child.names) {
      if (!/^[^-\s]\S*$/.test(word)) refuse(`"${word}" is no name for a command`);
      if (this.child(word)) refuse(`the name "${word}" is taken`);
    }
    if (child.settings.default && this.defaultChild) refuse("there is a default command already");
  }
}

/** Rules and the names of variables can be checked only with all of a command's fields together. */
function concernsAllFields({ exclusive, anyOf, requires, envPrefix }: Options): boolean {
  return !!(exclusive ?? anyOf ?? requires) || envPrefix !== undefined;
}

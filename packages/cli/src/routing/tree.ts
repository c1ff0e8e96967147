import { compile, DefinitionError, type Options } from "@arglet/core";
import type { BuiltIn, Node, Settings } from "./model";

/** @param name Left out, it is the script's, which `execute` looks up only if it is to be printed. */
export function createRoot(name: string | undefined, defaults: object, settings: Settings): Node {
  const options: Options = { ...settings, unknown: settings.unknown ?? "error" };
  const parser = compile(defaults, options) as Node["parser"];
  return {
    name: name ?? "",
    names: [],
    settings,
    children: [],
    builtIns: builtInsFor(settings, options),
    defaults,
    options,
    parser,
    get path() {
      return [this.name];
    },
    get root() {
      return this;
    },
  };
}

export function addChild(parent: Node, name: string, settings: Settings): Node {
  const path = [...parent.path, name];
  const refuse = (problem: string): never => {
    throw new DefinitionError(path.join(" "), problem);
  };
  const names = [name, settings.alias ?? []].flat();
  for (const word of names) {
    if (!/^[^-\s]\S*$/.test(word)) refuse(`"${word}" is no name for a command`);
    if (findChild(parent, word)) refuse(`the name "${word}" is taken`);
  }
  if (settings.default && parent.fallback) refuse("there is a default command already");

  const defaults = mergeDefaults(flagsOf(parent), settings.config ?? {}, "");
  const options = mergeOptions(parent.options, settings);
  const parser = compile(defaults, options) as Node["parser"];
  const child = {
    name,
    path,
    names,
    settings,
    root: parent.root,
    children: [],
    builtIns: builtInsFor(parent.root.settings, options),
    defaults,
    options,
    parser,
  };
  parent.children.push(child);
  if (settings.default) parent.fallback = child;
  return child;
}

export function findChild(node: Node, word: string | undefined): Node | undefined {
  return node.children.find(({ names }) => names.includes(word as string));
}

function builtInsFor({ version }: Settings, { envPrefix, sources }: Options): BuiltIn[] {
  const builtIns: BuiltIn[] =
    version === undefined ? ["help", "completion"] : ["help", "version", "completion"];
  if (envPrefix !== undefined || sources?.length) builtIns.push("print-config");
  return builtIns;
}

/** The defaults that a command hands down: all but its operands. */
function flagsOf({ defaults, parser }: Node): object {
  const flags: Record<string, unknown> = { ...defaults };
  for (const { kind, path, groups } of parser.fields) {
    if (kind !== "positional" && kind !== "rest") continue;
    if (groups.length)
      throw new DefinitionError(path, "a command with commands cannot nest its operands");
    delete flags[path];
  }
  return flags;
}

/** A command may add fields to a parent's plain group, but may not declare one again. */
function mergeDefaults(inherited: object, own: object, prefix: string): object {
  const merged = new Map(Object.entries(inherited));
  for (const [key, value] of Object.entries(own)) {
    const rival = merged.get(key);
    if (!merged.has(key)) merged.set(key, value);
    else if (isBareGroup(rival) && isBareGroup(value))
      merged.set(key, mergeDefaults(rival, value, `${prefix}${key}.`));
    else throw new DefinitionError(prefix + key, "a parent command declares it already");
  }
  return Object.fromEntries(merged);
}

/** What a builder returns is a plain object too, but has a symbol. */
function isBareGroup(value: unknown): value is object {
  return value?.constructor === Object && Object.getOwnPropertySymbols(value).length === 0;
}

/** A command's options replace its parent's, but its rules are added to them. */
function mergeOptions(parent: Options, own: Options): Options {
  const requires = { ...parent.requires };
  for (const [path, needs = []] of Object.entries(own.requires ?? {})) {
    requires[path] = [requires[path] ?? [], needs].flat();
  }
  const checks = [parent.validate, own.validate].filter((check) => typeof check === "function");
  return {
    ...parent,
    ...own,
    messages: { ...parent.messages, ...own.messages },
    exclusive: [...(parent.exclusive ?? []), ...(own.exclusive ?? [])],
    anyOf: [...(parent.anyOf ?? []), ...(own.anyOf ?? [])],
    requires,
    validate(config, context) {
      for (const check of checks) {
        const outcome = check(config, context);
        if (outcome !== true && outcome !== undefined) return outcome;
      }
      return true;
    },
  };
}

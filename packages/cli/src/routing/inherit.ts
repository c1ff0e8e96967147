// What a command takes from its parent.
import { DefinitionError, type Options } from "@arglet/core";

type Group = Record<string, unknown>;

/** What `fromSchema` leaves on its defaults, so that its fields can stand beside others. */
export interface SchemaPart {
  owner: object;
  fields: object;
  /** The defaults with these fields, in which each schema checks its own. */
  join(fields: object, parts: readonly SchemaPart[]): object;
}

const SCHEMA = Symbol.for("arglet.schema");

export function schemaOf(config: { [SCHEMA]?: SchemaPart }): SchemaPart | undefined {
  const schema = config?.[SCHEMA];
  // A spread copies the symbol too. Such a config goes to core as it is, and is refused there.
  return schema?.owner === config ? schema : undefined;
}

/** A command may add fields to a parent's plain group, but may not declare one again. */
export function mergeDefaults(inherited: object, own: object, prefix = ""): object {
  const merged: Group = { ...inherited, ...own };
  for (const key of Object.keys(own)) {
    if (!Object.hasOwn(inherited, key)) continue;
    const rival = (inherited as Group)[key];
    const value = merged[key];
    if (!isBareGroup(rival) || !isBareGroup(value))
      throw new DefinitionError(prefix + key, "a parent command declares it already");
    merged[key] = mergeDefaults(rival, value, `${prefix}${key}.`);
  }
  return merged;
}

/** What a builder returns is a plain object too, but has a symbol. */
function isBareGroup(value: unknown): value is object {
  return value?.constructor === Object && Object.getOwnPropertySymbols(value).length === 0;
}

/** A command's options replace its parent's, but its messages and rules are added to them. */
export function mergeOptions(parent: Options, own: Options): Options {
  const merged = { ...parent, ...own };
  if (parent.messages) merged.messages = { ...parent.messages, ...own.messages };
  if (parent.exclusive) merged.exclusive = [...parent.exclusive, ...(own.exclusive ?? [])];
  if (parent.anyOf) merged.anyOf = [...parent.anyOf, ...(own.anyOf ?? [])];
  if (parent.requires) {
    const requires = { ...parent.requires };
    for (const [path, needs = []] of Object.entries(own.requires ?? {})) {
      requires[path] = [requires[path] ?? [], needs].flat();
    }
    merged.requires = requires;
  }
  if (parent.validate || own.validate) {
    const checks = [parent.validate, own.validate].filter((check) => typeof check === "function");
    merged.validate = (config, context) => {
      for (const check of checks) {
        const outcome = check(config, context);
        if (outcome !== true && outcome !== undefined) return outcome;
      }
      return true;
    };
  }
  return merged;
}

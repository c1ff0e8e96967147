// What a command takes from its parent.
import { DefinitionError, type Options, option, type Parser } from "@arglet/core";
import { isPlainObject } from "@arglet/path";

type Group = Record<string, unknown>;
type Parent = Pick<Parser<unknown>, "fields">;

/** What `fromSchema` leaves on its defaults, so that its fields can stand beside others. */
export interface SchemaPart {
  owner: object;
  fields: object;
  /** The defaults with these fields, in which each schema checks its own. */
  join(fields: object, parts: readonly SchemaPart[]): object;
}

const SCHEMA = Symbol.for("arglet.schema");

export function findSchema(config: { [SCHEMA]?: SchemaPart }): SchemaPart | undefined {
  const schema = config?.[SCHEMA];
  // A spread copies the symbol too. Such a config goes to core as it is, and is refused there.
  return schema?.owner === config ? schema : undefined;
}

export function hasGetter(group: object): boolean {
  return Object.keys(group).some((key) => !!Object.getOwnPropertyDescriptor(group, key)?.get);
}

/** The same members in a new object, less those to omit. A spread would turn the getters into values. */
export function copyDefaults(group: object, omit: readonly string[] = []): object {
  // This runs for every command at start-up, and most have no getter.
  if (!omit.length && !hasGetter(group)) return { ...group };
  const members = describeMembers(group);
  for (const key of omit) delete members[key];
  return Object.defineProperties({}, members);
}

/** Plain groups merge. Any other key that the command declares again is the command's. */
export function mergeDefaults(inherited: object, own: object, parent: Parent, prefix = ""): object {
  const ours = describeMembers(own);
  for (const key of Object.keys(own)) {
    if (!Object.hasOwn(inherited, key)) continue;
    const value = mergeRedeclared(inherited, own, key, parent, prefix + key);
    if (value) ours[key] = { value, enumerable: true };
  }
  return Object.defineProperties({}, { ...describeMembers(inherited), ...ours });
}

/** Whether these defaults declare the field at `path`. A plain group declares only its own members. */
export function declaresPath(group: object, path: string): boolean {
  return Object.keys(group).some((key) => {
    if (!path.startsWith(`${key}.`)) return path === key;
    const inner = readDeclaration(group, key);
    return !isPlainGroup(inner) || declaresPath(inner, path.slice(key.length + 1));
  });
}

/** What stands for a key that both have, where that is not just the command's own declaration. */
function mergeRedeclared(
  inherited: object,
  own: object,
  key: string,
  parent: Parent,
  path: string,
): object | undefined {
  const [inheritedValue, value] = [readDeclaration(inherited, key), readDeclaration(own, key)];
  if (isPlainGroup(inheritedValue) && isPlainGroup(value))
    return mergeDefaults(inheritedValue, value, parent, `${path}.`);
  if (parent.fields.some(({ groups }) => groups.some((group) => group.path === path)))
    throw new DefinitionError(path, "a parent command has this group: only plain objects merge");
  if (!parent.fields.some((field) => field.path === path && field.secret)) return undefined;
  if (describeMembers(own)[key]?.get)
    throw new DefinitionError(path, "a getter cannot replace a secret");
  return option(value as string, { secret: true });
}

function describeMembers(group: object): PropertyDescriptorMap {
  return Object.getOwnPropertyDescriptors(group) as PropertyDescriptorMap;
}

/** A getter may give a group. One that throws needs a value that has no default, so it is a field. */
function readDeclaration(group: object, key: string): unknown {
  try {
    return (group as Group)[key];
  } catch {
    return undefined;
  }
}

/** What a builder returns is a plain object too, but has a symbol. */
function isPlainGroup(value: unknown): value is object {
  return isPlainObject(value) && Object.getOwnPropertySymbols(value).length === 0;
}

/** What is `undefined` was not given, and leaves the parent's. */
function overlay<T extends object>(parent: T, own: T | undefined): T {
  const merged = { ...parent };
  for (const key in own) if (own[key] !== undefined) merged[key as keyof T] = own[key];
  return merged;
}

/** A command's options replace its parent's, but its messages and rules are added to them. */
export function mergeOptions(parent: Options, own: Options): Options {
  const merged = overlay(parent, own);
  if (parent.messages) merged.messages = overlay(parent.messages, own.messages);
  if (parent.exclusive) merged.exclusive = [...parent.exclusive, ...(own.exclusive ?? [])];
  if (parent.anyOf) merged.anyOf = [...parent.anyOf, ...(own.anyOf ?? [])];
  if (parent.requires) merged.requires = mergeRequires(parent.requires, own.requires);
  if (parent.validate || own.validate)
    merged.validate = chainChecks([parent.validate, own.validate]);
  return merged;
}

type Requires = NonNullable<Options["requires"]>;

function mergeRequires(parent: Requires, own: Requires | undefined): Requires {
  const merged = { ...parent };
  for (const [path, needs = []] of Object.entries(own ?? {}))
    merged[path] = [merged[path] ?? [], needs].flat();
  return merged;
}

/** One check that makes these in turn, up to the first that objects. */
function chainChecks(given: Options["validate"][]): NonNullable<Options["validate"]> {
  const checks = given.filter((check) => typeof check === "function");
  return (config, context) => {
    for (const check of checks) {
      const outcome = check(config, context);
      if (outcome !== true && outcome !== undefined) return outcome;
    }
    return true;
  };
}

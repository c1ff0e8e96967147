// The text of these functions is added to a file whose hints have items: see `inject.ts`.
// So this file imports only types, declares only functions, and exports them all.
import type { CoreWithItems, Hint, Item } from "./hint";

type Members = [string, Item][];
type Values = Record<string, unknown>;
type Issue = { message: string; path: string[] };

/**
 * Declares a list or a record of more than plain values. One that holds an instance or a builder, or
 * that lacks a required member, stays as it was written.
 */
export function declareContainer(core: CoreWithItems, value: unknown, hint: Hint): unknown {
  const { container, item = {} } = hint;
  try {
    const isEmpty = !Object.keys(value ?? {}).length;
    if (!isEmpty && !(isPlainData(value) && Object.keys(item).length)) return value;
    const declared = declareItem(core, item, {});
    const isSample = !isEmpty && container === "list" && !item.item?.type;
    const each: unknown = isSample ? withoutSettings(declared) : declared;
    // The entries that a table starts with keep the flags, variables and rules of a group's fields.
    const namedEntries = container === "record" && { [Symbol.for("arglet.namedEntries")]: true };
    const settings: object = { default: value, ...namedEntries };
    const typed: unknown =
      container === "list" ? core.list(each, settings) : core.record(each, settings);
    return core.compile({ typed }).parse([], { env: {} }).ok ? typed : value;
  } catch {
    return value;
  }
}

export function isPlainData(value: unknown): boolean {
  if (Array.isArray(value) || value?.constructor === Object)
    return !(Symbol.for("arglet") in (value as object)) && Object.values(value).every(isPlainData);
  return Object(value) !== value || value instanceof Date || value instanceof URL;
}

/** The items of a plain list may hold passwords. Core prints none whose declaration has no settings. */
export function withoutSettings(declaration: unknown): object {
  const brand = Symbol.for("arglet");
  const declare: (...given: unknown[]) => void = Reflect.get(declaration as object, brand);
  return {
    ...(declaration as object),
    [brand](field: { settings: unknown }, ...rest: unknown[]): void {
      declare.call(this, field, ...rest);
      field.settings = undefined;
    },
  };
}

export function declareItem(
  core: CoreWithItems,
  { type, choices, container, item = {}, keys, describe, nullish }: Item,
  presence: object,
  isInOptional = false,
): unknown {
  const settings: object = { describe, ...(type && { choices }), ...presence };
  if (type) return core.option(globalThis[type] as unknown, settings);
  if (container === "list") return core.list(declareItem(core, item, {}), settings);
  if (container === "record") return core.record(declareItem(core, item, {}), settings);
  if (!keys) return core.json(settings);

  const isOptional = isInOptional || !!nullish;
  const members = keys.map(([key, member]) => {
    const required = !(member.nullish || isOptional) || undefined;
    const own = { required, default: member.nullish === "null" ? null : undefined };
    return [key, declareItem(core, member, own, isOptional)];
  });
  const ofGroup: object = { describe, validate: nullish && optionalGroupSchema(keys, nullish) };
  return core.option(Object.fromEntries(members) as unknown, ofGroup);
}

/** To core, a group is always there. This takes it out if nothing in it was given, or else asks for all it needs. */
export function optionalGroupSchema(members: Members, nullish: Item["nullish"]): object {
  const validate = (group: Values): { value: unknown } | { issues: Issue[] } => {
    if (!isAnyGiven(group, members)) return { value: nullish === "null" ? null : undefined };
    const issues = findMissing(group, members, []);
    return issues.length ? { issues } : { value: group };
  };
  return { "~standard": { validate } };
}

export function isAnyGiven(group: Values | undefined, members: Members): boolean {
  return members.some(([key, { keys }]) =>
    keys ? isAnyGiven(group?.[key] as Values, keys) : (group?.[key] ?? null) !== null,
  );
}

export function findMissing(group: Values, members: Members, path: string[]): Issue[] {
  return members.flatMap(([key, { nullish, keys }]) => {
    if (nullish) return [];
    if (keys) return findMissing(group[key] as Values, keys, [...path, key]);
    return group[key] === undefined
      ? [{ message: "a value is required", path: [...path, key] }]
      : [];
  });
}

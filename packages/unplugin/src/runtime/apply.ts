// The text of these functions is added to the user's file: see `inject.ts`.
// So this file imports only types, declares only functions, and exports them all.
import type { Field } from "@arglet/core";
import type { Core, Hint } from "./hint";

export interface Runtime extends Core {
  /** Only a file whose hints have items has this. */
  declareContainer?(value: unknown, hint: Hint): unknown;
}

/** Makes new defaults from the author's, so that the author's object is evaluated once and never changed. */
export function applyHint(runtime: Runtime, value: unknown, hint: Hint): unknown {
  const { keys, describe, isLazy } = hint;
  if (isLazy && typeof value === "function")
    return (...given: unknown[]) => applyHint(runtime, value(...given), { keys });

  const typed =
    keys && isGroup(value) ? applyToGroup(runtime, value, keys) : applyType(runtime, value, hint);
  if (!describe) return typed;
  const field = tryCompile(runtime, typed)?.[0];
  const isDescribed = field && (field.groups[0] ?? field).settings.describe !== undefined;
  return isDescribed ? typed : runtime.option(typed, { describe });
}

/** A cast can be wrong, as `process.env.MODE as "a" | "b"` can. What core would refuse stays as it was written. */
export function applyType(runtime: Runtime, value: unknown, hint: Hint): unknown {
  const { type, container, choices, item } = hint;
  if (item) return runtime.declareContainer?.(value, hint);
  if (!type) return value;
  const base: unknown = container === "list" ? [globalThis[type]] : globalThis[type];
  const settings: object = { choices, default: value };
  const typed: unknown =
    container === "record" ? runtime.record(base, settings) : runtime.option(base, settings);
  return tryCompile(runtime, typed) ? typed : value;
}

/** A getter is copied as a getter, unless core would read it only once. */
export function applyToGroup(
  runtime: Runtime,
  group: Record<PropertyKey, unknown>,
  hints: [string, Hint][],
): object {
  const copy: Record<PropertyKey, unknown> = {};
  const getters = new Set<PropertyKey>();
  for (const key of Reflect.ownKeys(group)) {
    const { get, enumerable } = Object.getOwnPropertyDescriptor(group, key) as PropertyDescriptor;
    const hint = hints.find(([name]) => name === key)?.[1];
    const isGetter = get && isDerived(runtime, group, key);
    if (isGetter) getters.add(key);
    const access = isGetter
      ? { get: hint ? applyToGetter(runtime, get, hint) : get }
      : { value: group[key], writable: true };
    Object.defineProperty(copy, key, { enumerable, configurable: true, ...access });
  }
  for (const [key, hint] of hints) {
    if (!getters.has(key) && (hint.type || hint.item || key in copy))
      copy[key] = applyHint(runtime, copy[key], hint);
  }
  return copy;
}

/** A plain value must stay plain, or it would no longer follow the other fields. */
export function applyToGetter(runtime: Runtime, get: () => unknown, hint: Hint): () => unknown {
  return function (this: unknown) {
    const result = get.call(this);
    const isDeclaration = result?.constructor === Object || typeof result === "function";
    return isDeclaration ? applyHint(runtime, result, hint) : result;
  };
}

export function isDerived(runtime: Runtime, group: object, key: PropertyKey): boolean {
  const fields = tryCompile(runtime, group)?.filter(({ keys }) => keys[1] === key);
  return !fields?.length || fields.some(({ derived }) => derived);
}

export function isGroup(value: unknown): value is Record<PropertyKey, unknown> {
  return value?.constructor === Object && !(Symbol.for("arglet") in (value as object));
}

/** The fields that a value declares, or nothing if core refuses it. */
export function tryCompile(runtime: Runtime, value: unknown): readonly Field[] | undefined {
  try {
    return runtime.compile({ value }).fields;
  } catch {
    return undefined;
  }
}

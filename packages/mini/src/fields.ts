// Reads the defaults. `@arglet/coerce` tells the type of each value.
import { typeOf, type ValueType } from "@arglet/coerce";
import { isPlainObject, MAX_DEPTH } from "@arglet/path";
import { refuseDefinition } from "./errors";

export type Group = Record<string, unknown>;

/** One key of the defaults. */
export interface Field {
  /** Its keys, joined by dots. This is the name of its flag. */
  readonly path: string;
  /** Its value is `group[key]`, in the result. */
  readonly group: Group;
  readonly key: string;
  /** The type of its value, or of each item. A group, a function or an instance has none. */
  readonly type: ValueType | undefined;
  readonly isList: boolean;
  /** Whether a flag has replaced its default. */
  isSet: boolean;
}

/** Gives a copy of the defaults, which the flags then change, and adds each of its keys to `fields`. */
export function declare(defaults: Group, fields: Field[], prefix = "", depth = 0): Group {
  const group = { ...defaults };
  for (const key in group) {
    const path = prefix + key;
    const value = group[key];
    const isList = Array.isArray(value);
    const sample = isList ? value[0] : value;
    const type = typeOf(sample ?? "");

    const hasObjects = isList && value.some((item) => Array.isArray(item) || isPlainObject(item));
    if (hasObjects || isBuilder(value) || Object.getOwnPropertyDescriptor(defaults, key)?.get)
      refuseDefinition(`${path}: a builder, a getter or a list of objects needs @arglet/core`);
    if (findExact(fields, path)) refuseDefinition(`${path} is taken`);
    if (depth >= MAX_DEPTH) refuseDefinition(`${path} is too deep`);
    if (path) fields.push({ path, group, key, type, isList, isSet: false });

    // `Number` and the like show a type, and give no default.
    if (type && typeof sample === "function") group[key] = isList ? [] : undefined;
    else if (isPlainObject(value))
      group[key] = declare(value, fields, path && `${path}.`, depth + 1);
    else if (typeof value === "object") group[key] = copy(value);
  }
  return group;
}

export function findExact(fields: Field[], name: string): Field | undefined {
  return fields.find(({ path }) => path === name);
}

/** Core's builders leave this symbol on what they return. */
export function isBuilder(value: unknown): boolean {
  return isPlainObject(value) && Symbol.for("arglet") in value;
}

/** The result shares no list, date or URL with the defaults. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  const type = typeof value === "object" && typeOf(value);
  return type === "date" ? new Date(value as Date) : type === "url" ? new URL(value as URL) : value;
}

import { typeOf } from "@arglet/coerce";
import { isPlainObject } from "@arglet/path";
import { BRAND } from "../brand";
import type { Draft, Field, Schema } from "../model";
import type { Trail } from "../values/copy";

/** What a builder returns. It brings its own code, so that nothing here imports the settings. */
export interface Declaration {
  /** The default that the field starts from. */
  readonly base: unknown;
  /** The first argument of its builder. */
  readonly from?: unknown;
  [BRAND](field: Draft<Field>, schema: Draft<Schema>, trail: Trail | undefined): void;
}

export function isDeclaration(value: unknown): value is Declaration {
  return typeof value === "object" && value !== null && BRAND in value;
}

/** Whether it is `String`, `Number` or another constructor that stands for a type. */
export function isConstructor(value: unknown): boolean {
  return typeof value === "function" && typeOf(value) !== undefined;
}

export function isGroup(value: unknown): value is Record<string, unknown> {
  return isPlainObject(value) && !isDeclaration(value);
}

/** Whether a default is more than a value: a builder, a group, a constructor or a list of one. */
export function declaresType(given: unknown): boolean {
  return isPlainObject(given) || isConstructor(Array.isArray(given) ? given[0] : given);
}

// What a library knows of a schema, and JSON Schema cannot say. It travels as extra keywords.
import { isPlainObject } from "@arglet/path";

export const NATIVE = "x-arglet-native";
export const CHANGES = "x-arglet-changes";
export const PREPROCESSES = "x-arglet-preprocesses";
export const CATCHES = "x-arglet-catches";
export const FILLS_ITSELF_IN = "x-arglet-fills-itself-in";
export const SWITCH = "x-arglet-switch";
export const OUTPUT_DEFAULT = "x-arglet-output-default";
export const DESCRIBED_DEFAULT = "x-arglet-described-default";
export const HIDDEN_DEFAULT = "x-arglet-hidden-default";

/** Runs one part of a schema alone. It gives nothing if that part refuses the value, or throws. */
export type Trial = (value: unknown) => { value: unknown } | undefined;

export interface Marks {
  /** A type that JSON lacks. */
  [NATIVE]?: string;
  /** Its output may differ from its input. */
  [CHANGES]?: Trial;
  /** A function sees the value first, so the description is only a guess at what it takes. */
  [PREPROCESSES]?: Trial;
  /** It replaces a value that it refuses. */
  [CATCHES]?: boolean;
  /** It need not be given, and yet the schema does not leave it out when it is absent. */
  [FILLS_ITSELF_IN]?: boolean;
  /** Its default is only described, so the schema may not fill it in. On the root, this holds for every member. */
  [DESCRIBED_DEFAULT]?: boolean;
  /** It gives a boolean. If it takes only text, these are its words for true and false. */
  [SWITCH]?: true | [on: string, off: string];
  /** Its default is an output, which skips the schema. `"changed"` if that would change a given value. */
  [OUTPUT_DEFAULT]?: boolean | "changed";
  /** A default that the library has left out, as it may be no valid input. */
  [HIDDEN_DEFAULT]?: () => unknown;
}

const NATIVE_TYPES = /^(date|bigint|map|set|symbol|function|promise|file|blob|instance)$/;

export function markNative(type: string): Marks | undefined {
  return NATIVE_TYPES.test(type) ? { [NATIVE]: type } : undefined;
}

export interface ObjectDescription {
  required?: string[];
  properties?: Record<string, Marks>;
}

export function markFillsItselfIn(object: ObjectDescription, key: string): void {
  object.required = object.required?.filter((other) => other !== key);
  const member = object.properties?.[key];
  if (member) member[FILLS_ITSELF_IN] = true;
}

export function toTrial(run: (value: unknown) => unknown): Trial {
  return (value) => {
    try {
      const result = run(value) as { value: unknown; issues?: unknown };
      if (!(result instanceof Promise)) return result.issues ? undefined : result;
      result.catch(() => {});
    } catch {
      // The whole schema meets the same error, and reports it.
    }
    return undefined;
  };
}

/** A library may copy its description as JSON, which drops functions. So an index stands in for each. */
export class Functions {
  readonly #all: unknown[] = [];

  store<T>(given: T): T {
    return (this.#all.push(given) - 1) as T;
  }

  restore(description: unknown): void {
    if (!this.#all.length || !(isPlainObject(description) || Array.isArray(description))) return;
    for (const [key, value] of Object.entries(description)) {
      const isIndex = FUNCTION_MARKS.includes(key) && typeof value === "number";
      if (isIndex) Reflect.set(description, key, this.#all[value]);
      else if (key !== "default") this.restore(value);
      // Under `properties`, `default` is the name of a member.
      if (key === "properties") this.restore(Object(value).default);
    }
  }
}

const FUNCTION_MARKS = [CHANGES, PREPROCESSES, HIDDEN_DEFAULT];

/**
 * Left alone, a library gives up at a date or a custom check, or calls it "anything", and does not
 * say where. Its options make it go on, and leave the marks.
 */
export interface Library {
  options(functions: Functions): Record<string, unknown>;
  /** Leaves the marks for which the library has no option. */
  complete?(schema: object, description: object): void;
}

import { BRAND } from "../brand";
import type { Issue } from "./issue";

/** Lets `instanceof` see through the two copies that `import` and `require` load. */
function isBranded(type: object, value: unknown, brand: number): boolean {
  // Only the two classes themselves vouch for a twin. A subclass is tested in the usual way.
  return Object.getPrototypeOf(type) === Error
    ? Object(value)[BRAND] === brand
    : {}.isPrototypeOf.call(Reflect.get(type, "prototype"), value as object);
}

/** The user's mistakes, all of them. Its message is theirs, one a line. */
export class ArgletError extends Error {
  override name = "ArgletError";
  declare readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[]) {
    super(issues.map((issue) => issue.message).join("\n"));
    this.issues = issues;
    Object.defineProperty(this, BRAND, { value: 1 });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` may be a subclass.
    return isBranded(this, value, 1);
  }
}

/** The programmer's mistake, in the defaults or the options. */
export class DefinitionError extends Error {
  override name = "DefinitionError";
  /** The field, or the option, that is wrong. */
  declare readonly path: string;

  constructor(path: string, problem: string) {
    super(path ? `${path}: ${problem}` : problem);
    this.path = path;
    Object.defineProperty(this, BRAND, { value: 2 });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` may be a subclass.
    return isBranded(this, value, 2);
  }
}

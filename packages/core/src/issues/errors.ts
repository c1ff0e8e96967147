import { BRAND } from "../brand";
import type { Issue } from "../types/issue";

/** Makes `instanceof` see through the two copies that `import` and `require` load. */
function brand(type: { prototype: Error }, mark: number): void {
  Object.defineProperty(type.prototype, BRAND, { value: mark });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: typeof type, value: unknown): boolean {
      // Only the class itself vouches for its twin. A subclass is tested in the usual way.
      return this === type
        ? Object(value)[BRAND] === mark
        : {}.isPrototypeOf.call(this.prototype, Object(value));
    },
  });
}

/** The user's mistakes, all of them. Its message is theirs, one a line. */
export class ArgletError extends Error {
  override name = "ArgletError";
  declare readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[]) {
    super(issues.map((issue) => issue.message).join("\n"));
    this.issues = issues;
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
  }
}

brand(ArgletError, 1);
brand(DefinitionError, 2);

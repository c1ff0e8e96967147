import { innerCells, pathOf, rootOf } from "../cells";
import { originOf } from "../issues/names";
import type { Cell, Run } from "../model";
import type { Issue, Origin } from "../types/issue";
import type { Step } from "../types/result";
import { describeSteps, leftoverOf } from "./steps";

/**
 * What `parse` returns. Few callers want the last three parts, so each is worked out on first use.
 * They are getters of the class, because defining one on each result would take longer than the parse.
 */
class Account {
  ok: boolean;
  config: unknown;
  issues: Issue[];
  warnings: Issue[];
  readonly #run: Run;
  #origins: Record<string, Origin> | undefined;
  #leftover: string[] | undefined;
  #steps: Step[] | undefined;

  constructor(run: Run, config: unknown) {
    this.ok = run.issues.length === 0;
    this.config = config;
    this.issues = run.issues;
    this.warnings = run.warnings;
    this.#run = run;
  }

  get origins(): Record<string, Origin> {
    this.#origins ??= originsOf(this.#run);
    return this.#origins;
  }

  get leftover(): string[] {
    this.#leftover ??= leftoverOf(this.#run);
    return this.#leftover;
  }

  get steps(): Step[] {
    this.#steps ??= describeSteps(this.#run);
    return this.#steps;
  }

  /** It is static, so that it is no member of a result. */
  static runOf(result: object): Run {
    return (result as Account).#run;
  }

  toJSON(): object {
    const { ok, config, issues, warnings, origins, leftover, steps } = this;
    return { ok, config, issues, warnings, origins, leftover, steps };
  }
}

/** Lets `console.log` show the getters too. A computed key in the class would keep it in every bundle. */
function inspectable(type: typeof Account): typeof Account {
  Reflect.set(type.prototype, Symbol.for("nodejs.util.inspect.custom"), type.prototype.toJSON);
  return type;
}

export const Result = /* @__PURE__ */ inspectable(Account);

function originsOf(run: Run): Record<string, Origin> {
  const within = (cell: Cell, inExpanded: boolean): [string, Origin][] => {
    const { field, input, secret } = cell;
    const expanded = inExpanded || !!secret;
    let origin = (input && originOf(input)) ?? { kind: "default", ...(secret && { secret }) };
    if (expanded && origin.kind === "source") origin = { ...origin, expanded };
    const inner = innerCells(cell).flatMap((one) => within(one, expanded));
    return field.type ? [[pathOf(cell), origin], ...inner] : inner;
  };
  return Object.fromEntries(within(rootOf(run), false));
}

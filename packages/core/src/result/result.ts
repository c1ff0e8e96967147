import { pathOf } from "../cells";
import type { Run } from "../model";
import type { Issue, Origin } from "../types/issue";
import type { Step } from "../types/result";
import { describeRun, leftoverOf } from "./steps";
import { flatten, type Resolved, resolveTree } from "./tree";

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
  #tree: Resolved | undefined;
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
    this.#origins ??= originsIn(Account.treeOf(this));
    return this.#origins;
  }

  get leftover(): string[] {
    this.#leftover ??= leftoverOf(this.#run);
    return this.#leftover;
  }

  get steps(): Step[] {
    this.#steps ??= describeRun(this.#run);
    return this.#steps;
  }

  /** It is static, so that it is no member of a result. */
  static treeOf(result: object): Resolved {
    const account = result as Account;
    account.#tree ??= resolveTree(account.#run, account.config);
    return account.#tree;
  }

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

function originsIn(tree: Resolved): Record<string, Origin> {
  const fields = flatten(tree).filter(({ cell }) => cell.field.type);
  return Object.fromEntries(fields.map(({ cell, origin }) => [pathOf(cell), origin]));
}

import { findStepFor, hasFailed, innerCells, pathOf } from "../cells";
import { DefinitionError } from "../issues/errors";
import { rejection, report, say } from "../issues/report";
import type { Cell, Field, Input } from "../model";
import type { SchemaResult, Validator } from "../types/validator";

/** `fromSchema` is the vendor `"arglet"`. It also gets the cell, to tell a default from a given value. */
interface Standard {
  readonly vendor?: string;
  validate(value: unknown, cell?: Cell): unknown;
}

/** The last check of a field, a group or the whole result. Gives the value, or a schema's output. */
export function validate(cell: Cell, validator: Validator<never>, value: unknown): unknown {
  const { field, run } = cell;
  const standard: Standard | undefined =
    "~standard" in validator ? validator["~standard"] : undefined;
  // A field's type is the schema's output, which the value does not have if the schema gives none.
  const unchecked = standard && field.type ? undefined : value;
  // A value that could not be read has its issue already.
  if (pathOf(cell) ? hasFailed(cell) : run.issues.length) return unchecked;

  cell.validated = { input: value };
  let outcome: unknown;
  try {
    outcome = standard
      ? standard.validate(value, ...(standard.vendor === "arglet" ? [cell] : []))
      : (validator as (...args: unknown[]) => unknown)(value, {
          warn: (message: string) => fail(cell, message, true),
        });
    if (outcome instanceof Promise) {
      outcome.catch(() => {});
      // When a check throws, zod tries again asynchronously. Its own `parse` tells which it was.
      Object(validator).parse?.(value);
    }
  } catch (thrown) {
    if (!/synchronous parse/.test(Object(thrown).message)) {
      fail(cell, thrown);
      return unchecked;
    }
  }
  if (outcome instanceof Promise) refuseAsync(field);
  if (!standard) {
    const fails = outcome
      ? typeof outcome === "string" || outcome instanceof Error
      : outcome !== undefined;
    if (fails) fail(cell, outcome);
    return value;
  }

  const result = outcome as SchemaResult<unknown>;
  if (!result.issues) return result.value;
  for (const { message, path = [] } of result.issues) {
    let at = cell;
    let inner = value;
    let step: Input | undefined;
    for (const segment of path) {
      const key = Object(segment).key ?? segment;
      inner = Object(inner)[key];
      if (!at.items) step ??= findStepFor(at, at.field.list ? inner : String(key));
      at = at.items?.[key] ?? innerCells(at).find((member) => member.field.key === key) ?? at;
    }
    fail(at, message, false, step);
  }
  return unchecked;
}

export function refuseAsync(field: Field): never {
  throw new DefinitionError(field.path, "validate is asynchronous, but parsing is not");
}

export function fail(cell: Cell, reason: unknown, warning?: boolean, step = cell.input): void {
  const { field, run } = cell;
  const problem = rejection(run, reason);
  if (!pathOf(cell)) {
    problem.name = say(run, "the configuration", { name: "" });
    if (problem.detail) Object.assign(problem, { code: "invalid-config", message: "{detail}" });
  }
  report(cell, step ?? { origin: field.type && { kind: "default" } }, problem, warning);
}

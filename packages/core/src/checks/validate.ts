import { DefinitionError } from "../issues/errors";
import type { Problem } from "../issues/issue";
import { report, say } from "../issues/report";
import { excerpt } from "../issues/text";
import type { Input, Run, Slot } from "../model";
import type { SchemaResult, Validator } from "../types/validator";

/** Makes a validator the last check of a field, a group or the whole result. */
export function addValidation(slot: Slot, validator: Validator<never>): void {
  const standard = "~standard" in validator ? validator["~standard"] : undefined;
  const { finish } = slot;

  slot.finish = (given, run) => {
    const value = finish ? finish(given, run) : given;
    if ((value ?? null) === null) return value;
    // A field's type is the schema's output, which the value does not have if the schema gives none.
    const unchecked = standard && slot.read ? undefined : value;
    // A value that could not be read has its issue already.
    if (hasFailed(slot, run) || (!slot.index && run.issues.length)) return unchecked;
    const fail = (message: unknown, at = slot, warning?: boolean, input?: Input): void =>
      reportFailure(run, at, message, warning, input);

    let outcome: unknown;
    try {
      outcome = standard
        ? standard.validate(value)
        : (validator as (...args: unknown[]) => unknown)(value, {
            warn: (message: string) => fail(message, slot, true),
          });
    } catch (thrown) {
      fail(thrown);
      return unchecked;
    }
    if (outcome instanceof Promise) {
      outcome.catch(() => {});
      // When a check throws, zod tries again asynchronously. Its own `parse` tells which it was.
      try {
        Object(validator).parse?.(value);
      } catch (thrown) {
        if (!/synchronous parse/.test(Object(thrown).message)) {
          fail(thrown);
          return unchecked;
        }
      }
      refuseAsync(slot);
    }
    if (!standard) {
      const passes = outcome
        ? typeof outcome !== "string" && !(outcome instanceof Error)
        : outcome === undefined;
      if (!passes) fail(outcome);
      return value;
    }
    const result = outcome as SchemaResult<unknown>;
    if (!result.issues) return result.value;
    for (const { message, path = [] } of result.issues) {
      let at = slot;
      let inner: unknown = value;
      let step: Input | undefined;
      for (const segment of path) {
        const key = typeof segment === "object" ? segment.key : segment;
        inner = Object(inner)[key];
        // The flag that gave this item need not be the field's last.
        step ??= run.steps.findLast(
          ({ slot: field, value: given }) =>
            field?.index === at.index &&
            (at.list ? [given].flat().includes(inner) : Object.hasOwn(Object(given), key)),
        );
        at = at.children?.find((child) => child.key === key) ?? at;
      }
      fail(message, at, false, step);
    }
    return unchecked;
  };
}

export function refuseAsync(slot: Slot): never {
  throw new DefinitionError(slot.path, "validate is asynchronous, but parsing is not");
}

/** The problem that an author's function or a validator threw or returned, with no secret in it. */
export function rejection(run: Run, reason: unknown): Problem {
  const message = String(Object(reason).message ?? (reason || ""));
  const detail = excerpt(run.schema.redact?.(message, run) ?? message, 500);
  return detail
    ? { code: "validation", message: "{name}: {detail}", detail }
    : { code: "rejected", message: "{name} is not valid" };
}

function hasFailed(slot: Slot, run: Run): boolean | undefined {
  return run.failed[slot.index] || slot.children?.some((child) => hasFailed(child, run));
}

function reportFailure(
  run: Run,
  slot: Slot,
  message: unknown,
  warning?: boolean,
  step?: Input,
): void {
  const input: Input = step ??
    run.inputs[slot.index] ?? {
      slot,
      origin: slot.read && { kind: "default" },
    };
  const problem = rejection(run, message);
  if (!slot.index) {
    input.name = say(run, "the configuration", { name: "" });
    if (problem.detail) Object.assign(problem, { code: "invalid-config", message: "{detail}" });
  }
  report(run, input, problem, warning);
}

import { DefinitionError, option } from "@arglet/core";
import type { Cell } from "@arglet/core/internal";
import { check } from "./check";
import { declareMembers } from "./fields";
import { toFileInput } from "./input";
import { planRoot } from "./plan";
import { BRAND } from "./stages";
import { describeInput, type Schema, type SchemaResult } from "./standard";
import type { SchemaDefaults } from "./types";

type Values = Record<string, unknown>;
type Check = (values: Values, cell: Cell) => SchemaResult | Promise<SchemaResult>;

/** The two things that are made of the values of a group. */
interface Checker {
  check: Check;
  /** What a file must hold, to give the same result. */
  toFile(values: Values, cell: Cell): Values;
}

/** What `@arglet/cli` needs in order to put a schema's fields beside those of other commands. */
interface Part extends Checker {
  /** What `fromSchema` gave, as opposed to a copy of it. */
  owner: object;
  fields: object;
  join: typeof join;
}

const PART = Symbol.for("arglet.schema");

/**
 * Declares the fields of a zod, ArkType or Valibot object, or of any other Standard JSON Schema.
 * The schema itself then checks the result, whose type is its output.
 *
 * @example
 * const config = arglet(fromSchema(z.object({ port: z.int().min(1).default(3000) })));
 * // --port 80: { port: 80 }
 * @throws {DefinitionError} for a schema, or a member of it, that no user could give.
 */
export function fromSchema<Output extends object>(schema: Schema<Output>): SchemaDefaults<Output> {
  const plan = planRoot(describeInput(schema));
  const fields = declareMembers(plan.members);
  const own: Checker = {
    check: (values, cell) => check(schema, plan, values, cell),
    toFile: (values, cell) => toFileInput(plan, values, cell),
  };
  const made = checkedBy(fields, own, plan.annotations.description);
  const part: Part = { ...own, owner: made, fields, join };
  const declare = made[BRAND];
  return Object.assign(made, {
    [PART]: part,
    [BRAND](...parameters: unknown[]): void {
      // The keys beside a spread would be lost in silence.
      if (this !== made) throw new DefinitionError("", SPREAD);
      declare.apply(made, parameters);
    },
  }) as never;
}

const SPREAD = "what fromSchema gives cannot be spread: extend the schema, or put it under a key";

function checkedBy(
  fields: object,
  checker: Checker,
  describe?: string,
): { [BRAND](...parameters: unknown[]): void } {
  const validate: Check = (values, cell) => {
    let input: Values | undefined;
    cell.validated = {
      get input() {
        input ??= checker.toFile(values, cell);
        return input;
      },
    };
    return checker.check(values, cell);
  };
  // Core gives this vendor the group's cell as well.
  const standard = { vendor: "arglet", validate };
  return option(fields, { describe, validate: { "~standard": standard } } as never) as never;
}

/** Defaults in which each schema checks its own fields, and sees no others. */
function join(fields: object, parts: readonly Part[]): object {
  const withoutParts = (values: Values): Values => {
    const others = { ...values };
    for (const part of parts) for (const key of Object.keys(part.fields)) delete others[key];
    return others;
  };
  return checkedBy(fields, {
    check(values, cell) {
      const outputs: unknown[] = [];
      const issues = [];
      for (const part of parts) {
        const result = part.check(values, cell);
        if (result instanceof Promise) return result;
        if (result.issues) issues.push(...result.issues);
        else outputs.push(result.value);
      }
      if (issues.length) return { issues };
      const others = withoutParts(values);
      // An output that stands alone keeps its class.
      const isAlone = outputs.length === 1 && !Object.keys(others).length;
      return { value: isAlone ? outputs[0] : Object.assign(others, ...outputs) };
    },
    toFile: (values, cell) =>
      Object.assign(withoutParts(values), ...parts.map((part) => part.toFile(values, cell))),
  });
}

import { DefinitionError, option } from "@arglet/core";
import { check } from "./check";
import { declareMembers } from "./fields";
import { planRoot } from "./plan";
import { describeInput, type Schema, type SchemaResult } from "./standard";
import type { SchemaDefaults } from "./types";

type Values = Record<string, unknown>;
type Check = (values: Values) => SchemaResult | Promise<SchemaResult>;

/** What `@arglet/cli` needs in order to put a schema's fields beside those of other commands. */
interface Part {
  /** What `fromSchema` gave, as opposed to a copy of it. */
  owner: object;
  fields: object;
  check: Check;
  join: typeof join;
}

const BRAND = Symbol.for("arglet");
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
  const checkOwn: Check = (values) => check(schema, plan, values);
  const made = checkedBy(fields, checkOwn, plan.annotations.description);
  const part: Part = { owner: made, fields, check: checkOwn, join };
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
  validate: Check,
  describe?: string,
): { [BRAND](...parameters: unknown[]): void } {
  return option(fields, { describe, validate: { "~standard": { validate } } } as never) as never;
}

/** Defaults in which each schema checks its own fields, and sees no others. */
function join(fields: object, parts: readonly Part[]): object {
  return checkedBy(fields, (values) => {
    const value = { ...values };
    const outputs: unknown[] = [];
    const issues = [];
    for (const part of parts) {
      const result = part.check(values);
      if (result instanceof Promise) return result;
      if (result.issues) issues.push(...result.issues);
      else outputs.push(result.value);
      for (const key of Object.keys(part.fields)) delete value[key];
    }
    if (issues.length) return { issues };
    // An output that stands alone keeps its class.
    const isAlone = outputs.length === 1 && !Object.keys(value).length;
    return { value: isAlone ? outputs[0] : Object.assign(value, ...outputs) };
  });
}

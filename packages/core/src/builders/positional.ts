import { kebabCase } from "@arglet/path";
import { DefinitionError } from "../issues/errors";
import type { Draft, Field, Schema } from "../model";
import { isSimple, settingsOf } from "../settings/setting";
import { declaration } from "./declaration";
import { fillFromRest, placeOperands } from "./operands";
import type { Builder, FixedField, FixedSettings } from "./signature";

/**
 * A field that is filled by operands. Positionals fill in key order, required ones first, and one
 * of them may be a list. They have no flag and are never split at commas.
 *
 * @example
 * arglet({ files: positional([String]), out: positional(String, { required: true }) });
 * // cp a b dir: { files: ["a", "b"], out: "dir" }
 */
export const positional: Builder<"positional"> = (base, settings) =>
  declaration(base, settings, (field, schema) => {
    setUpOperand(field, schema, "positional");
    schema.takesOperands = true;
    schema.strict = schema.options.unknown !== "ignore";
  });

/**
 * Everything after `--`, verbatim. Under `stopEarly`, also the operands that no positional takes.
 *
 * @example
 * arglet({ command: rest() }); // run -- ls -l: { command: ["ls", "-l"] }
 */
export function rest<Output = never>(
  settings?: FixedSettings<"rest", string, true, Output>,
): FixedField<"rest", string, true, Output> {
  return declaration([String], settings, (field, schema) => {
    setUpOperand(field, schema, "rest");
    field.env = "";
    schema.fillFromRest = fillFromRest;
  });
}

function setUpOperand(
  field: Draft<Field>,
  schema: Draft<Schema>,
  kind: "positional" | "rest",
): void {
  const { parse, placeholder } = settingsOf(field);
  const rival = field.list && schema.fields.find((other) => other.kind === kind && other.list);
  if (rival) throw new DefinitionError(field.path, `${rival.path} takes the ${kind} list already`);
  if (!isSimple(field) && !parse) {
    throw new DefinitionError(field.path, "a positional takes a value or a list of values");
  }
  field.kind = kind;
  field.name = "";
  field.label = `<${placeholder ?? kebabCase(field.key)}>`;
  schema.placeOperands = placeOperands;
}

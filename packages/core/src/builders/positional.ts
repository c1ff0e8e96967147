import { kebabCase } from "@arglet/path";
import { DefinitionError } from "../issues/errors";
import type { Run, Schema, Slot, Step } from "../model";
import type { Builder, RestBuilder } from "../types/builder";
import { declaration } from "./declaration";
import { placeOperands } from "./operands";

/**
 * A field that is filled by operands. Positionals fill in key order, required ones first, and one
 * of them may be a list. They have no flag and are never split at commas.
 *
 * @example
 * arglet({ files: positional([String]), out: positional(String, { required: true }) });
 * // cp a b dir: { files: ["a", "b"], out: "dir" }
 */
export const positional: Builder<"positional"> = (base, settings) =>
  declaration(base, settings, (slot, schema) => {
    setUpOperand(slot, schema, "positional");
    schema.takesOperands = true;
    schema.strict = schema.options.unknown !== "ignore";
  });

/**
 * Everything after `--`, verbatim. Under `stopEarly`, also the operands that no positional takes.
 *
 * @example
 * arglet({ command: rest() }); // run -- ls -l: { command: ["ls", "-l"] }
 */
export const rest: RestBuilder = (settings) =>
  declaration([String], settings, (slot, schema) => {
    setUpOperand(slot, schema, "rest");
    slot.env = "";
  });

function setUpOperand(slot: Slot, schema: Schema, kind: "positional" | "rest"): void {
  const rival = slot.list && schema.slots.find((other) => other.kind === kind && other.list);
  if (rival) throw new DefinitionError(slot.path, `${rival.path} takes the ${kind} list already`);
  if (!slot.read && !slot.settings.parse) {
    throw new DefinitionError(slot.path, "a positional takes a value or a list of values");
  }
  slot.kind = kind;
  slot.name = "";
  slot.label = `<${slot.settings.placeholder ?? kebabCase(slot.key)}>`;
  slot.evaluate = readOperand;
  schema.placeOperands = placeOperands;
}

function readOperand({ slot, text }: Step, run: Run): unknown {
  const value = slot?.read?.(text as string, run);
  return slot?.list ? [value] : value;
}

import { flagOf } from "../fields/names";
import { DefinitionError } from "../issues/errors";
import { nameOf, report } from "../issues/report";
import type { Input, Run, Schema, Slot, Step } from "../model";

/** Makes sure that every path in the rules is a field's. */
export function prepareRules(schema: Schema): void {
  const { exclusive = [], anyOf = [], requires = {} } = schema.options;
  schema.paths = new Map(schema.slots.map((slot) => [slot.path, slot]));
  for (const path of [exclusive, anyOf, Object.entries(requires)].flat(3) as string[]) {
    if (!schema.paths.get(path)?.read) throw new DefinitionError(path, "a rule names no field");
  }
}

/** Checks `exclusive`, `anyOf` and `requires`. Only what was supplied counts. */
export function checkRules(run: Run): void {
  const { exclusive = [], anyOf = [], requires = {} } = run.schema.options;
  const slotOf = (path: string): Slot => run.schema.paths?.get(path) as Slot;
  const supplied = (path: string): Input[] => {
    const { index, kind } = slotOf(path);
    const input = run.inputs[index];
    const value = run.values[index] ?? false;
    // Switching off, resetting a count and clearing all take something away.
    const isOff =
      value === (kind === "count" ? 0 : false) || ((input as Step)?.negated && value !== true);
    return input && !isOff ? [input] : [];
  };
  // A field that is required, or whose value was refused, gets an issue of its own.
  const isMissing = (path: string): boolean => {
    const { index, settings } = slotOf(path);
    return !(supplied(path).length || run.failed[index] || settings.required || run.incomplete);
  };

  for (const paths of exclusive) {
    const [first, ...rivals] = paths
      .flatMap(supplied)
      .sort((a, b) => (a.depth ?? 0) - (b.depth ?? 0));
    for (const rival of rivals) {
      if (rival.depth !== first?.depth) run.inputs[(rival.slot as Slot).index] = undefined;
      else {
        const message = "{name} cannot be used with {detail}";
        report(run, rival, { code: "exclusive", message, detail: nameOf(first as Input) });
      }
    }
  }
  for (const paths of anyOf) {
    if (!paths.every(isMissing)) continue;
    const detail = paths.map((path) => flagOf(slotOf(path))).join(", ");
    const message = "one of {detail} is required";
    report(run, { slot: undefined }, { code: "any-of", message, detail });
  }
  for (const [path, needs = []] of Object.entries(requires)) {
    const [input] = supplied(path);
    for (const need of input ? [needs].flat().filter(isMissing) : []) {
      const detail = flagOf(slotOf(need));
      report(run, input as Input, {
        code: "requires",
        message: "{name} requires {detail}",
        detail,
      });
    }
  }
}

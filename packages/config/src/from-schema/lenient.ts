// A member that changes or replaces its value may accept more than its description says.
import { type Cell, type Input, report, type Stages, toProblem } from "@arglet/core/internal";
import { CATCHES, CHANGES, PREPROCESSES } from "./libraries/marks";
import type { Plan } from "./plan";
import { withStages } from "./stages";

const texts = new WeakMap<Cell, Map<unknown, string>>();

/** The text that a cell read this value from. It is kept only for a member that preprocesses. */
export function writtenText(cell: Cell | undefined, value: unknown): string | undefined {
  return cell && texts.get(cell)?.get(value);
}

/**
 * The field keeps its choices and bounds for the help, but the schema has the last word on them.
 *
 * @param isCaught It has a fallback, or is inside something that has one.
 */
export function readLeniently(plan: Plan, declaration: unknown, isCaught: boolean): unknown {
  // A list or a record reads its plain items itself.
  const { annotations } = "item" in plan && plan.item.kind === "scalar" ? plan.item : plan;
  const { [PREPROCESSES]: preprocess, [CHANGES]: change } = annotations;
  const catches = isCaught || annotations[CATCHES];
  if (!change && !catches) return declaration;

  const read = (base: Stages, cell: Cell, text: string, input: Input): unknown => {
    try {
      return base.read(cell, text, input);
    } catch (thrown) {
      const typed = readWithoutLimits(base, cell, text, input);
      if (typed !== undefined && (preprocess ?? change)?.(typed)) return typed;
      if (preprocess?.(text)) return text;
      if (typed === undefined || !catches) throw thrown;
      // The schema puts its fallback in the value's place, and would not say so.
      report(cell, input, toProblem(cell.field, thrown), true);
      return typed;
    }
  };
  return withStages(declaration, (base) => ({
    read(cell, text, input) {
      const value = read(base, cell, text, input);
      if (preprocess) texts.set(cell, (texts.get(cell) ?? new Map()).set(value, text));
      return value;
    },
  }));
}

const NO_LIMITS = { choices: undefined, integer: undefined, min: undefined, max: undefined };

function readWithoutLimits(base: Stages, cell: Cell, text: string, input: Input): unknown {
  const field = { ...cell.field, settings: { ...cell.field.settings, ...NO_LIMITS } };
  try {
    return base.read({ ...cell, field }, text, input);
  } catch {
    return undefined;
  }
}

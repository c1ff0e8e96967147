// Members that are no plain boolean, but may be true or false. Their flags stand alone, or take a value.
import { SWITCH } from "./libraries/marks";
import type { Plan } from "./plan";
import { withStages } from "./stages";
import { admits } from "./union";

export function switchSettings(plan: Plan): object | undefined {
  const isSwitch =
    plan.kind === "json" ? admits(plan, true) || plan.annotations[SWITCH] : findWords(plan);
  return isSwitch ? { bare: true, arity: [0, 1] } : undefined;
}

/** A switch gives a boolean, but this member takes only text, as `z.stringbool()` does. */
export function withSwitchWords(plan: Plan, declaration: unknown): unknown {
  const [on, off] = findWords(plan) as [string, string];
  const toWord = (value: unknown): unknown => (value === true ? on : value === false ? off : value);
  return withStages(declaration, (base) => ({
    read: (cell, text, input) => toWord(base.read(cell, text, input)),
    use(cell, step) {
      base.use(cell, step);
      cell.value = step.value = toWord(cell.value);
    },
  }));
}

function findWords(plan: Plan): [on: string, off: string] | undefined {
  if (plan.kind !== "scalar" || plan.type !== "string") return undefined;
  const marked = plan.annotations[SWITCH];
  if (Array.isArray(marked)) return marked;
  const words: [string, string] = ["true", "false"];
  return words.every((word) => plan.limits.choices?.includes(word)) ? words : undefined;
}

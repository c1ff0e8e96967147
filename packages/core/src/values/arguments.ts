import { splitList, toBoolean, typeOf } from "@arglet/coerce";
import { spell } from "../fields/names";
import { problemOf, report } from "../issues/report";
import { didYouMean } from "../issues/suggest";
import { meantSlot } from "../issues/unknown";
import type { Run, Slot, Step } from "../model";
import { isSwitch } from "../tokens/take";
import { parseJson } from "./json";

/** Reads each step's value into its field, and reports the steps that are wrong. */
export function applyArguments(run: Run): void {
  for (const step of run.steps) {
    const { slot, problem } = step;
    if (problem) report(run, step, problem);
    else if (slot) apply(run, step, slot);
    else if (run.schema.strict && !step.doubtful && !step.skipped) reportUnknown(run, step);
  }
}

function apply(run: Run, step: Step, slot: Slot): void {
  try {
    step.value = (slot.evaluate ?? evaluate)(step, run);
    run.values[slot.index] = (slot.merge ?? merge)(run.values[slot.index], step, run);
    run.inputs[slot.index] = step;
  } catch (thrown) {
    report(run, step, problemOf(thrown, step));
  }
}

/** The value of one use of a flag, unless a setting says otherwise. */
export function evaluate(step: Step, run: Run): unknown {
  const slot = step.slot as Slot;
  const { text, negated } = step;
  // A switch is read like any value, so that `parse` and the limits see it too.
  const given = text !== undefined && !negated;
  return readText(slot, given ? text : switchText(text, negated), run);
}

function switchText(text: string | undefined, negated: boolean): string {
  return (text === undefined || toBoolean(text)) === negated ? "false" : "true";
}

/** The last scalar wins. A list's first use replaces the default, and later uses append. */
export function merge(previous: unknown, { slot, value }: Step, _run: Run): unknown {
  if (!(slot as Slot).list) return value;
  if (!previous) return (value as unknown[]).slice();
  for (const item of value as unknown[]) (previous as unknown[]).push(item);
  return previous;
}

/** Reads text as a field's value. Flags, variables and sources all come through here. */
export function readText(slot: Slot, text: string, run: Run): unknown {
  return slot.list ? readList(slot, text, run) : slot.read?.(text, run);
}

function readList(slot: Slot, text: string, run: Run): unknown[] {
  const separator = slot.separator ?? run.schema.options.arraySeparator;
  if (separator === "") return text ? [slot.read?.(text, run)] : [];
  const items = jsonItems(slot, text) ?? splitList(text, separator);
  return items.map((item) => slot.read?.(String(item), run));
}

/** The items of a JSON array of the list's type. `[a-z]` is none, nor is `[1]` in a list of text. */
export function jsonItems({ type }: Slot, text: string): unknown[] | undefined {
  const items = type !== "custom" && text.trimStart()[0] === "[" && parseJson(text);
  const fits = (item: unknown): unknown =>
    type === "string" ? typeof item === "string" : typeOf(item);
  return Array.isArray(items) && items.every(fits) ? items : undefined;
}

function reportUnknown(run: Run, step: Step): void {
  const { token, shown: text = step.text } = step;
  if (token.kind === "positional") {
    report(run, step, { code: "unexpected-argument", message: "unexpected argument {text}", text });
  } else if (token.kind === "option") {
    // The whole argument is compared, since `-port` is more likely a slip than a cluster.
    const [typed = ""] = (run.argv[token.index] as string).split("=", 1);
    const positive = typed.replace(/^--no-/, "");
    const meant = meantSlot(run, positive, "name");
    const suggestion =
      meant && spell(positive !== typed && isSwitch(meant) ? `no-${meant.name}` : meant.name);
    report(run, step, {
      code: "unknown-flag",
      message: "unknown flag {name}",
      ...didYouMean(suggestion),
    });
  }
}

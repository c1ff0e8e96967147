import { splitList, toBoolean } from "@arglet/coerce";
import { flagOf } from "../fields/names";
import { problemOf, report } from "../issues/report";
import { suggest } from "../issues/unknown";
import type { Run, Slot, Step } from "../model";
import { isSwitch } from "../tokens/take";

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
  const { text = "true", negated } = step;
  return readText(slot, negated && isSwitch(slot) ? `${!toBoolean(text)}` : text, run);
}

/** The last scalar wins. A list's first use replaces the default, and later uses append. */
export function merge(previous: unknown, { slot, value }: Step, _run: Run): unknown {
  if (!slot?.list) return value;
  const items = (previous ?? []) as unknown[];
  for (const item of value as unknown[]) items.push(item);
  return items;
}

/** Reads text as a field's value. Flags, variables and sources all come through here. */
export function readText(slot: Slot, text: string, run: Run): unknown {
  const read = slot.read as NonNullable<Slot["read"]>;
  if (!slot.list) return read(text, run);
  const separator = slot.separator ?? run.schema.options.arraySeparator;
  return (separator === "" ? (text ? [text] : []) : splitList(text, separator)).map((item) =>
    read(item, run),
  );
}

function reportUnknown(run: Run, step: Step): void {
  const { token, text } = step;
  if (token.kind === "positional") {
    report(run, step, { code: "unexpected-argument", message: "unexpected argument {text}", text });
  } else if (token.kind === "option") {
    // The whole argument is compared, since `-port` is more likely a slip than a cluster.
    const [typed = ""] = (run.argv[token.index] as string).split("=", 1);
    const positive = typed.replace(/^--no-/, "");
    const spell = (slot: Slot): string =>
      positive !== typed && isSwitch(slot) ? flagOf(slot).replace(/-+/, "--no-") : flagOf(slot);
    const hint = suggest(run, positive, () => run.schema.names, spell);
    report(run, step, { code: "unknown-flag", message: "unknown flag {name}", ...hint });
  }
}

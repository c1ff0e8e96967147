import { nameOf } from "../issues/report";
import { excerpt, MASK, printable } from "../issues/text";
import type { Run, Slot } from "../model";

/** Logs the defaults, what became of each argument, and the result. */
export function logRun(run: Run, config: unknown, log: (line: string) => void): void {
  const [root] = run.schema.slots as [Slot];
  const say = (line: string): void => log(`arglet: ${printable(line)}`);

  say(`defaults ${show(root)}`);
  for (const step of run.steps) {
    const { slot, issue, token, shown: text = step.text, value } = step;
    if (issue) say(`refused ${issue.message}`);
    else if (slot) {
      say(`applied ${nameOf(step)}: ${slot.path} = ${show(slot, [value])}`);
      const untyped = slot.type === "string" && slot.list && !(slot.default as [] | null)?.length;
      if (untyped && /^[\d\s,.-]+$/.test(`${value}`)) {
        say(`${slot.path} reads strings, as any empty list does: write [Number] for numbers`);
      }
    } else if (token.kind !== "option-terminator" && !step.skipped) {
      // What follows a mistyped flag may be the value of a secret.
      say(`ignored ${step.doubtful ? MASK : nameOf(step) || excerpt(text as string)}`);
    }
  }
  say(`result ${show(root, [config])}`);
}

/** A slot's value, or its default if none is given, with the secrets masked. */
function show(slot: Slot, given?: [unknown]): string {
  const value = given ? given[0] : slot.default;
  if (slot.secret) return MASK;
  if (slot.children) {
    const entries = slot.children.map(
      (child) => `${child.key}: ${show(child, given && [Object(value)[child.key]])}`,
    );
    return `{ ${entries.join(", ")} }`;
  }
  try {
    return excerpt(typeof value === "number" ? `${value}` : JSON.stringify(value), 200);
  } catch {
    // JSON has no form for `undefined`, a bigint or a circular instance.
    return excerpt(String(value), 200);
  }
}
